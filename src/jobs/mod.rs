//! Heavy work that the page hands to its worker: a file to a topic, and a line below to a job.

pub mod analysis;
pub mod coaching;
pub mod exercises;
pub mod export;
pub mod grading;
pub mod homework;
mod job;
pub mod lab;
pub mod reading;

pub use job::{Host, Job, Json, Listed, read_answer, request, round_trip, serve};

job::jobs! {
    analysis::Analyse,
    analysis::ColourPath,
    analysis::Finish,
    analysis::PremisesNeeded,
    grading::Feedback,
    grading::Grade,
    homework::ReadSheets,
    homework::Score,
    homework::Settle,
    lab::FindProof,
    lab::OnDerivation,
    lab::OnTableau,
    reading::ReadTptp,
    exercises::CheckSymbolisation,
    exercises::Generate,
    export::Document,
    coaching::FindPar,
    coaching::MakePlan,
    coaching::RefuteWitness,
}

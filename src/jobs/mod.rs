//! Heavy work that the page hands to its worker: a file to a topic, and a line below to a job.

mod job;
pub mod reading;

pub use job::{Host, Job, Json, Listed, read_answer, request, round_trip, serve};

job::jobs! {
    reading::ReadTptp,
}

//! The choices of how an exercise is to be done.

use refutor::syntax::Notation;
use refutor::tutor::exercise::{Cut, Evidence, Options};

use crate::prelude::*;

/// Makes a change to the options as they are stored, which may be newer than those on show.
pub type Change = Rc<dyn Fn(&dyn Fn(&mut Options))>;

const EVIDENCE: [Evidence; 3] = [Evidence::Either, Evidence::Tree, Evidence::Model];
const CUTS: [Cut; 3] = [Cut::Off, Cut::Analytic, Cut::Any];

pub fn form(options: Options, change: Change) -> El {
    let choice =
        |label: &str, names: &[&str], chosen: Option<usize>, set: fn(&mut Options, usize)| {
            let change = change.clone();
            ui::field(
                label,
                ui::select(names, chosen.unwrap_or(0), move |index| {
                    change(&|options| set(options, index))
                }),
            )
        };
    let switch = |label: &str, on: bool, set: fn(&mut Options, bool)| {
        let change = change.clone();
        ui::checkbox(label, on, move |on| change(&|options| set(options, on)))
    };
    // The workspace takes the default notation to mean that none is prescribed.
    let title = |&notation: &Notation| {
        if notation == Notation::default() { "Each student’s own" } else { notation.title() }
    };
    let notations: Vec<_> = Notation::ALL.iter().map(title).collect();
    let modes = ["Practice: write each step", "Guided: click for a step"];
    let warning = match options {
        Options { no_solutions: false, .. } => {
            Some("With solutions on, one click earns the points. The file handed in counts them.")
        }
        Options { no_hints: false, .. } => {
            Some("Hints alone can finish an exercise. The file handed in counts them.")
        }
        Options { practice: false, .. } => {
            Some("Guided clicking alone finishes any propositional tree.")
        }
        _ => None,
    };
    div("hw-options")
        .child(choice("Mode", &modes, Some(usize::from(!options.practice)), |options, index| {
            options.practice = index == 0
        }))
        .child(choice(
            "Evidence of invalidity",
            &["An open branch or a model", "A completed open branch", "A model"],
            EVIDENCE.iter().position(|&evidence| evidence == options.evidence),
            |options, index| options.evidence = EVIDENCE[index],
        ))
        .child(choice(
            "Cut",
            &["Not allowed", "On subformulae", "On any formula"],
            CUTS.iter().position(|&cut| cut == options.cut),
            |options, index| options.cut = CUTS[index],
        ))
        .child(choice(
            "Notation",
            &notations,
            Notation::ALL.iter().position(|&notation| notation == options.notation),
            |options, index| options.notation = Notation::ALL[index],
        ))
        .child(
            div("")
                .child(switch("Hints", !options.no_hints, |options, on| options.no_hints = !on))
                .child(switch("Solutions", !options.no_solutions, |options, on| {
                    options.no_solutions = !on
                }))
                .child(switch("Textbook rules", options.textbook, |options, on| {
                    options.textbook = on
                }))
                .child(p("A branch closes on any φ and ¬φ, and needs a₀ only if it has no other name.").class("hw-help hw-under"))
                .child(switch("No points without a verdict", options.commit, |options, on| {
                    options.commit = on
                })),
        )
        .maybe(warning.map(|warning| ui::note(p(warning)).class("warn")))
}

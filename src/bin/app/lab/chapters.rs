//! The chapters, in the order of their dependence. Each has its prose in `static/data/lab/SEGMENT.md`, and its
//! examples in `examples.json` there.

use refutor::kernel;

use super::plate::Piece::{self, Arrow, Block, Cut, Derivation, Tableau};
use super::{analysis, builder, compactness, lemmas, player, translation};
use crate::prelude::*;

pub struct Chapter {
    pub segment: &'static str,
    pub part: &'static str,
    pub title: &'static str,
    pub summary: &'static str,
    pub plate: &'static [Piece],
    /// Whether `live` can do nothing with an open tableau.
    pub needs_proof: bool,
    /// What stands for the line `::live` of the prose.
    pub live: fn(kernel::Tableau) -> Html,
}

const LEMMAS: &str = "The structural lemmas";
const CUT: &str = "Cut and the sequent calculus";
const LIMITS: &str = "What a tableau can hold";

pub const CHAPTERS: &[Chapter] = &[
    Chapter {
        segment: "closure",
        part: LEMMAS,
        title: "Generalized closure",
        summary: "Any formula clashes with its negation, if you take both apart.",
        plate: &[Block("Π, θ, ¬θ"), Arrow, Tableau("Π, θ, ¬θ", "≤ 2d")],
        needs_proof: false,
        live: lemmas::closure,
    },
    Chapter {
        segment: "renaming",
        part: LEMMAS,
        title: "Renaming a witness",
        summary: "One fresh name is as good as another.",
        plate: &[Tableau("Π", "b"), Arrow, Tableau("Π", "w")],
        needs_proof: true,
        live: lemmas::renaming,
    },
    Chapter {
        segment: "substitution",
        part: LEMMAS,
        title: "Substitution",
        summary: "A proof about one thing is a proof about any other.",
        plate: &[Tableau("Π(a)", "h"), Arrow, Tableau("Π(t)", "≤ h")],
        needs_proof: true,
        live: lemmas::substitution,
    },
    Chapter {
        segment: "weakening",
        part: LEMMAS,
        title: "Weakening",
        summary: "More premises never spoil a proof.",
        plate: &[Tableau("Π", "h"), Arrow, Tableau("Π, Σ", "≤ h")],
        needs_proof: true,
        live: lemmas::weakening,
    },
    Chapter {
        segment: "inversion",
        part: LEMMAS,
        title: "Inversion",
        summary: "No legal step is a fatal mistake.",
        plate: &[Tableau("Π, φ ∧ ψ", "h"), Arrow, Tableau("Π, φ, ψ", "≤ h")],
        needs_proof: true,
        live: lemmas::inversion,
    },
    Chapter {
        segment: "cut",
        part: CUT,
        title: "Cut elimination",
        summary: "Watch a lemma leave a proof, one reduction at a time.",
        plate: &[Cut, Arrow, Tableau("Π", "no cut")],
        needs_proof: true,
        live: player::live,
    },
    Chapter {
        segment: "to-lk",
        part: CUT,
        title: "From tableaux to LK",
        summary: "A tableau is a sequent derivation upside down.",
        plate: &[Tableau("Γ, ¬Δ", ""), Arrow, Derivation("Γ ⇒ Δ", "LK")],
        needs_proof: false,
        live: translation::live,
    },
    Chapter {
        segment: "from-lk",
        part: CUT,
        title: "From LK to tableaux",
        summary: "Build a derivation by clicking, and translate it.",
        plate: &[Derivation("Γ ⇒ Δ", "LK"), Arrow, Tableau("Γ, ¬Δ", "")],
        needs_proof: false,
        live: builder::from_the_root,
    },
    Chapter {
        segment: "hauptsatz",
        part: CUT,
        title: "The Hauptsatz",
        summary: "Gentzen’s theorem, by a detour through tableaux.",
        plate: &[Derivation("Γ ⇒ Δ", "Cut"), Arrow, Derivation("Γ ⇒ Δ", "no Cut")],
        needs_proof: false,
        live: builder::from_the_tableau,
    },
    Chapter {
        segment: "analysis",
        part: LIMITS,
        title: "Analysis",
        summary: "Where each formula comes from, how large a tree can grow, and whether it must end.",
        plate: &[Block("Π"), Arrow, Tableau("Π", "Sub Π")],
        needs_proof: false,
        live: analysis::live,
    },
    Chapter {
        segment: "compactness",
        part: LIMITS,
        title: "Compactness",
        summary: "A contradiction among infinitely many premises needs only a few of them.",
        plate: &[Block("Σ"), Arrow, Tableau("Σ₀", "finite")],
        needs_proof: true,
        live: compactness::live,
    },
];

//! Why a witness has to be fresh, on the student's own block.

use super::{Part, Text};
use crate::syntax::{Formula, Term};
use crate::text;

pub fn refuted(situation: &Text, instance: &Formula, proves_falsehood: bool) -> Text {
    let refutation = text!(
        "Take {}. This block is true there, yet your step gives {}, which is false.",
        situation,
        Part::Entry(instance.clone())
    );
    if proves_falsehood {
        refutation.and(&text!(
            "The branch would have closed, and you would have “proved” something false."
        ))
    } else {
        refutation
    }
}

pub fn forbidden_all_the_same(witness: &Term) -> Text {
    text!(
        "No model was found in which {} fails as a witness here. The rule forbids it all the same: it looks only at whether the name is new, and a new name never loses you a proof.",
        witness
    )
}

//! Warnings to an instructor about an exercise that is being set.

use super::Text;
use crate::text;

pub fn unsettled() -> Text {
    text!(
        "The prover could not settle this. It may be too hard to set. Right answers will still be recognised."
    )
}

pub fn nothing_left() -> Text {
    text!("This is settled before the student’s first step.")
}

pub fn some_may_not_end() -> Text {
    text!("A branch of its tree can be completed, but others may never end.")
}

pub fn may_not_complete(is_certain: bool, takes_model: bool) -> Text {
    let outlook = if is_certain {
        "No branch of its tree can be completed"
    } else {
        "Its tree may never complete"
    };
    needs_model(outlook, is_certain, takes_model)
}

pub fn too_long_to_complete(takes_model: bool) -> Text {
    needs_model("The search found no branch short enough to complete by hand", false, takes_model)
}

fn needs_model(outlook: &str, is_certain: bool, takes_model: bool) -> Text {
    if takes_model {
        text!(
            "{}, so students {} to give a model.",
            outlook,
            if is_certain { "have" } else { "may have" }
        )
    } else {
        text!("{}, yet a model is not accepted. Allow a model as evidence.", outlook)
    }
}

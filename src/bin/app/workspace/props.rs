//! How a page mounts a workspace.

use refutor::syntax::{Notation, Sequent};
use refutor::tutor::exercise::{Exercise, Question, Work};

use super::state::Workspace;
use crate::prelude::*;

#[derive(Clone, Properties)]
pub struct Props {
    pub exercise: Rc<Exercise>,
    /// Where the work starts. Other work than what `on_change` last gave starts the workspace afresh.
    pub work: Rc<Work>,
    pub on_change: Callback<Rc<Work>>,
    pub frame: Frame,
    /// The exercise's options are fixed, and the work is not for sharing.
    pub locked: bool,
    pub on_options: Callback<Rc<Exercise>>,
    /// The question as text, where the student is free to change it or to type another.
    pub typed: Option<AttrValue>,
    /// Further buttons for the toolbar.
    pub tools: Html,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Frame {
    /// With the panels and every tool. It is as high as the window, unless `--workspace-height` says otherwise.
    Page,
    /// The tree, Undo and the verdict.
    Compact,
    /// Read-only, with the timeline.
    Review,
}

impl Props {
    pub fn new(exercise: impl Into<Rc<Exercise>>) -> Self {
        Self {
            exercise: exercise.into(),
            work: Rc::default(),
            on_change: Callback::noop(),
            frame: Frame::Page,
            locked: false,
            on_options: Callback::noop(),
            typed: None,
            tools: nothing(),
        }
    }
}

/// A page that renders again gives new callbacks, so there is nothing to gain by comparing.
impl PartialEq for Props {
    fn eq(&self, _: &Self) -> bool {
        false
    }
}

/// The page's props, with the reader's own notation.
#[derive(PartialEq, Properties)]
pub struct Setting {
    pub props: Props,
    pub preferred: Notation,
}

#[function_component]
fn WithSettings(props: &Props) -> Html {
    component::<Workspace>(Setting { props: props.clone(), preferred: settings::use_notation() })
}

pub fn view(props: Props) -> Html {
    match props.exercise.question {
        Question::Symbolisation(_) => later!(course, crate::symbolise::view(props)),
        _ => component::<WithSettings>(props),
    }
}

/// A small live example of a sequent in the canonical syntax.
pub fn example(sequent: &str) -> Html {
    match sequent.parse::<Sequent>() {
        Ok(sequent) => view(Props { frame: Frame::Compact, ..Props::new(Exercise::from(sequent)) }),
        Err(error) => ui::alert(p(error)).done(),
    }
}

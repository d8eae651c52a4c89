//! The LK derivation beside the tree. Pointing at a step on either side lights its partner on the other.

use refutor::kernel::NodeId;
use refutor::limits::MAX_DRAWN_LK_LINES;
use refutor::render::Figure;
use refutor::transform::to_lk::{self, Correspondence};

use super::component::Msg;
use super::{CanvasProps, MarkKind, derivation};
use crate::prelude::*;

/// Of a derivation too large to draw, the part that starts this many steps before the selected node is shown.
const STEPS_BACK: usize = 6;

#[derive(Clone, Properties, PartialEq)]
pub struct Props {
    pub canvas: CanvasProps,
    pub current: NodeId,
    /// The node under the pointer, on either side.
    pub pointed: Option<NodeId>,
    pub send: Callback<Msg>,
}

pub fn view(props: Props) -> Html {
    component::<Partner>(props)
}

struct Partner {
    both: Rc<Correspondence>,
    figure: Rc<Figure>,
}

impl Partner {
    fn new(both: Rc<Correspondence>, Props { canvas, current, .. }: &Props) -> Self {
        let is_undeclared = |goal: usize| {
            let node = both.partners[goal];
            canvas.marks.iter().any(|mark| mark.kind == MarkKind::Undeclared && mark.node == node)
        };
        let from = |root| {
            Figure::of_goal(
                &both.outline,
                root,
                canvas.notation,
                MAX_DRAWN_LK_LINES,
                &is_undeclared,
            )
        };
        let mut figure = from(0);
        if !figure.strokes.iter().any(|stroke| both.partners[stroke.source] == *current) {
            let path = canvas.tableau.path(*current);
            let start = path[path.len().saturating_sub(STEPS_BACK + 1)];
            figure = from(both.partners.iter().position(|&node| node == start).unwrap_or(0));
        }
        Self { both, figure: Rc::new(figure) }
    }
}

impl Component for Partner {
    type Message = ();
    type Properties = Props;

    fn create(ctx: &Context<Self>) -> Self {
        Self::new(Rc::new(to_lk::outline(&ctx.props().canvas.tableau)), ctx.props())
    }

    fn changed(&mut self, ctx: &Context<Self>, old: &Props) -> bool {
        let props = ctx.props();
        if !props.canvas.tableau.is_same(&old.canvas.tableau) {
            *self = <Self as Component>::create(ctx);
        } else if !props.canvas.looks_like(&old.canvas) || props.current != old.current {
            *self = Self::new(self.both.clone(), props);
        }
        true
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let Props { current, pointed, send, .. } = ctx.props();
        let goals_of = |node: NodeId| {
            let goals = self.figure.strokes.iter().map(|stroke| stroke.source);
            goals.filter(move |&goal| self.both.partners[goal] == node)
        };
        let both = self.both.clone();
        let point = move |(goal, clicked): (Option<usize>, bool)| {
            Msg::Partner(goal.map(|goal| both.partners[goal]), clicked)
        };
        derivation::view(derivation::Props {
            figure: self.figure.clone(),
            on_pick: None,
            lit: goals_of(pointed.unwrap_or(*current)).collect(),
            focus: goals_of(*current).next(),
            on_point: Some(send.reform(point)),
        })
    }
}

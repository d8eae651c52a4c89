//! The LK derivation under the tree. Pointing at a step on either side lights its partner on the other.

use refutor::kernel::NodeId;
use refutor::render::{Figure, excerpt};
use refutor::transform::to_lk::{self, Correspondence};

use super::component::Msg;
use super::{CanvasProps, MarkKind, derivation};
use crate::prelude::*;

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
    both: Correspondence,
    figure: Rc<Figure>,
}

fn figure(both: &Correspondence, Props { canvas, current, .. }: &Props) -> Rc<Figure> {
    let marks = canvas.marks.iter().filter(|mark| mark.kind == MarkKind::Undeclared);
    let undeclared: Vec<_> = marks.map(|mark| mark.node).collect();
    Rc::new(excerpt(both, &canvas.tableau, *current, &undeclared, canvas.notation))
}

impl Component for Partner {
    type Message = ();
    type Properties = Props;

    fn create(ctx: &Context<Self>) -> Self {
        let both = to_lk::outline(&ctx.props().canvas.tableau);
        Self { figure: figure(&both, ctx.props()), both }
    }

    fn changed(&mut self, ctx: &Context<Self>, old: &Props) -> bool {
        let props = ctx.props();
        let (now, before) = (&props.canvas.tableau, &old.canvas.tableau);
        if !now.is_same(before) {
            let is_kept = |id| now.contains(id) && now.branch(id).is_same(before.branch(id));
            match before.nodes().all(is_kept) {
                true => self.both.grow(now),
                false => self.both = to_lk::outline(now),
            }
        }
        if !props.canvas.looks_like(&old.canvas) || props.current != old.current {
            self.figure = figure(&self.both, props);
        }
        true
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let Props { current, pointed, send, .. } = ctx.props();
        let goals = self.figure.strokes.iter().map(|stroke| stroke.source);
        let pairs: Vec<_> = goals.map(|goal| (goal, self.both.partners[goal])).collect();
        let goals_of = |node| pairs.iter().filter(move |pair| pair.1 == node).map(|pair| pair.0);
        let (lit, focus) =
            (goals_of(pointed.unwrap_or(*current)).collect(), goals_of(*current).next());
        let point = move |(goal, clicked): (Option<usize>, bool)| {
            Msg::Partner(pairs.iter().find(|pair| Some(pair.0) == goal).map(|pair| pair.1), clicked)
        };
        let (figure, on_point) = (self.figure.clone(), Some(send.reform(point)));
        derivation::view(derivation::Props { figure, on_pick: None, lit, focus, on_point })
    }
}

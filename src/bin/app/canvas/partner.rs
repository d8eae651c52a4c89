//! The LK derivation under the tree. Pointing at a step on either side lights its partner on the other.

use refutor::kernel::NodeId;
use refutor::render::{Figure, Style, excerpt};
use refutor::transform::to_lk::{self, Correspondence};

use super::component::Msg;
use super::{CanvasProps, MarkKind, derivation};
use crate::prelude::*;

/// A derivation of more sequents starts folded, without being measured whole.
const SURELY_TOO_WIDE: usize = 60;
/// The width at which a sequent breaks, where the pane allows.
const WIDEST: i32 = 640;

#[derive(Clone, Properties, PartialEq)]
pub struct Props {
    pub canvas: CanvasProps,
    pub current: NodeId,
    /// The node under the pointer, on either side.
    pub pointed: Option<NodeId>,
    /// The pane's width.
    pub room: i32,
    /// The tree's zoom, if the user chose it.
    pub zoom: Option<i32>,
    pub send: Callback<Msg>,
}

pub fn view(props: Props) -> Html {
    component::<Partner>(props)
}

struct Partner {
    both: Correspondence,
    figure: Rc<Figure>,
    /// Whether whole sequents would not fit across the pane.
    is_wide: bool,
    /// Whether the user wants them all the same.
    in_full: bool,
}

/// The figure, and whether whole sequents are too wide.
fn figure(both: &Correspondence, props: &Props, in_full: bool) -> (Rc<Figure>, bool) {
    let Props { canvas, current, room, .. } = props;
    let marks = canvas.marks.iter().filter(|mark| mark.kind == MarkKind::Undeclared);
    let undeclared: Vec<_> = marks.map(|mark| mark.node).collect();
    let draw = |style| Rc::new(excerpt(both, &canvas.tableau, *current, &undeclared, style));
    let room = derivation::capacity(*room, canvas.large);
    let is_short = both.outline.goals().len() <= SURELY_TOO_WIDE;
    match is_short.then(|| draw(canvas.notation.into())) {
        Some(whole) if whole.bounds.width() <= room => (whole, false),
        _ => {
            let widest = (room - 60).clamp(240, WIDEST);
            (draw(Style { notation: canvas.notation, widest, folded: !in_full }), true)
        }
    }
}

impl Component for Partner {
    /// Whether to show whole sequents.
    type Message = bool;
    type Properties = Props;

    fn create(ctx: &Context<Self>) -> Self {
        let both = to_lk::outline(&ctx.props().canvas.tableau);
        let (figure, is_wide) = figure(&both, ctx.props(), false);
        Self { both, figure, is_wide, in_full: false }
    }

    fn update(&mut self, ctx: &Context<Self>, in_full: bool) -> bool {
        self.in_full = in_full;
        (self.figure, self.is_wide) = figure(&self.both, ctx.props(), in_full);
        true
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
        if !props.canvas.looks_like(&old.canvas)
            || (props.current, props.room) != (old.current, old.room)
        {
            (self.figure, self.is_wide) = figure(&self.both, props, self.in_full);
        }
        true
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let Props { canvas, current, pointed, send, .. } = ctx.props();
        let goals = self.figure.strokes.iter().map(|stroke| stroke.source);
        let pairs: Vec<_> = goals.map(|goal| (goal, self.both.partners[goal])).collect();
        let goals_of = |node| pairs.iter().filter(move |pair| pair.1 == node).map(|pair| pair.0);
        let (lit, focus) =
            (goals_of(pointed.unwrap_or(*current)).collect(), goals_of(*current).next());
        let point = move |(goal, clicked): (Option<usize>, bool)| {
            Msg::Partner(pairs.iter().find(|pair| Some(pair.0) == goal).map(|pair| pair.1), clicked)
        };
        let (figure, on_point) = (self.figure.clone(), Some(send.reform(point)));
        let (large, zoom) = (canvas.large, ctx.props().zoom);
        let choose = ctx.link().callback(|in_full| in_full);
        let props = derivation::Props { figure, on_pick: None, lit, focus, on_point, large, zoom };
        let choice = ui::checkbox("Whole sequents", self.in_full, move |on| choose.emit(on));
        div("partner")
            .child(derivation::view(props))
            .maybe(self.is_wide.then(|| div("partner-choice").child(choice)))
            .done()
    }
}

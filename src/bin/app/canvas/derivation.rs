//! An LK derivation on the screen.

use refutor::lk::Side;
use refutor::render::{Above, Figure, Rect, Stroke};
use refutor::syntax::{Formula, Sequent};
use refutor::words::spoken;
use web_sys::Element;

use super::elements::{style, target, within};
use super::framing::PRINTED_WIDTH;
use crate::prelude::*;

const MARGIN: i32 = 20;

/// The least and the greatest zoom. A figure shrinks to fit, and then scrolls.
fn zooms(large: bool) -> (i32, i32) {
    if large { (110, 160) } else { (80, 100) }
}

/// The widest figure that shows whole in so much room.
pub fn capacity(room: i32, large: bool) -> i32 {
    (room - 2 * MARGIN) * 100 / zooms(large).0
}

/// With `on_pick`, the formulae of the open goals are buttons, and it is told the goal of the one pressed.
pub fn figure(figure: Rc<Figure>, on_pick: Option<Callback<(usize, Side, Formula)>>) -> Html {
    view(Props {
        figure,
        on_pick,
        lit: Vec::new(),
        focus: None,
        on_point: None,
        large: false,
        zoom: None,
    })
}

pub(super) fn view(props: Props) -> Html {
    component::<Derivation>(props)
}

#[derive(Properties, PartialEq)]
pub(super) struct Props {
    pub figure: Rc<Figure>,
    pub on_pick: Option<Callback<(usize, Side, Formula)>>,
    /// The goals to light up.
    pub lit: Vec<usize>,
    /// The goal to keep in view.
    pub focus: Option<usize>,
    /// The goal under the pointer, and whether it was clicked.
    pub on_point: Option<Callback<(Option<usize>, bool)>>,
    /// For a lecture hall.
    pub large: bool,
    /// The zoom that the user chose, if any.
    pub zoom: Option<i32>,
}

#[derive(Default)]
struct Derivation {
    viewport: NodeRef,
    zoomed: NodeRef,
    /// What was last brought into view.
    shown: Option<(Rect, Rect, bool, Option<i32>)>,
}

impl Component for Derivation {
    type Message = ();
    type Properties = Props;

    fn create(_: &Context<Self>) -> Self {
        Self::default()
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let props = ctx.props();
        let bounds = props.figure.bounds;
        let mut lines = el("ol")
            .style(format_args!("width:{}px;height:{}px", bounds.width(), bounds.height()))
            .children(props.figure.strokes.iter().map(|stroke| line(stroke, props)));
        for name in ["pointerover", "pointerout", "click"] {
            let Some(on_point) = props.on_point.clone() else { break };
            lines = lines.on(name, move |event: Event| {
                if let Some(goal) = goal_at(&event) {
                    on_point.emit(((name != "pointerout").then_some(goal), name == "click"));
                }
            });
        }
        let omitted = (!props.figure.is_whole())
            .then(|| p("This is an excerpt. Export writes out every line.").class("muted"));
        div("derivation")
            .role("group")
            .label("LK derivation, from the end-sequent upwards")
            .attr("tabindex", 0)
            .node_ref(&self.viewport)
            .maybe(omitted)
            .child(div("derivation-lines").node_ref(&self.zoomed).child(lines))
            .done()
    }

    fn rendered(&mut self, ctx: &Context<Self>, _: bool) {
        let Props { figure, focus, large, zoom, .. } = ctx.props();
        let wanted = |stroke: &&Stroke| {
            focus.map_or(stroke.above == Above::Open, |goal| stroke.source == goal)
        };
        let rect = figure.strokes.iter().find(wanted).unwrap_or(&figure.strokes[0]).rect;
        let elements = self.viewport.cast::<Element>().zip(self.zoomed.cast::<Element>());
        let shown = Some((rect, figure.bounds, *large, *zoom));
        let is_new = std::mem::replace(&mut self.shown, shown) != shown;
        let Some((viewport, zoomed)) = elements.filter(|_| is_new) else { return };
        let width = viewport.client_width();
        let (least, most) = zooms(*large);
        let fitting = (width - 2 * MARGIN) * 100 / figure.bounds.width();
        // Zooming out stops once the figure fits across.
        let zoom = zoom.map_or(fitting.clamp(least, most), |zoom| zoom.max(fitting.min(100)));
        let printed = (PRINTED_WIDTH * 100 / figure.bounds.width()).clamp(5, 100);
        style(&zoomed, &format!("--zoom:{zoom}%;--printed:{printed}%"));
        let rect = rect.scaled(zoom, 100);
        viewport.set_scroll_left(rect.left + MARGIN - (width - rect.width()).max(0) / 2);
        viewport.set_scroll_top(rect.bottom - viewport.client_height() / 2);
    }
}

fn line(stroke: &Stroke, props: &Props) -> El {
    let (Stroke { rect, bar, source, .. }, notation) = (stroke, props.figure.notation);
    let sequent = match props.on_pick.as_ref().filter(|_| stroke.above == Above::Open) {
        Some(on_pick) => choices(stroke, props, on_pick),
        None => {
            let words = span("visually-hidden")
                .text(if stroke.is_abridged { "In part: " } else { "" })
                .text(spoken::sequent(&stroke.sequent));
            let symbols = span("").attr("aria-hidden", true).text(&stroke.text);
            span("").child(symbols).child(words)
        }
    };
    let above = match stroke.above {
        Above::Bar => span("bar")
            .style(format_args!("left:{}px;width:{}px", bar.left - rect.left, bar.width()))
            .child(span("").text(stroke.label(notation))),
        Above::Open => span("unproved").text("open"),
        Above::Omitted => span("unproved").text("⋮"),
    };
    let line = el("li")
        .class_if(props.lit.contains(source), "lit")
        .attr("data-line", source)
        .style(format_args!("left:{}px;top:{}px;width:{}px", rect.left, rect.top, rect.width()))
        .child(sequent)
        .child(above);
    // Beside a tableau no goal stands twice. With a key, a step moves a line and does not set its text again.
    if props.on_point.is_some() { line.key(source) } else { line }
}

/// The goal of the line on which an event happened.
fn goal_at(event: &Event) -> Option<usize> {
    let line = within(&target(event)?, "[data-line]")?;
    line.get_attribute("data-line")?.parse().ok()
}

fn choices(stroke: &Stroke, props: &Props, on_pick: &Callback<(usize, Side, Formula)>) -> El {
    let (goal, notation) = (stroke.source, props.figure.notation);
    let side = |side: Side, formulae: &[Formula]| {
        list(formulae.iter().enumerate().map(|(at, formula)| {
            let (on_pick, picked) = (on_pick.clone(), formula.clone());
            let place = if side == Side::Left { "left" } else { "right" };
            let button = el("button")
                .attr("type", "button")
                .attr("data-formula", formula)
                .attr("data-side", place)
                .label(format_args!("{}, on the {place}", spoken::formula(formula)))
                .text(formula.text(notation))
                .on_click(move || on_pick.emit((goal, side, picked.clone())));
            list([text(if at > 0 { ", " } else { "" }), button.done()])
        }))
    };
    span("")
        .child(side(Side::Left, stroke.sequent.premises()))
        .text(format_args!(" {} ", Sequent::default().text(notation)))
        .child(side(Side::Right, stroke.sequent.conclusions()))
}

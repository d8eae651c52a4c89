//! Elements as discs, one-place predicates as badges, and two-place ones and functions as arrows.

use std::f32::consts::TAU;

use refutor::syntax::{Name, Notation, Symbol};
use refutor::tutor::world::World;
use refutor::words::truth::situation;

use crate::math;
use crate::prelude::*;

/// More elements would be a tangle, and the tables tell it all.
const MOST_ELEMENTS: usize = 10;
/// How many kinds of arrow the stylesheet tells apart.
const MOST_RELATIONS: usize = 4;
const RADIUS: f32 = 21.0;
const LINE: f32 = 21.0;

#[derive(Clone, Copy)]
struct Point(f32, f32);

struct Relation<'a> {
    name: &'a Name,
    pairs: Vec<(usize, usize)>,
}

/// `marked` is an element to draw filled.
pub fn drawing(
    world: &World,
    symbols: &[Symbol],
    marked: Option<usize>,
    notation: Notation,
) -> Html {
    let size = world.labels().len();
    let is_about_elements = |symbol: &Symbol| symbol.arity > 0 || !symbol.is_predicate;
    if size > MOST_ELEMENTS || (size == 1 && !symbols.iter().any(is_about_elements)) {
        return nothing();
    }
    let relations = relations(world, symbols);
    let has_arrows = relations.iter().any(|relation| !relation.pairs.is_empty());
    let in_a_ring = size > 4 || (size > 2 && has_arrows);
    let centres = centres(size, in_a_ring, has_arrows);
    let badges: Vec<_> =
        (0..size).map(|element| badges(world, symbols, element, notation)).collect();

    let arrows = relations.iter().enumerate().flat_map(|(kind, relation)| {
        let centres = &centres;
        relation.pairs.iter().map(move |&(from, to)| {
            if from == to {
                self_arrow(centres[from], kind)
            } else {
                arrow(centres[from], centres[to], kind)
            }
        })
    });
    let discs = (0..size).map(|element| {
        let label = world.labels()[element].as_constant().map(|name| spelt(name, notation));
        disc(centres[element], &label.unwrap_or_default(), &badges[element])
            .class_if(marked == Some(element), "marked")
    });

    let (mut left, mut top, mut bottom) = (0.0_f32, 0.0_f32, 0.0_f32);
    for (centre, badges) in centres.iter().zip(&badges) {
        let (stack, rim) =
            (badges.len() as f32 * LINE, RADIUS + if has_arrows { 14.0 } else { 6.0 });
        let widest = badges.iter().map(|badge| width(badge)).fold(0.0, f32::max) / 2.0 + 4.0;
        left = left.min(-centre.0.abs() - widest.max(rim + if has_arrows { 40.0 } else { 0.0 }));
        top = top.min(centre.1 - rim - if centre.is_high() { stack } else { 0.0 });
        bottom = bottom.max(centre.1 + rim + if centre.is_high() { 0.0 } else { stack });
    }
    let (wide, high) = ((-2.0 * left) as i32, (bottom - top) as i32);
    let predicates: Vec<_> = symbols
        .iter()
        .filter(|symbol| symbol.is_predicate)
        .map(|symbol| symbol.name.clone())
        .collect();
    let told = situation(world.model(), world.labels(), &predicates).text(notation);
    let picture = el("svg")
        .role("img")
        .label(format_args!("A model of {told}"))
        .attr("viewBox", format_args!("{} {} {wide} {high}", left as i32, top as i32))
        .attr("width", wide)
        .children(arrows)
        .children(discs);
    let key = relations.iter().enumerate().filter(|(_, relation)| !relation.pairs.is_empty()).map(
        |(kind, relation)| {
            let sample = shaft(kind, &format!("M0 8H{}", 26), Point(32.0, 8.0), Point(1.0, 0.0));
            let sample = el("svg")
                .attr("viewBox", "0 0 34 16")
                .attr("width", 34)
                .attr("aria-hidden", true)
                .child(sample);
            span("row").child(sample).child(math::name(relation.name, notation))
        },
    );
    div("model-drawing").child(picture).child(div("row").children(key)).done()
}

fn relations<'a>(world: &World, symbols: &'a [Symbol]) -> Vec<Relation<'a>> {
    let model = world.model();
    let relation = |symbol: &'a Symbol| {
        let name = &symbol.name;
        let pairs = match (symbol.is_predicate, symbol.arity) {
            (true, 2) => model
                .predicates()
                .get(name)?
                .iter()
                .filter_map(|row| Some((*row.first()?, *row.get(1)?)))
                .collect(),
            (false, 1) => (0..model.size())
                .filter_map(|from| Some((from, model.value(name, &[from])?)))
                .collect(),
            _ => return None,
        };
        Some(Relation { name, pairs })
    };
    symbols.iter().filter_map(relation).take(MOST_RELATIONS).collect()
}

/// The other names of an element, and then the predicates that hold of it.
fn badges(world: &World, symbols: &[Symbol], element: usize, notation: Notation) -> Vec<String> {
    let (model, label) = (world.model(), world.labels()[element].as_constant());
    let names = symbols.iter().filter(|symbol| {
        symbol.is_constant()
            && Some(&symbol.name) != label
            && model.value(&symbol.name, &[]) == Some(element)
    });
    let holding = symbols.iter().filter(|symbol| {
        symbol.is_predicate
            && symbol.arity == 1
            && model.truth(&symbol.name, &[element]) == Some(true)
    });
    let names = names.map(|symbol| format!("= {}", spelt(&symbol.name, notation)));
    names.chain(holding.map(|symbol| spelt(&symbol.name, notation))).collect()
}

fn spelt(name: &Name, notation: Notation) -> String {
    refutor::syntax::Math::Name(name).text(notation)
}

fn width(badge: &str) -> f32 {
    badge.chars().count() as f32 * 8.5 + 16.0
}

fn centres(size: usize, in_a_ring: bool, has_arrows: bool) -> Vec<Point> {
    let (count, gap) = (size as f32, if has_arrows { 120.0 } else { 72.0 });
    let centre = |index: usize| {
        let (index, reach) = (index as f32, 34.0 + 11.0 * count);
        let angle = TAU * index / count;
        if in_a_ring {
            Point(reach * angle.sin(), -reach * angle.cos())
        } else {
            Point(gap * (index - (count - 1.0) / 2.0), 0.0)
        }
    };
    (0..size).map(centre).collect()
}

fn disc(centre: Point, label: &str, badges: &[String]) -> El {
    let word = |at: Point, words: &str| {
        el("text").attr("x", at.0 as i32).attr("y", at.1 as i32 + 5).text(words)
    };
    let away = if centre.is_high() { -1.0 } else { 1.0 };
    let badges = badges.iter().enumerate().map(|(index, badge)| {
        let at = Point(centre.0, centre.1 + away * (RADIUS + 13.0 + index as f32 * LINE));
        let pill = el("rect")
            .attr("x", (at.0 - width(badge) / 2.0) as i32)
            .attr("y", at.1 as i32 - 9)
            .attr("width", width(badge) as i32)
            .attr("height", 19)
            .attr("rx", 9);
        el("g")
            .class(if badge.starts_with('=') { "alias" } else { "holds" })
            .child(pill)
            .child(word(at, badge))
    });
    let circle = el("circle")
        .attr("cx", centre.0 as i32)
        .attr("cy", centre.1 as i32)
        .attr("r", RADIUS as i32);
    el("g").class("element").child(circle).child(word(centre, label)).children(badges)
}

/// Each arrow bends to its own left, so that one back does not lie on it.
fn arrow(from: Point, to: Point, kind: usize) -> El {
    let along = from.towards(to);
    let middle = Point((from.0 + to.0) / 2.0, (from.1 + to.1) / 2.0);
    let bend = middle.plus(Point(along.1, -along.0), 14.0 + 15.0 * kind as f32);
    let (start, tip) =
        (from.plus(from.towards(bend), RADIUS), to.plus(to.towards(bend), RADIUS + 1.0));
    let heading = bend.towards(tip);
    shaft(kind, &format!("M{start}Q{bend} {}", tip.plus(heading, -6.0)), tip, heading)
}

/// A loop lies to the outer side, clear of the badges.
fn self_arrow(centre: Point, kind: usize) -> El {
    let (side, reach) = (if centre.0 < -1.0 { -1.0 } else { 1.0 }, 60.0 + 9.0 * kind as f32);
    let (up, down) = (Point(0.87 * side, -0.5), Point(0.87 * side, 0.5));
    let tip = centre.plus(down, RADIUS + 1.0);
    let (start, end) = (centre.plus(up, RADIUS), tip.plus(down, 6.0));
    let curve = format!("M{start}C{} {} {end}", centre.plus(up, reach), centre.plus(down, reach));
    shaft(kind, &curve, tip, Point(-down.0, -down.1))
}

fn shaft(kind: usize, curve: &str, tip: Point, heading: Point) -> El {
    let (base, across) = (tip.plus(heading, -10.0), Point(heading.1, -heading.0));
    let head = format!("{tip} {} {}", base.plus(across, 4.5), base.plus(across, -4.5));
    el("g")
        .class(format_args!("arrow kind-{kind}"))
        .child(el("path").attr("d", curve))
        .child(el("polygon").attr("points", head))
}

impl Point {
    fn plus(self, direction: Self, length: f32) -> Self {
        Self(self.0 + direction.0 * length, self.1 + direction.1 * length)
    }

    /// The unit vector from here to there.
    fn towards(self, other: Self) -> Self {
        let (across, down) = (other.0 - self.0, other.1 - self.1);
        let length = (across * across + down * down).sqrt().max(1.0);
        Self(across / length, down / length)
    }

    fn is_high(self) -> bool {
        self.1 < -1.0
    }
}

impl std::fmt::Display for Point {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{},{}", self.0.round() as i32, self.1.round() as i32)
    }
}

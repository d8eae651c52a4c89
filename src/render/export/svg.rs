//! A picture that needs nothing else: the font travels inside it.

use std::fmt::Write;

use base64::Engine;

use super::document::{TooLarge, within_limit};
use crate::kernel::{NodeId, NodeStatus};
use crate::render::card::{AFTER_NUMBER, GAP, PADDING, TICK};
use crate::render::figure::LABEL_GAP;
use crate::render::font::LINE;
use crate::render::{
    Above, Content, Figure, Foot, Item, Rect, Scene, Setting, Spot, edges, escape,
};
use crate::syntax::Math;

const FONT: &[u8] = include_bytes!("../../../static/fonts/math.woff2");
const MARGIN: i32 = 20;
/// From the top of a line to its baseline.
const ASCENT: i32 = 17;

// The page's light colours. They are attributes rather than styles, which more programs understand.
const INK: &str = "#1f2430";
const MUTED: &str = "#5c6270";
const RULE: &str = "#b5b1a4";
const ACCENT: &str = "#2857c5";
const BAD: &str = "#ad2318";
const GOOD: &str = "#17693c";

struct Picture(String);

pub fn tree(scene: &Scene) -> Result<String, TooLarge> {
    let view = scene.bounds().grown(MARGIN);
    let sequent = scene.tableau().sequent().text(scene.look().notation);
    let mut picture = Picture::new(view, &format!("A tableau for {sequent}"));
    picture.line(&edges(scene, view), RULE);
    for spot in scene.spots() {
        picture.card(scene, spot, spot.rect().moved(-view.left, -view.top));
        within_limit(&picture.0)?;
    }
    Ok(picture.finish())
}

pub fn derivation(figure: &Figure) -> Result<String, TooLarge> {
    let end = figure.strokes[0].sequent.text(figure.notation);
    let mut picture =
        Picture::new(figure.bounds.grown(MARGIN), &format!("An LK derivation of {end}"));
    for stroke in &figure.strokes {
        let (rect, bar) = (stroke.rect.moved(MARGIN, MARGIN), stroke.bar.moved(MARGIN, MARGIN));
        for (line, at) in stroke.text.lines().zip(0..) {
            let place = (rect.left + rect.width() / 2, rect.top + at * LINE);
            picture.text(place, INK, "", &escape(line));
        }
        if stroke.above == Above::Bar {
            picture.line(&format!("M{} {}H{}", bar.left, bar.top, bar.right), INK);
            let label = escape(&stroke.label(figure.notation));
            picture.text((bar.right + LABEL_GAP, bar.top - LINE / 2), ACCENT, SMALL_FROM, &label);
        }
        within_limit(&picture.0)?;
    }
    Ok(picture.finish())
}

const SMALL_FROM: &str = r#" font-size="14" text-anchor="start""#;
const SMALL_UP_TO: &str = r#" font-size="14" text-anchor="end""#;

impl Picture {
    fn new(view: Rect, title: &str) -> Self {
        let (width, height, title) = (view.width(), view.height(), escape(title));
        let font = base64::engine::general_purpose::STANDARD.encode(FONT);
        Self(format!(
            r##"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" role="img" font-family="RefutorMath, 'STIX Two Text', 'Times New Roman', serif" font-size="18" text-anchor="middle" text-rendering="geometricPrecision" xml:space="preserve">
<title>{title}</title>
<style>@font-face{{font-family:RefutorMath;src:url(data:font/woff2;base64,{font})}}</style>
<rect width="{width}" height="{height}" fill="#fff"/>
"##
        ))
    }

    fn finish(self) -> String {
        self.0 + "</svg>\n"
    }

    fn card(&mut self, scene: &Scene, spot: &Spot, rect: Rect) {
        let (card, classic) = (scene.card(spot), scene.look().classic);
        let ending = match spot.state.status {
            NodeStatus::Closed => BAD,
            NodeStatus::CompletedOpen => GOOD,
            NodeStatus::Open | NodeStatus::Inner => ACCENT,
        };
        if !classic {
            let border = if spot.state.status == NodeStatus::Inner { RULE } else { ending };
            self.rect(rect, 10, &format!(r##"fill="#fff" stroke="{border}""##));
        }
        let mut top = rect.top + if classic { GAP } else { PADDING };
        for row in &card.rows {
            let mut left = rect.left + (rect.width() - row.width) / 2;
            for item in &row.items {
                let place =
                    Rect::new(left, top + (row.height - item.height) / 2, item.width, item.height);
                self.item(scene, spot.id, item, place, ending);
                left += item.width + GAP;
            }
            top += row.height + GAP;
        }
        if let Some(Foot { before, math, after, on_edge }) = &card.foot {
            let markup = format!("{}{}{}", words(before), escape(math), words(after));
            let (x, y) = (rect.left + rect.width() / 2, rect.bottom + GAP);
            match on_edge {
                true => {
                    self.text((x + 9, y), ending, r#" font-size="16" text-anchor="start""#, &markup)
                }
                false => self.text((x, y), ending, r#" font-size="16""#, &markup),
            }
        }
    }

    fn item(&mut self, scene: &Scene, id: NodeId, item: &Item, place: Rect, ending: &str) {
        let (middle, top) =
            (place.left + place.width() / 2, place.top + (scene.look().row - LINE) / 2);
        match &item.content {
            Content::Formula(formula, widest) => {
                if item.clash {
                    self.rect(place, 6, &format!(r##"fill="#fceceb" stroke="{BAD}""##));
                } else if item.new {
                    self.rect(place, 6, r##"fill="#fdf2cd""##);
                }
                if item.principal {
                    let Rect { left, right, bottom, .. } = place;
                    self.line(&format!("M{} {}H{}", left + 8, bottom - 3, right - 8), ACCENT);
                }
                let text =
                    Setting::new(Math::Entry(formula), scene.look().notation, *widest).text();
                for (line, at) in text.lines().zip(0..) {
                    let colour = if item.clash { BAD } else { INK };
                    self.text((middle, top + at * LINE), colour, "", &escape(line));
                }
            }
            Content::Mark(mark) => self.text((middle, top), ending, "", mark),
            Content::Number(number) => self.text(
                (place.right - AFTER_NUMBER, top),
                MUTED,
                SMALL_UP_TO,
                &format!("{number}."),
            ),
            Content::Reason(reason, line) => {
                if scene.ticks(id)[*line] {
                    self.text((place.left, top), GOOD, SMALL_FROM, "✓");
                }
                self.text((place.left + TICK + GAP, top), MUTED, SMALL_FROM, &escape(reason));
            }
            Content::Note(note) => self.text((middle, top), MUTED, "", &words(note)),
            Content::More(_) => {}
        }
    }

    fn rect(&mut self, rect: Rect, radius: i32, paint: &str) {
        let (Rect { left, top, .. }, width, height) = (rect, rect.width(), rect.height());
        let _ = writeln!(
            self.0,
            r#"<rect x="{left}" y="{top}" width="{width}" height="{height}" rx="{radius}" {paint}/>"#
        );
    }

    fn line(&mut self, path: &str, colour: &str) {
        let _ = writeln!(
            self.0,
            r#"<path d="{path}" fill="none" stroke="{colour}" stroke-width="1.4"/>"#
        );
    }

    fn text(&mut self, (x, top): (i32, i32), colour: &str, attributes: &str, markup: &str) {
        if !markup.is_empty() {
            let y = top + ASCENT;
            let _ = writeln!(
                self.0,
                r#"<text x="{x}" y="{y}" fill="{colour}"{attributes}>{markup}</text>"#
            );
        }
    }
}

/// Upright, as the mathematical font has only italic letters.
fn words(words: &str) -> String {
    match words {
        "" => String::new(),
        _ => format!(r#"<tspan font-family="sans-serif" font-size="14">{}</tspan>"#, escape(words)),
    }
}

//! The scrolling surface, and the cards that are on it now.

use std::cell::Cell;

use refutor::kernel::NodeId;
use refutor::render::{Camera, Minimap, Rect, Scene, Spot, edges, silhouettes};
use refutor::syntax::Formula;
use web_sys::{Element, FocusOptions, HtmlElement, ScrollBehavior, ScrollToOptions};

use super::card::{self, Markup, Recipe};
use super::elements::{add, make, set, style, toggle, within};
use crate::prelude::*;

/// A tree of this many nodes is drawn whole, for the browser's search and for scripts.
const ALWAYS_DRAWN: usize = 160;
/// Drawn beyond the window's edges while it scrolls, so that no gap shows.
pub const OVERSCAN: i32 = 100;
/// Below this zoom a large tree is drawn as silhouettes.
pub const LEGIBLE: i32 = 30;
/// The minimap's width with its margins, as in `static/styles/canvas.css`.
pub const MINIMAP_ROOM: i32 = 150;

struct Drawn {
    id: NodeId,
    recipe: Recipe,
    element: Element,
    formulae: Vec<Formula>,
    rect: Rect,
}

impl Drawn {
    /// Each formula with its element.
    fn items(&self) -> impl Iterator<Item = (&Formula, Element)> {
        let elements = self.element.query_selector_all(".f").ok();
        let element = move |at| Some(elements.as_ref()?.item(at)?.unchecked_into::<Element>());
        self.formulae.iter().zip((0..).map_while(element))
    }
}

pub struct Sheet {
    /// Holds the viewport and the minimap.
    pub frame: Element,
    pub viewport: Element,
    pub minimap: Element,
    spacer: Element,
    plane: Element,
    lines: Element,
    /// The edges, the silhouettes, and the minimap's tree and window.
    paths: [Element; 4],
    cards: Element,
    drawn: Vec<Drawn>,
    /// What can be scrolled to, in the camera's lengths.
    extent: Rect,
    /// The id of whichever element is the tree's active descendant.
    active_id: String,
    active: Option<Element>,
    selected: Option<Element>,
    /// The origin of the formula under the pointer, and the partner of an LK line.
    lit: [Option<Element>; 2],
}

impl Sheet {
    pub fn new() -> Self {
        thread_local!(static SHEETS: Cell<usize> = const { Cell::new(0) });
        let frame = make("div", "canvas-frame");
        let viewport = add(&frame, "div", "canvas-viewport");
        let spacer = add(&viewport, "div", "canvas-spacer");
        let plane = add(&spacer, "div", "canvas-plane");
        let lines = add(&plane, "svg", "canvas-lines");
        let cards = add(&plane, "div", "");
        let minimap = add(&frame, "svg", "minimap");
        let paths =
            [(&lines, "edges"), (&lines, "silhouettes"), (&minimap, ""), (&minimap, "window")]
                .map(|(parent, class)| add(parent, "path", class));
        set(&viewport, "role", "tree");
        set(&viewport, "aria-label", "Tableau");
        set(&viewport, "tabindex", "0");
        set(&lines, "aria-hidden", "true");
        set(&minimap, "aria-hidden", "true");
        set(&minimap, "viewBox", &Minimap::view_box());
        Self {
            frame,
            viewport,
            minimap,
            spacer,
            plane,
            lines,
            paths,
            cards,
            drawn: Vec::new(),
            extent: Rect::default(),
            active_id: format!("tree-cursor-{}", SHEETS.replace(SHEETS.get() + 1)),
            active: None,
            selected: None,
            lit: [None, None],
        }
    }

    /// Makes room for the tree and for the windows, and no more, so that a small tree has no scroll bars.
    pub fn spread(&mut self, camera: &Camera, extent: Rect) {
        self.extent = extent;
        // A size of zero is stretched to the viewport's, whatever a scroll bar takes of that.
        let beyond = |length: i32, window: i32| if length > window { length } else { 0 };
        let (width, height) =
            (beyond(extent.width(), camera.width), beyond(extent.height(), camera.height));
        style(&self.spacer, &format!("width:{width}px;height:{height}px"));
        let (x, y, zoom) = (-extent.left, -extent.top, camera.zoom);
        style(&self.plane, &format!("transform:translate({x}px,{y}px) scale({zoom}e-2)"));
    }

    /// How far the viewport is to be scrolled for this camera.
    pub fn offset(&self, camera: &Camera) -> (i32, i32) {
        (camera.left - self.extent.left, camera.top - self.extent.top)
    }

    /// This forces a layout, so it comes last and only when needed.
    pub fn scroll_to(&self, camera: &Camera, smoothly: bool) {
        let ((left, top), options) = (self.offset(camera), ScrollToOptions::new());
        options.set_left(left.into());
        options.set_top(top.into());
        let glides = smoothly && browser::matches("(prefers-reduced-motion: no-preference)");
        options.set_behavior(if glides { ScrollBehavior::Smooth } else { ScrollBehavior::Instant });
        self.viewport.scroll_to_with_scroll_to_options(&options);
    }

    pub fn scroll_by(&self, camera: &Camera, x: i32, y: i32) {
        self.scroll_to(&Camera { left: camera.left + x, top: camera.top + y, ..*camera }, false);
    }

    /// The corner of the window that the user has scrolled to.
    pub fn corner(&self) -> (i32, i32) {
        (
            self.extent.left + self.viewport.scroll_left(),
            self.extent.top + self.viewport.scroll_top(),
        )
    }

    /// Brings the DOM in line with the scene, leaving alone each card that is as it should be.
    pub fn draw(
        &mut self,
        scene: &Scene,
        camera: &Camera,
        current: NodeId,
        overscan: i32,
        recipe: &dyn Fn(&Spot) -> Recipe,
    ) {
        let is_small = scene.spots().len() <= ALWAYS_DRAWN;
        let seen = if is_small { scene.bounds() } else { camera.view() };
        let (wanted, view) = (seen.grown(overscan), seen.grown(OVERSCAN));
        let is_far = !is_small && camera.zoom < LEGIBLE;
        let mut old = std::mem::take(&mut self.drawn);
        for spot in scene.spots() {
            if spot.id != current && (is_far || !spot.footprint().meets(wanted)) {
                continue;
            }
            let recipe = recipe(spot);
            let kept = old.iter().position(|drawn| drawn.id == spot.id && drawn.recipe == recipe);
            let mut drawn = match kept {
                Some(at) => old.swap_remove(at),
                None => {
                    let Markup { html, formulae } = card::markup(scene, spot, &recipe);
                    let inserted = match self.drawn.last() {
                        Some(Drawn { element, .. }) => {
                            let _ = element.insert_adjacent_html("afterend", &html);
                            element.next_element_sibling()
                        }
                        None => {
                            let _ = self.cards.insert_adjacent_html("afterbegin", &html);
                            self.cards.first_element_child()
                        }
                    };
                    let Some(element) = inserted else { continue };
                    Drawn { id: spot.id, recipe, element, formulae, rect: Rect::default() }
                }
            };
            let rect = spot.rect();
            if std::mem::replace(&mut drawn.rect, rect) != rect {
                let (Rect { left, top, .. }, width, height) = (rect, rect.width(), rect.height());
                let css = format!("left:{left}px;top:{top}px;width:{width}px;height:{height}px");
                style(&drawn.element, &css);
            }
            self.drawn.push(drawn);
        }
        old.iter().for_each(|gone| gone.element.remove());

        style(&self.lines, &format!("left:{}px;top:{}px", view.left, view.top));
        set(&self.paths[0], "d", &edges(scene, view));
        set(&self.paths[1], "d", &if is_far { silhouettes(scene, view) } else { String::new() });
    }

    /// `anew` says that the tree has changed.
    pub fn draw_minimap(&self, scene: &Scene, camera: &Camera, is_needed: bool, anew: bool) {
        let (map, view) = (Minimap(scene.bounds()), camera.view());
        let was_shown = self.minimap.class_list().contains("needed");
        toggle(&self.minimap, "needed", is_needed);
        if is_needed && (anew || !was_shown) {
            set(&self.paths[2], "d", &map.path(scene));
        }
        let Rect { left, top, right, bottom } = map.frame(view);
        set(&self.paths[3], "d", &format!("M{left} {top}H{right}V{bottom}H{left}z"));
    }

    /// Marks the selected card, and tells a screen reader where the keyboard is.
    pub fn point(&mut self, current: NodeId, cursor: Option<&Formula>) {
        let selected = self.element(current, None);
        let active = self.element(current, cursor).or(selected.clone());
        if selected != self.selected {
            for (element, value) in [(&self.selected, "false"), (&selected, "true")] {
                element.iter().for_each(|element| set(element, "aria-selected", value));
            }
            self.selected = selected;
        }
        if active != self.active {
            if let Some(old) = &self.active {
                let _ = old.remove_attribute("id");
            }
            // A screen reader speaks only when the attribute's value changes.
            if self.active_id.ends_with('b') {
                self.active_id.pop();
            } else {
                self.active_id.push('b');
            }
            active.iter().for_each(|element| element.set_id(&self.active_id));
            set(&self.viewport, "aria-activedescendant", &self.active_id);
            self.active = active;
        }
    }

    /// Lights a formula as an origin, or with no formula a card as a partner, in place of the last such.
    pub fn light(&mut self, is_origin: bool, element: Option<Element>) {
        let (lit, class) = (&mut self.lit[usize::from(is_origin)], "lit");
        lit.iter().for_each(|old| toggle(old, class, false));
        element.iter().for_each(|new| toggle(new, class, true));
        *lit = element;
    }

    /// The element of a card, or of one of its formulae.
    pub fn element(&self, id: NodeId, formula: Option<&Formula>) -> Option<Element> {
        let drawn = self.drawn.iter().find(|drawn| drawn.id == id)?;
        match formula {
            None => Some(drawn.element.clone()),
            Some(formula) => Some(drawn.items().find(|(own, _)| *own == formula)?.1),
        }
    }

    /// The node, and the formula, that an element is part of.
    pub fn identify(&self, target: &Element) -> Option<(NodeId, Option<Formula>)> {
        let (card, item) = (within(target, ".node")?, within(target, ".f"));
        let drawn = self.drawn.iter().find(|drawn| drawn.element == card)?;
        let found = item.and_then(|item| drawn.items().find(|(_, own)| *own == item));
        Some((drawn.id, found.map(|(formula, _)| formula.clone())))
    }

    pub fn focus(&self) {
        // The call forces a layout even where it changes nothing.
        if browser::document().active_element().as_ref() == Some(&self.viewport) {
            return;
        }
        let options = FocusOptions::new();
        options.set_prevent_scroll(true);
        let _ = self.viewport.unchecked_ref::<HtmlElement>().focus_with_options(&options);
    }
}

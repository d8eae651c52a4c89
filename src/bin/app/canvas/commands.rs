//! What the pointer, the keys and the toolbar do.

use refutor::kernel::NodeId;
use refutor::render::{Camera, Minimap, Wish};
use refutor::syntax::Formula;
use refutor::words::{spoken, tree as words};
use web_sys::Element;

use super::CanvasEvent;
use super::elements::{set, within};
use super::sheet::LEGIBLE;
use super::stage::Stage;

#[derive(Clone, Copy, PartialEq)]
pub enum Command {
    Up,
    Down,
    /// To the next formula on that side, and from the last one on to the next block. True is right.
    Along(bool),
    /// Straight to the next block on that side.
    Across(bool),
    Root,
    NextOpen,
    Press,
    TakeBack,
    Fold,
    ShowAll,
    FoldInherited,
    FoldFinished,
    ZoomIn,
    ZoomOut,
    ActualSize,
    Fit,
}

impl Stage {
    pub fn obey(&mut self, command: Command) {
        let (tableau, current) = (self.props.tableau.clone(), self.current);
        let middle = (self.camera.width / 2, self.camera.height / 2);
        self.pinned = None;
        match command {
            Command::Up => self.go(tableau.parent(current)),
            Command::Down => {
                // Back the way that the user came up.
                let came =
                    tableau.path(self.leaf).get(tableau.branch(current).depth() + 1).copied();
                let children = tableau.children(current);
                self.go(came.filter(|id| children.contains(id)).or(children.first().copied()));
            }
            Command::Along(rightwards) => self.along(rightwards),
            Command::Across(rightwards) => self.go(self.scene.neighbour(current, rightwards)),
            Command::Root => self.go(Some(NodeId::ROOT)),
            Command::NextOpen => self.go(self.scene.next_open(current)),
            Command::Press => match self.cursor.clone() {
                Some(formula) => self.pick(current, formula),
                None if self.is_folded(current) => self.fold(current),
                None => {
                    let shown = self.shown();
                    let first = shown.iter().find(|formula| !formula.is_literal());
                    self.set_cursor(first.or(shown.first()).cloned());
                }
            },
            Command::TakeBack if self.props.readonly || tableau.is_leaf(current) => {}
            Command::TakeBack => self.props.on.emit(CanvasEvent::TakeBack(current)),
            Command::Fold => self.fold(current),
            Command::ShowAll => self.wish(current, Wish::InFull),
            Command::FoldInherited => {
                self.fold_inherited ^= true;
                self.wishes.retain(|(_, wish)| *wish != Wish::InFull);
                self.arrange(true);
            }
            Command::FoldFinished => {
                self.fold_finished ^= true;
                self.wishes.retain(|(_, wish)| *wish == Wish::InFull);
                self.arrange(true);
            }
            Command::ZoomIn => self.zoom_by(1.25, middle),
            Command::ZoomOut => self.zoom_by(0.8, middle),
            Command::ActualSize => {
                self.zoom_to(100.0, middle);
                self.seek(false);
            }
            Command::Fit => {
                let (across, down) = self.camera.fitting(self.scene.bounds());
                self.zoom_to(
                    across.min(down).min(if self.props.large { 200 } else { 100 }) as f32,
                    middle,
                );
                self.camera.settle(self.scene.bounds());
            }
        }
    }

    /// A click on the tree, at a point of the window.
    pub fn click(&mut self, target: &Element, at: (i32, i32)) {
        let Some((id, formula)) = self.sheet.identify(target) else {
            if self.camera.zoom < LEGIBLE {
                self.zoom_to(100.0, at);
            }
            return;
        };
        (self.pinned, self.cursor) = (Some(id), None);
        match formula {
            Some(formula) => self.pick(id, formula),
            None if within(target, ".more").is_some() => self.wish(id, Wish::InFull),
            None if within(target, ".folded").is_some() => self.fold(id),
            None => self.select(id),
        }
    }

    /// A click or a drag on the minimap, at these fractions of its width and height.
    pub fn jump(&mut self, across: f64, down: f64) {
        let bounds = self.scene.bounds();
        let (x, y) = Minimap(bounds).point(across, down);
        self.camera.centre_on(x, y);
        self.camera.settle(bounds);
        self.refresh();
    }

    pub fn zoom_by(&mut self, factor: f32, about: (i32, i32)) {
        self.zoom_to(self.chosen_zoom.unwrap_or(self.camera.zoom as f32) * factor, about);
    }

    fn zoom_to(&mut self, zoom: f32, about: (i32, i32)) {
        let zoom = zoom.max(Camera::FARTHEST as f32).min(Camera::NEAREST as f32);
        self.chosen_zoom = Some(zoom);
        self.camera.zoom_about((zoom + 0.5) as i32, about);
        self.camera.settle(self.scene.bounds());
        self.refresh();
    }

    /// Lights the place where a formula entered its branch, and tells the workspace of it.
    pub fn hover(&mut self, hovered: Option<(NodeId, Formula)>) {
        if hovered == self.hovered {
            return;
        }
        let origin = hovered.as_ref().and_then(|(id, formula)| {
            let origin = self.scene.origin(*id, formula)?;
            let tableau = self.scene.tableau();
            let parent = tableau.parent(origin);
            let made = parent.and_then(|parent| tableau.action(parent));
            let made = made.map(|action| (self.numbering.step_that_made(origin), action));
            let element = self.sheet.element(*id, Some(formula))?;
            set(&element, "title", &words::origin(made, self.props.notation));
            match parent.zip(made) {
                // A line of the classic tree is its own origin, so the line that gave it is lit.
                Some((parent, (_, action))) if origin == *id => {
                    let classic = self.scene.look().classic;
                    let giver = self.scene.origin(parent, action.formula()).filter(|_| classic);
                    self.sheet.element(giver.unwrap_or(parent), Some(action.formula()))
                }
                _ => self.sheet.element(origin, Some(formula)).filter(|_| origin != *id),
            }
        });
        self.sheet.light(true, origin);
        self.hovered = hovered.clone();
        self.props.on.emit(CanvasEvent::Hover(hovered));
    }

    pub fn is_folded(&self, id: NodeId) -> bool {
        self.scene.spot(id).is_some_and(|spot| spot.state.folded.is_some())
    }

    /// Selects a node and brings it into view.
    pub fn go(&mut self, id: Option<NodeId>) {
        if let Some(id) = id {
            self.select(id);
            self.seek(true);
        }
    }

    fn select(&mut self, id: NodeId) {
        self.set_current(id);
        if self.is_phone
            || self.scene.look().classic
            || self.fold_finished
            || !self.wishes.is_empty()
        {
            self.arrange(self.is_phone);
        }
        self.refresh();
        self.props.on.emit(CanvasEvent::Select(id));
    }

    fn pick(&mut self, id: NodeId, formula: Formula) {
        let is_line = self.scene.look().classic && !self.props.readonly;
        let leaf = is_line.then(|| self.scene.leaf_for(id, &formula, self.leaf)).flatten();
        let node = leaf.unwrap_or(id);
        if self.props.readonly || !self.props.tableau.is_leaf(node) {
            self.select(node);
        }
        if !self.props.readonly {
            self.props.on.emit(CanvasEvent::Pick { node, formula });
        }
    }

    fn fold(&mut self, id: NodeId) {
        if self.props.tableau.is_leaf(id) {
            return;
        }
        self.wish(id, if self.is_folded(id) { Wish::Unfolded } else { Wish::Folded });
    }

    fn wish(&mut self, id: NodeId, wish: Wish) {
        self.wishes.push((id, wish));
        self.pinned = Some(id);
        self.arrange(false);
        self.pinned = None;
    }

    fn shown(&self) -> Vec<Formula> {
        let spot = self.scene.spot(self.current);
        spot.map(|spot| self.scene.card(spot).formulae()).unwrap_or_default()
    }

    /// The block itself comes before its first formula.
    fn along(&mut self, rightwards: bool) {
        let shown = self.shown();
        let at = shown.iter().position(|formula| Some(formula) == self.cursor.as_ref());
        let next = match (at, rightwards) {
            (None, true) => shown.first(),
            (Some(at), true) => shown.get(at + 1),
            (Some(0), false) => return self.set_cursor(None),
            (Some(at), false) => shown.get(at - 1),
            (None, false) => None,
        };
        match next {
            Some(formula) => self.set_cursor(Some(formula.clone())),
            None => self.go(self.scene.neighbour(self.current, rightwards)),
        }
    }

    fn set_cursor(&mut self, cursor: Option<Formula>) {
        self.cursor = cursor.clone();
        // A formula that is no button gets its words only now, since most are never visited.
        if let Some(formula) = &cursor
            && let Some(element) = self.sheet.element(self.current, Some(formula))
            && !element.has_attribute("role")
        {
            set(&element, "role", "img");
            set(&element, "aria-label", &spoken::formula(formula));
        }
        self.sheet.point(self.current, cursor.as_ref());
        self.hover(cursor.map(|formula| (self.current, formula)));
        self.seek(true);
    }
}

//! The canvas's state: the scene, the camera, and how they reach the DOM.

use refutor::kernel::{Clash, NodeId, NodeStatus, Numbering};
use refutor::render::{Camera, Look, Scene, Spot, Wish};
use refutor::syntax::Formula;

use super::card::Recipe;
use super::elements::toggle;
use super::sheet::{MINIMAP_ROOM, Sheet};
use super::{CanvasProps, Mark, MarkKind};

pub struct Stage {
    pub props: CanvasProps,
    pub scene: Scene,
    pub numbering: Numbering,
    pub camera: Camera,
    pub sheet: Sheet,
    pub wishes: Vec<(NodeId, Wish)>,
    pub fold_inherited: bool,
    pub fold_finished: bool,
    pub current: NodeId,
    /// The leaf that was last selected: the branch that a line of the classic tree acts on.
    pub leaf: NodeId,
    /// The keyboard's place within the current card.
    pub cursor: Option<Formula>,
    pub hovered: Option<(NodeId, Formula)>,
    /// The card that was just clicked, which the next change must not move.
    pub pinned: Option<NodeId>,
    /// The zoom that the user chose, before rounding, so that the small steps of a pinch add up.
    pub chosen_zoom: Option<f32>,
    /// Whether the user has worked in this canvas, which may then take up a focus that has been lost.
    pub engaged: bool,
    /// The marks, each on the card that shows its formula.
    marks: Vec<Mark>,
    /// Where the camera is about to glide.
    pub destination: Option<Camera>,
    /// Where the viewport is scrolled to.
    pub offset: (i32, i32),
    /// The frame's width, which unlike the camera's does not depend on a scroll bar. Zero until it is known.
    pub room: i32,
    pub is_phone: bool,
    pub before_print: Option<Camera>,
    pub moved: bool,
    rearranged: bool,
}

impl Stage {
    pub fn new(props: &CanvasProps) -> Self {
        let current =
            props.selected.filter(|&id| props.tableau.contains(id)).unwrap_or(NodeId::ROOT);
        Self {
            props: props.clone(),
            scene: Scene::empty(&props.tableau, Look::new(props.view, props.notation)),
            numbering: props.tableau.numbering(),
            camera: Camera::new(0, 0),
            sheet: Sheet::new(),
            wishes: Vec::new(),
            fold_inherited: false,
            fold_finished: false,
            current,
            leaf: current,
            cursor: None,
            hovered: None,
            pinned: None,
            chosen_zoom: None,
            engaged: false,
            marks: Vec::new(),
            destination: None,
            offset: (0, 0),
            room: 0,
            is_phone: false,
            before_print: None,
            moved: false,
            rearranged: false,
        }
    }

    pub fn receive(&mut self, props: &CanvasProps) {
        let old = std::mem::replace(&mut self.props, props.clone());
        if props.looks_like(&old) {
            return;
        }
        let (tableau, was) = (&props.tableau, self.current);
        let has_grown = !tableau.is_same(&old.tableau);
        if has_grown {
            self.numbering = tableau.numbering();
            let is_same = |id: NodeId| {
                let both = tableau.contains(id) && old.tableau.contains(id);
                both && tableau.branch(id).is_same(old.tableau.branch(id))
            };
            let still_folds = |id, wish| wish == Wish::InFull || !tableau.is_leaf(id);
            self.wishes.retain(|&(id, wish)| is_same(id) && still_folds(id, wish));
            self.pinned = self.pinned.filter(|&id| is_same(id));
            (self.cursor, self.hovered) = (None, None);
        }
        if props.large != old.large {
            self.chosen_zoom = None;
        }
        let wanted = props.selected.filter(|_| has_grown || props.selected != old.selected);
        self.set_current(
            Some(wanted.unwrap_or(was)).filter(|&id| tableau.contains(id)).unwrap_or(NodeId::ROOT),
        );
        let is_other_view = (props.view, props.large) != (old.view, old.large);
        if is_other_view {
            self.pinned = None;
        }
        self.arrange(has_grown || is_other_view || (self.current != was && self.pinned.is_none()));
        if has_grown {
            self.pinned = None;
        }
    }

    pub fn set_current(&mut self, id: NodeId) {
        if std::mem::replace(&mut self.current, id) != id {
            self.cursor = None;
        }
        if self.props.tableau.is_leaf(id) || !self.props.tableau.contains(self.leaf) {
            self.leaf = id;
        }
    }

    /// Lays the tree out, keeping the user's place still. With `seek`, it then shows the current card.
    pub fn arrange(&mut self, seek: bool) {
        if self.room == 0 {
            return;
        }
        let tableau = self.props.tableau.clone();
        let above = |&id: &NodeId| tableau.parent(id);
        let anchor = std::iter::successors(self.pinned.or(Some(self.current)), above)
            .find_map(|id| self.scene.spot(id).copied());
        self.lay_out();
        if self.uncover_marks() {
            self.lay_out();
        }
        if let Some((old, new)) = anchor.and_then(|old| Some((old, self.scene.spot(old.id)?))) {
            self.camera.follow((old.x, old.y), (new.x, new.y));
        }
        (self.rearranged, self.moved) = (true, true);
        if self.pinned.is_none() && seek {
            self.adapt_zoom();
        }
        if self.props.compact {
            self.adapt_height();
        }
        if seek {
            self.seek(anchor.is_some());
        }
    }

    fn lay_out(&mut self) {
        let CanvasProps { tableau, view, notation, marks, .. } = &self.props;
        let look = Look {
            widest: if self.is_phone {
                (self.room - 26).max(220)
            } else {
                // Where there is room, a lone branch keeps clear of the minimap.
                (self.room - 2 * MINIMAP_ROOM).clamp(560, 760).min(self.room - 40).max(260) / 20
                    * 20
            },
            // Two siblings fit side by side.
            wrap: (self.room / 2 - 30).max(420),
            row: if self.is_phone && !self.props.readonly { 44 } else { 30 },
            fold_inherited: self.fold_inherited,
            ..Look::new(*view, *notation)
        };
        let mut wishes = self.wishes.clone();
        wishes.push((self.current, Wish::Visible));
        for mark in marks.iter() {
            match mark.kind {
                MarkKind::Undeclared => wishes.push((mark.node, Wish::Undeclared)),
                MarkKind::Faded => {}
                _ => wishes.push((mark.node, Wish::Visible)),
            }
        }
        self.scene.update(tableau, look, &wishes, self.fold_finished);
        if self.is_phone && !self.props.compact && self.scene.bounds().width() > self.room {
            let depth = tableau.branch(self.current).depth();
            let is_above_leaf = self.scene.ancestor(self.leaf, depth) == Some(self.current);
            let is_on_show = is_above_leaf && self.scene.spot(self.leaf).is_some();
            self.scene.straighten(if is_on_show { self.leaf } else { self.current });
        }
    }

    /// Puts each mark where its formula is on show, and tells whether some card must unfold for that.
    fn uncover_marks(&mut self) -> bool {
        let (scene, count) = (&self.scene, self.wishes.len());
        self.marks.clear();
        for mark in self.props.marks.iter().filter(|mark| scene.spot(mark.node).is_some()) {
            self.marks.push(mark.clone());
            let Some(formula) = &mark.formula else { continue };
            let origin = scene.origin(mark.node, formula).filter(|_| scene.look().classic);
            let node = origin.unwrap_or(mark.node);
            self.marks.extend(origin.map(|node| Mark { node, ..mark.clone() }));
            let is_hidden =
                |spot: &Spot| !spot.state.in_full && !scene.card(spot).formulae().contains(formula);
            if scene.tableau().branch(node).holds(formula)
                && scene.spot(node).is_some_and(is_hidden)
            {
                self.wishes.push((node, Wish::InFull));
            }
        }
        // In the classic tree the lines that close the selected branch stand apart.
        let is_closed = |spot: &Spot| spot.state.status == NodeStatus::Closed;
        if scene.look().classic && scene.spot(self.current).is_some_and(is_closed) {
            let clash = scene.tableau().branch(self.current).clash().map(Clash::formulae);
            for formula in clash.unwrap_or_default() {
                let node = scene.origin(self.current, &formula).unwrap_or(self.current);
                self.marks.push(Mark { node, formula: Some(formula), kind: MarkKind::Clash });
            }
        }
        self.wishes.len() > count
    }

    /// Carries all changes over to the DOM.
    pub fn flush(&mut self) {
        if !std::mem::take(&mut self.moved) || self.room == 0 {
            return;
        }
        let destination = self.destination.take();
        let mut tree = self.camera.project(self.scene.bounds());
        if self.needs_minimap() && tree.right > self.camera.window().right - MINIMAP_ROOM {
            // So that any card can be scrolled out from under it.
            tree.right += MINIMAP_ROOM;
        }
        if tree.height() > self.camera.height && !self.props.readonly && self.before_print.is_none()
        {
            // So that the lowest leaf can be scrolled to where its children will show.
            tree.bottom += self.camera.height / 3;
        }
        let windows = self.camera.window().union(destination.unwrap_or(self.camera).window());
        self.sheet.spread(&self.camera, tree.union(windows));
        if self.rearranged {
            let look = self.scene.look();
            toggle(&self.sheet.frame, "classic", look.classic);
            toggle(&self.sheet.frame, "roomy", look.row > 30);
        }
        self.draw(1);
        let offset = self.sheet.offset(&self.camera);
        if std::mem::replace(&mut self.offset, offset) != offset {
            self.sheet.scroll_to(&self.camera, false);
        }
        if let Some(destination) = destination {
            self.sheet.scroll_to(&destination, true);
        }
    }

    /// Draws the cards that are in view, or within `overscan` pixels of it.
    pub fn draw(&mut self, overscan: i32) {
        let (scene, numbering, marks, props) =
            (&self.scene, &self.numbering, &self.marks, &self.props);
        let recipe = |spot: &Spot| Recipe {
            edition: spot.edition,
            number: numbering.number(spot.id),
            ticks: scene.ticks(spot.id).to_vec(),
            marks: marks.iter().filter(|mark| mark.node == spot.id).cloned().collect(),
            readonly: props.readonly,
        };
        self.sheet.draw(scene, &self.camera, self.current, overscan, &recipe);
        self.sheet.point(self.current, self.cursor.as_ref());
        self.sheet.draw_minimap(scene, &self.camera, self.needs_minimap(), self.rearranged);
        self.rearranged = false;
    }

    /// Whether much of the tree is out of sight, and there is room to show the rest in miniature.
    fn needs_minimap(&self) -> bool {
        let (tree, view) = (self.scene.bounds(), self.camera.view());
        let is_large = tree.width() > view.width() * 5 / 4 || tree.height() > view.height() * 3 / 2;
        is_large && self.scene.spots().len() > 12 && self.room >= 600 && !self.props.compact
    }
}

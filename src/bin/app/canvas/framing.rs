//! How the camera follows the work, the window and the printer.

use refutor::kernel::NodeStatus;
use refutor::render::{Camera, Rect};

use super::CanvasProps;
use super::elements::style;
use super::sheet::{OVERSCAN, Sheet};
use super::stage::Stage;
use crate::prelude::*;

/// A compact canvas scrolls rather than grow taller than this.
const TALLEST_COMPACT: i32 = 560;
/// One that is only to be read has no buttons to keep in sight.
const TALLEST_FIGURE: i32 = 1000;
/// What fits across a sheet of paper.
pub const PRINTED_WIDTH: i32 = 660;

impl Stage {
    /// A tree that is only to be read shrinks a little to fit, and one for a lecture hall grows.
    pub fn adapt_zoom(&mut self) {
        let CanvasProps { large, readonly, compact, .. } = self.props;
        let (least, most) = match (large, compact, readonly) {
            (true, ..) => (100, 160),
            (_, true, true) => (60, 100),
            (_, true, _) => (70, 100),
            (.., true) => (80, 100),
            _ => (100, 100),
        };
        if self.chosen_zoom.is_none() {
            let zoom = self.camera.fitting(self.scene.bounds()).0.clamp(least, most);
            self.camera.zoom_about(zoom, (self.camera.width / 2, 0));
        }
    }

    pub fn adapt_height(&mut self) {
        let tree = self.camera.project(self.scene.bounds());
        let tallest = if self.props.readonly { TALLEST_FIGURE } else { TALLEST_COMPACT };
        self.camera.height = (tree.height() + 16).min(tallest);
        style(&self.sheet.frame, &format!("height:{}px", self.camera.height));
    }

    /// Brings the current card into view, if need be, with room beneath for its next few steps.
    pub fn seek(&mut self, gliding: bool) {
        let Some(spot) = self.scene.spot(self.current) else { return };
        let (view, card, is_free) = (self.camera.view(), spot.rect(), self.pinned.is_none());
        let mut bounds = self.scene.bounds();
        let mut part = Rect { bottom: spot.footprint().bottom, ..card };
        let is_workable =
            spot.state.status == NodeStatus::Open && !self.props.compact && !self.props.readonly;
        if is_workable && self.camera.project(bounds).height() > self.camera.height {
            part.bottom += view.height() / 4;
            bounds = bounds.union(part);
        }
        if is_free {
            self.camera.settle(bounds);
        }
        let mut needed = card;
        if is_free && self.props.readonly {
            // A replay shows both halves of a fork down to their captions.
            let siblings = self.props.tableau.children(self.scene.spots()[spot.parent].id);
            let ends =
                siblings.iter().filter_map(|&id| self.scene.spot(id).filter(|_| spot.depth > 0));
            part.bottom = ends.fold(part.bottom, |low, end| low.max(end.footprint().bottom));
            needed = part;
        }
        if !is_free && !self.is_phone {
            // After a click the tree stays put for as long as some of the new card's first row shows.
            let near = (view.left + view.width() / 2).min(card.right - 40).max(card.left + 40);
            needed = Rect::new(near - 40, spot.y, 80, self.scene.look().row);
            if view.left <= needed.left && needed.right <= view.right {
                part = Rect { bottom: part.bottom, ..needed };
            }
        }
        let (mut goal, view) = (self.camera, self.camera.view());
        let is_aside = card.left < view.left || card.right > view.right;
        if (is_free && is_aside) || (self.is_phone && bounds.width() > view.width()) {
            goal.centre_on(spot.x, 0);
            goal.top = self.camera.top;
        }
        if is_free && !self.is_phone {
            goal.settle(bounds);
        }
        if !view.holds(needed) {
            goal.reveal(part);
        }
        let is_near = goal.window().meets(self.camera.window().grown(self.camera.height));
        if gliding && is_near && goal != self.camera {
            self.destination = Some(goal);
        } else {
            self.camera = goal;
        }
        self.moved = true;
    }

    /// Notes that the camera has been changed.
    pub fn refresh(&mut self) {
        self.moved = true;
    }

    /// Reads the viewport's size. Nothing else does, since that forces a layout.
    pub fn measure(&mut self) {
        self.scrolled();
        let Sheet { frame, viewport, .. } = &self.sheet;
        let (room, width, height) =
            (frame.client_width(), viewport.client_width(), viewport.client_height());
        let is_same = (room, width, height) == (self.room, self.camera.width, self.camera.height);
        if room == 0 || is_same || self.before_print.is_some() {
            return;
        }
        let is_first = self.room == 0;
        if is_first {
            self.camera = Camera::new(width, height);
        }
        let shows_current = |stage: &Self| {
            stage
                .scene
                .spot(stage.current)
                .is_some_and(|spot| stage.camera.view().holds(spot.rect()))
        };
        let was_shown = shows_current(self);
        self.camera.left += (self.camera.width - width) / 2;
        (self.camera.width, self.camera.height, self.moved) = (width, height, true);
        if std::mem::replace(&mut self.room, room) != room {
            self.is_phone = browser::is_phone();
            self.pinned = None;
            self.arrange(true);
        } else if was_shown && !shows_current(self) {
            self.seek(false);
        }
    }

    /// Takes note of a scroll by the user, or of a glide's progress.
    pub fn scrolled(&mut self) {
        if self.moved || self.room == 0 || self.before_print.is_some() {
            return;
        }
        let corner = self.sheet.corner();
        if corner != (self.camera.left, self.camera.top) {
            (self.camera.left, self.camera.top) = corner;
            self.offset = self.sheet.offset(&self.camera);
            self.draw(OVERSCAN);
        }
    }

    /// On paper the whole tree is shown, as wide as the page.
    pub fn print(&mut self, starting: bool) {
        if let Some(camera) = self.before_print.take() {
            self.camera = camera;
        }
        if starting {
            self.before_print = Some(self.camera);
            let bounds = self.scene.bounds();
            self.camera.width = PRINTED_WIDTH;
            self.camera.zoom = self.camera.fitting(bounds).0.clamp(Camera::FARTHEST, 100);
            self.camera.height = self.camera.project(bounds).height() - 1;
            self.camera.settle(bounds);
        }
        (self.moved, self.offset) = (true, (-1, -1));
        self.flush();
    }
}

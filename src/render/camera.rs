//! The window on a scene: pan, zoom and fit.

use super::Rect;
use super::geometry::scale;

/// Kept free around the tree, in screen pixels.
const MARGIN: i32 = 12;

/// Its lengths are screen pixels, and its corner is counted from the scene's origin.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Camera {
    pub left: i32,
    pub top: i32,
    pub width: i32,
    pub height: i32,
    /// In per cent.
    pub zoom: i32,
}

impl Camera {
    pub const FARTHEST: i32 = 5;
    pub const NEAREST: i32 = 300;

    pub fn new(width: i32, height: i32) -> Self {
        Self { left: -width / 2, top: -2 * MARGIN, width, height, zoom: 100 }
    }

    /// The part of the scene that it sees, in the scene's own lengths.
    pub fn view(&self) -> Rect {
        self.window().scaled(100, self.zoom)
    }

    pub fn window(&self) -> Rect {
        Rect::new(self.left, self.top, self.width, self.height)
    }

    /// A part of the scene with its margin, in screen pixels.
    pub fn project(&self, rect: Rect) -> Rect {
        let rect = rect.scaled(self.zoom, 100).grown(MARGIN);
        Rect { top: rect.top - MARGIN, bottom: rect.bottom + MARGIN, ..rect }
    }

    /// Moves with a point of the scene that went from `old` to `new`, which so stays put on the screen.
    pub fn follow(&mut self, old: (i32, i32), new: (i32, i32)) {
        self.left += scale(new.0, self.zoom, 100) - scale(old.0, self.zoom, 100);
        self.top += scale(new.1, self.zoom, 100) - scale(old.1, self.zoom, 100);
    }

    /// Zooms so that what is at this point of the window stays there.
    pub fn zoom_about(&mut self, zoom: i32, (x, y): (i32, i32)) {
        let zoom = zoom.clamp(Self::FARTHEST, Self::NEAREST);
        self.left = scale(self.left + x, zoom, self.zoom) - x;
        self.top = scale(self.top + y, zoom, self.zoom) - y;
        self.zoom = zoom;
    }

    /// The greatest zoom at which the bounds fit across the window, and the same for its height.
    pub fn fitting(&self, bounds: Rect) -> (i32, i32) {
        let across = scale(self.width - 2 * MARGIN - 2, 100, bounds.width());
        (across, scale(self.height - 4 * MARGIN - 2, 100, bounds.height()))
    }

    /// Leaves no needless emptiness: a tree that fits is centred and at the top, and one that does not
    /// fills the window.
    pub fn settle(&mut self, bounds: Rect) {
        let tree = self.project(bounds);
        self.left = match tree.width() - self.width {
            spare @ ..=0 => tree.left + spare / 2,
            excess => self.left.clamp(tree.left, tree.left + excess),
        };
        self.top = self.top.min(tree.bottom - self.height).max(tree.top);
    }

    /// Moves as little as brings the part into view. Of one too large, it shows the upper left.
    pub fn reveal(&mut self, part: Rect) {
        let part = self.project(part);
        self.left = self.left.max(part.right - self.width).min(part.left);
        self.top = self.top.max(part.bottom - self.height).min(part.top);
    }

    pub fn centre_on(&mut self, x: i32, y: i32) {
        self.left = scale(x, self.zoom, 100) - self.width / 2;
        self.top = scale(y, self.zoom, 100) - self.height / 2;
    }
}

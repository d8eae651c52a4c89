//! The lines of a scene as SVG path data: its edges, its cards from afar, and the whole in miniature.

use std::fmt::Write;

use super::geometry::scale;
use super::scene::DROP;
use super::{Rect, Scene, Spot};

/// The edges that pass through `view`, from the corner of `view`, so that the numbers stay small.
pub fn edges(scene: &Scene, view: Rect) -> String {
    let (spots, classic) = (scene.spots(), scene.look().classic);
    let mut path = String::new();
    for spot in spots.iter().skip(1) {
        let parent = &spots[spot.parent];
        let (left, right) = (parent.x.min(spot.x), parent.x.max(spot.x));
        let (top, bottom) = (parent.rect().bottom, spot.y);
        if top == bottom || !view.meets(Rect { left, top, right, bottom }.grown(1)) {
            continue;
        }
        let (from, to, fork) = (parent.x - view.left, spot.x - view.left, bottom - DROP - view.top);
        let (top, bottom) = (top - view.top, bottom - view.top);
        let _ = match (parent.children, classic) {
            (1, _) => write!(path, "M{from} {top}V{bottom}"),
            (_, true) => write!(path, "M{from} {top}V{fork}L{to} {bottom}"),
            (_, false) => write!(path, "M{from} {top}V{}H{to}V{bottom}", fork + 2),
        };
    }
    path
}

/// The boxes of the cards in `view`, from its corner, for when they are too small to read.
pub fn silhouettes(scene: &Scene, view: Rect) -> String {
    let mut path = String::new();
    for rect in scene.spots().iter().map(Spot::rect).filter(|rect| rect.meets(view)) {
        let (x, y, width) = (rect.left - view.left, rect.top - view.top, rect.width());
        let _ = write!(path, "M{x} {y}h{width}v{}h-{width}z", rect.height());
    }
    path
}

/// The whole scene, stretched over a small grid.
pub struct Minimap(pub Rect);

impl Minimap {
    const WIDTH: i32 = 64;
    const HEIGHT: i32 = 44;
    /// Cells left free on each side.
    const MARGIN: i32 = 2;

    /// The grid with its margin, as SVG names it.
    pub fn view_box() -> String {
        let whole = Rect::new(0, 0, Self::WIDTH, Self::HEIGHT).grown(Self::MARGIN);
        format!("{} {} {} {}", whole.left, whole.top, whole.width(), whole.height())
    }

    /// The point of the scene at these fractions of the view box.
    pub fn point(&self, across: f64, down: f64) -> (i32, i32) {
        let along = |share: f64, cells: i32, length: i32| {
            let cell = share * f64::from(cells + 2 * Self::MARGIN) - f64::from(Self::MARGIN);
            (cell / f64::from(cells) * f64::from(length)) as i32
        };
        let (x, y) = (
            along(across, Self::WIDTH, self.0.width()),
            along(down, Self::HEIGHT, self.0.height()),
        );
        (self.0.left + x, self.0.top + y)
    }

    /// The tree's skeleton. It enters each cell once, so its length has a bound whatever the tree's size.
    pub fn path(&self, scene: &Scene) -> String {
        let mut taken = vec![false; ((Self::WIDTH + 1) * (Self::HEIGHT + 1)) as usize];
        let mut path = String::new();
        let mut cells: Vec<(i32, i32)> = Vec::with_capacity(scene.spots().len());
        for spot in scene.spots() {
            let (x, y) = self.cell(spot.x, spot.y);
            cells.push((x, y));
            if !std::mem::replace(&mut taken[(y * (Self::WIDTH + 1) + x) as usize], true) {
                let (from_x, from_y) = cells[spot.parent];
                let _ = write!(path, "M{from_x} {from_y}L{x} {y}");
            }
        }
        path
    }

    /// The cells that a part of the scene covers: at least two each way, so that it can be seen.
    pub fn frame(&self, view: Rect) -> Rect {
        let ((left, top), (right, bottom)) =
            (self.cell(view.left, view.top), self.cell(view.right, view.bottom));
        Rect { left, top, right, bottom }.grown(1)
    }

    fn cell(&self, x: i32, y: i32) -> (i32, i32) {
        let x = scale(x - self.0.left, Self::WIDTH, self.0.width());
        let y = scale(y - self.0.top, Self::HEIGHT, self.0.height());
        (x.clamp(0, Self::WIDTH), y.clamp(0, Self::HEIGHT))
    }
}

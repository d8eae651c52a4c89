//! Where everything stands in the three views, free of any browser, and the same views as documents.
//!
//! A [`Scene`] measures a [`Card`] for each node and places them all. The page draws the cards that its
//! [`Camera`] sees, and the exports draw every one. Lengths are CSS pixels at full size.

mod camera;
mod card;
mod excerpt;
pub mod export;
mod figure;
mod font;
mod geometry;
mod lines;
mod look;
mod outline;
mod scene;
mod setting;
mod tidy;
mod walk;

pub use camera::Camera;
pub use card::{Card, Content, Foot, Item, Row, Size, State};
pub use excerpt::excerpt;
pub use figure::{Above, Figure, Stroke, Style};
pub use geometry::Rect;
pub use look::{Look, View, Wish};
pub use outline::{Minimap, edges, silhouettes};
pub use scene::{Scene, Spot};
pub use setting::{Run, Setting, escape};

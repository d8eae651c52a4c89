//! Line icons on a grid of 24.

use crate::prelude::*;

#[derive(Clone, Copy, PartialEq)]
pub enum Icon {
    Close,
    Plus,
    Minus,
    Up,
    Down,
    Left,
    Right,
    Play,
    Pause,
    Fit,
    Trash,
    Upload,
    Download,
    Settings,
}

pub fn icon(icon: Icon) -> El {
    let path = match icon {
        Icon::Close => "M6 6l12 12M18 6L6 18",
        Icon::Plus => "M12 5v14M5 12h14",
        Icon::Minus => "M5 12h14",
        Icon::Up => "M6 15l6-6 6 6",
        Icon::Down => "M6 9l6 6 6-6",
        Icon::Left => "M15 6l-6 6 6 6",
        Icon::Right => "M9 6l6 6-6 6",
        Icon::Play => "M8 5v14l11-7z",
        Icon::Pause => "M8 5v14M16 5v14",
        Icon::Fit => "M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5",
        Icon::Trash => "M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13",
        Icon::Upload => "M12 15V4M7 9l5-5 5 5M4 16v4h16v-4",
        Icon::Download => "M12 4v11M7 10l5 5 5-5M4 16v4h16v-4",
        Icon::Settings => {
            "M4 7h9M19 7h1M4 17h1M11 17h9M13 7a3 3 0 106 0 3 3 0 10-6 0M5 17a3 3 0 106 0 3 3 0 10-6 0"
        }
    };
    el("svg")
        .class("icon")
        .attr("viewBox", "0 0 24 24")
        .attr("aria-hidden", true)
        .child(el("path").attr("d", path))
}

//! The row of tools under the tree.

use super::commands::Command;
use super::component::Msg;
use super::stage::Stage;
use crate::prelude::*;

const NEXT_OPEN: &str = "M5 4v7a4 4 0 004 4h10M15 11l4 4-4 4";
const TAKE_BACK: &str = "M12 3v7M6 10h12M8 14l8 7M16 14l-8 7";
const FOLD: &str = "M12 3v6M8 6l4 4 4-4M12 21v-6M8 18l4-4 4 4";
const UNFOLD: &str = "M12 3v7M8 7l4-4 4 4M12 21v-7M8 17l4 4 4-4";
const INHERITED: &str = "M3 8h9v8H3zM15.5 12h.5M19.5 12h.5";
const FINISHED: &str = "M12 3v5M5 13l7-5 7 5M5 13v8M16 16l6 5M22 16l-6 5";

pub fn toolbar(stage: &Stage, send: &Callback<Msg>) -> El {
    let order = |command: Command| {
        let send = send.clone();
        move || send.emit(Msg::Tool(command))
    };
    // Where the canvas is narrow, the style sheet hides the words.
    let tool = |command: Command, path: &str, name: &str| {
        let icon = el("svg").class("icon").attr("viewBox", "0 0 24 24").attr("aria-hidden", true);
        ui::button("", order(command))
            .class("quiet")
            .label(name)
            .attr("title", name)
            .child(icon.child(el("path").attr("d", path)))
            .child(span("tool-name").text(name))
    };
    let zoom = |command, icon, name| ui::icon_button(icon, name, order(command)).class("quiet");
    let (tableau, current) = (&stage.props.tableau, stage.current);
    let is_inner = !tableau.is_leaf(current);
    let (path, name) = if stage.is_folded(current) { (UNFOLD, "Unfold") } else { (FOLD, "Fold") };
    let can_take_back = is_inner && !stage.props.readonly;
    div("canvas-tools")
        .class_if(is_inner, "on-inner")
        .role("group")
        .label("Tree tools")
        .child(
            tool(Command::NextOpen, NEXT_OPEN, "Next open branch")
                .flag("disabled", stage.scene.open_count() == 0),
        )
        .maybe(can_take_back.then(|| tool(Command::TakeBack, TAKE_BACK, "Take back from here")))
        .maybe(is_inner.then(|| tool(Command::Fold, path, name)))
        .child(span("spacer"))
        .child(
            tool(Command::FoldInherited, INHERITED, "Fold inherited")
                .class("fold-mode")
                .attr("aria-pressed", stage.fold_inherited)
                .flag("disabled", stage.scene.look().classic),
        )
        .child(
            tool(Command::FoldFinished, FINISHED, "Fold finished")
                .class("fold-mode")
                .attr("aria-pressed", stage.fold_finished),
        )
        .child(zoom(Command::ZoomOut, Icon::Minus, "Zoom out"))
        .child(
            ui::button(format_args!("{}%", stage.camera.zoom), order(Command::ActualSize))
                .class("quiet zoom")
                .attr("title", "Actual size"),
        )
        .child(zoom(Command::ZoomIn, Icon::Plus, "Zoom in"))
        .child(zoom(Command::Fit, Icon::Fit, "Fit"))
}

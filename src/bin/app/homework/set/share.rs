//! The ways in which an assignment goes out.

use std::fmt::Write;

use qrcodegen::{QrCode, QrCodeEcc};
use refutor::homework::{Assignment, file_name};
use refutor::render::escape;

use crate::homework::{parts, routes, store};
use crate::prelude::*;

/// Past this, some mail programs and course sites cut a link.
const SAFE_LINK: usize = 2_000;
/// The blank modules that a scanner needs around the code.
const QUIET_ZONE: i32 = 4;

pub fn share(draft: &Rc<Assignment>) -> Html {
    component::<Share>(Props { draft: draft.clone() })
}

#[derive(Properties, PartialEq)]
struct Props {
    draft: Rc<Assignment>,
}

#[function_component]
fn Share(Props { draft }: &Props) -> Html {
    use_effect_with(draft.clone(), |draft| {
        if !draft.exercises.is_empty() {
            store::mark_shared(draft);
        }
    });
    let page = parts::desk(draft, "share");
    if draft.exercises.is_empty() {
        return page
            .child(ui::note(
                p("There is nothing to share yet. ")
                    .child(ui::link(routes::to("edit", draft), "Add some exercises")),
            ))
            .done();
    }
    let link = router::base() + &draft.route();
    let (source, title) = (escape(&link), escape(draft.name()));
    let frame = format!(
        "<iframe src=\"{source}\" title=\"{title}\" width=\"100%\" height=\"800\" allow=\"clipboard-write\"></iframe>"
    );
    let saved = draft.clone();
    let long = "Some mail programs cut a link as long as this. Post it on the course site, or send the file.";
    let is_local = ["//localhost", "//127.0.0.1"].iter().any(|host| router::base().contains(host));
    let local = "This copy of Refutor runs on your own computer, so the link opens only here. Make it on the site that your students use.";
    let by_link = ui::card("Link")
        .class("stack")
        .child(p("The link holds the whole assignment. After a change, send the new one: students keep their work."))
        .child(parts::copyable("Link for students", &link))
        .child(div("row").child(ui::copy_button("Copy the link", &link)).child(span("muted").text(format!("{} characters", link.len()))))
        .maybe((link.len() > SAFE_LINK).then(|| ui::note(p(long)).class("warn")))
        .maybe(is_local.then(|| ui::note(p(local))));
    let by_file = ui::card("File")
        .class("stack")
        .child(p("Keep this: it is your copy to grade against on any computer. Students can open it too."))
        .child(ui::button("Download the assignment", move || parts::save_assignment(&saved)));
    let by_frame = ui::card("Course site")
        .class("stack")
        .child(parts::copyable("HTML to embed", &frame))
        .child(ui::copy_button("Copy the HTML", &frame));
    let on_paper = ui::card("Paper")
        .class("stack")
        .child(p("The exercises as a sheet, with an answer key if you want one."))
        .child(parts::link_button(&routes::to("print", draft), "Printable sheet"));
    page.child(
        div("hw-editor")
            .child(div("stack").child(by_link).child(by_file).child(by_frame))
            .child(div("stack").child(scannable(draft, &link)).child(on_paper)),
    )
    .done()
}

fn scannable(draft: &Assignment, link: &str) -> El {
    let card = ui::card("QR code").class("stack");
    let Some((size, path)) = qr_outline(link) else {
        return card.child(p("The link is too long for a QR code, which holds 2,953 characters."));
    };
    let file = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 {size} {size}\" shape-rendering=\"crispEdges\">\
         <path fill=\"#fff\" d=\"M0 0h{size}v{size}H0z\"/><path d=\"{path}\"/></svg>"
    );
    let name = file_name(&[draft.name(), "QR"], "svg");
    card.maybe(qr(link)).child(ui::button("Download for a slide", move || {
        browser::download(&name, "image/svg+xml", file.as_bytes())
    }))
}

pub fn qr(link: &str) -> Option<El> {
    let (size, path) = qr_outline(link)?;
    let picture = el("svg").class("hw-qr").role("img").label("QR code of the link");
    Some(picture.attr("viewBox", format!("0 0 {size} {size}")).child(el("path").attr("d", path)))
}

/// The side of the code, and an SVG path of its dark modules.
fn qr_outline(link: &str) -> Option<(i32, String)> {
    let code = QrCode::encode_binary(link.as_bytes(), QrCodeEcc::Low).ok()?;
    let mut path = String::new();
    for y in 0..code.size() {
        for x in (0..code.size()).filter(|&x| code.get_module(x, y)) {
            let _ = write!(path, "M{} {}h1v1h-1z", x + QUIET_ZONE, y + QUIET_ZONE);
        }
    }
    Some((code.size() + 2 * QUIET_ZONE, path))
}

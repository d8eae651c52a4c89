//! Opening a file of work: one that the student saved, or that the panic notice offered.

use refutor::tutor::shelf;

use crate::browser::File;
use crate::prelude::*;

pub fn dialog(close: Callback<()>) -> Html {
    ui::dialog("Open a saved file", move || close.emit(()), component::<Chooser>(()))
}

#[function_component]
fn Chooser() -> Html {
    let refusal = use_state(|| None::<String>);
    let refuse = refusal.setter();
    let open = move |files: Vec<File>| {
        let Some(File { name, bytes }) = files.first() else { return };
        match shelf::read_file(bytes) {
            Ok(saved) => router::go(&saved.route()),
            Err(cause) => refuse.set(Some(format!("{name} does not open: {cause}."))),
        }
    };
    div("stack")
        .child(ui::file_drop("A tableau, or saved work", ".json,application/json", false, open))
        .maybe(refusal.as_ref().map(|cause| ui::alert(p(cause))))
        .done()
}

//! Runs pdflatex on the exports. Without it, or without the packages, these tests say so and pass.

use std::path::PathBuf;
use std::process::Command;

use refutor::kernel::Tableau;
use refutor::render::View;
use refutor::render::export::{Export, Format};
use refutor::syntax::Notation;

use crate::export::export;
use crate::support::play;
use crate::{balanced, chain, forked};

/// How many pages the document has, if TeX is there to tell.
fn pages(name: &str, document: &str) -> Option<usize> {
    let packages = ["bussproofs.sty", "forest.sty", "standalone.cls", "environ.sty"];
    let found = Command::new("kpsewhich").args(packages).output();
    if !found.is_ok_and(|found| found.status.success())
        || Command::new("pdflatex").arg("-v").output().is_err()
    {
        eprintln!("{name}: not compiled, for want of pdflatex or one of {packages:?}");
        return None;
    }
    let folder = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join("latex");
    std::fs::create_dir_all(&folder).unwrap();
    std::fs::write(folder.join(format!("{name}.tex")), document).unwrap();
    let mut pdflatex = Command::new("pdflatex");
    let run =
        pdflatex.args(["-interaction=nonstopmode", "-halt-on-error", name]).current_dir(&folder);
    let output = run.output().unwrap();
    let log = String::from_utf8_lossy(&output.stdout).replace('\n', "");
    assert!(output.status.success(), "{name}: {log}");
    let count = log.split(&format!("{name}.pdf (")).nth(1).and_then(|rest| rest.split(' ').next());
    Some(count.unwrap().parse().unwrap())
}

/// Each kind of rule and symbol, names that TeX would misread, and an idle step.
fn odd() -> Tableau {
    play(
        "∀x1 (Is_red(x1) ↔ Less(x1,plus(is_red,0))), a_1 = bébé, Q_(a_1), Φ(α,ж) ∨ ⊥, ∀x ⊤, ⊤ ⇒ In(c12,times(a0,d))",
        "∀x1 (Is_red(x1) ↔ Less(x1,plus(is_red,0))) @ is_red; ∀x ⊤ @ a0; Q_(a_1) by a_1 = bébé to Q_(bébé); \
         cut a_1 ≠ d; Φ(α,ж) ∨ ⊥",
    )
}

#[test]
fn each_view_compiles_as_a_whole_document() {
    for view in View::ALL {
        let document =
            Export { standalone: true, ..export(view, Format::Latex) }.tableau(&forked()).unwrap();
        assert!(pages(view.key(), &document).is_none_or(|pages| pages == 1));
    }
}

#[test]
fn fragments_with_odd_names_compile_in_every_notation() {
    let mut body = String::new();
    for notation in Notation::ALL {
        for view in View::ALL {
            body += &Export { notation, ..export(view, Format::Latex) }.tableau(&odd()).unwrap();
            body += "\\newpage\n";
        }
    }
    body += &export(View::Blocks, Format::Latex).tableau(&play("⇒", "")).unwrap();
    assert!(body.contains("\\mathit{is\\_red}"));
    let preamble =
        "\\documentclass{article}\\usepackage[paperwidth=90cm,paperheight=20cm]{geometry}";
    let document = format!(
        "{preamble}\\usepackage{{amssymb,bussproofs,forest}}\\begin{{document}}\n{body}\\end{{document}}"
    );
    assert!(pages("odd", &document).is_none_or(|pages| pages == 16));
}

#[test]
fn a_tree_too_large_for_one_box_is_cut_into_parts() {
    for (name, view, tableau) in
        [("wide", View::Blocks, balanced(7)), ("tall", View::Classic, chain(400))]
    {
        let document =
            Export { standalone: true, ..export(view, Format::Latex) }.tableau(&tableau).unwrap();
        let parts = document.matches("% Part ").count();
        assert_eq!(document.matches("(part 2)").count(), 2);
        assert!(pages(name, &document).is_none_or(|pages| pages == parts));
    }
}

use expect_test::expect;
use refutor::formats::TableauFile;
use refutor::jobs::export::Document;
use refutor::jobs::{Json, round_trip};
use refutor::render::View;
use refutor::render::export::{Export, Format, TooLarge};
use refutor::syntax::Notation;
use refutor::transform::to_lk;

use crate::support::play;
use crate::{chain, forked};

pub fn export(view: View, format: Format) -> Export {
    Export { view, format, notation: Notation::Paper, standalone: false }
}

#[test]
fn blocks_as_text_are_indented_only_at_a_fork() {
    expect![[""]].assert_eq(&export(View::Blocks, Format::Text).tableau(&forked()).unwrap());
}

#[test]
fn the_classic_tree_numbers_justifies_and_ticks_its_lines() {
    expect![[""]].assert_eq(&export(View::Classic, Format::Text).tableau(&forked()).unwrap());
}

#[test]
fn lk_as_text_ends_in_the_sequent_and_marks_open_leaves() {
    expect![[""]].assert_eq(&export(View::Lk, Format::Text).tableau(&forked()).unwrap());
}

#[test]
fn a_checked_derivation_is_exported_with_its_weakenings_spelt_out() {
    let derivation = to_lk::derivation(&play("P ∧ Q ⇒ P", "P ∧ Q")).unwrap();
    expect![[""]].assert_eq(&export(View::Lk, Format::Text).derivation(&derivation).unwrap());
}

#[test]
fn blocks_in_latex_follow_the_papers_convention() {
    expect![[""]].assert_eq(&export(View::Blocks, Format::Latex).tableau(&forked()).unwrap());
}

#[test]
fn text_in_the_ascii_notation_is_ascii_throughout() {
    for view in View::ALL {
        let text = Export { notation: Notation::Ascii, ..export(view, Format::Text) }
            .tableau(&forked())
            .unwrap();
        assert!(text.is_ascii() && text.contains("exists x P(x)"), "{text}");
    }
}

#[test]
fn an_svg_carries_its_font_and_escapes_its_operators() {
    for view in View::ALL {
        let export = Export { notation: Notation::Ascii, ..export(view, Format::Svg) };
        let svg = export.tableau(&play("P ∧ (Q ↔ R) ⇒", "P ∧ (Q ↔ R)")).unwrap();
        assert!(
            svg.contains("P &amp; (Q &lt;-&gt; R)") && svg.contains("url(data:font/woff2;base64,")
        );
        assert_eq!(svg.matches('<').count(), svg.matches('>').count());
        assert_eq!(svg.matches("http").count(), 1, "only the namespace");
    }
}

#[test]
fn a_proof_too_large_in_full_is_refused_by_name_and_still_has_a_classic_tree() {
    let tableau = chain(2200);
    for view in [View::Blocks, View::Lk] {
        assert_eq!(export(view, Format::Text).tableau(&tableau), Err(TooLarge::Formulae));
    }
    assert!(TooLarge::Formulae.to_string().contains("limit of 1000000 formulae"));
    assert_eq!(
        export(View::Classic, Format::Text).tableau(&tableau).unwrap().lines().count(),
        2201
    );
}

#[test]
fn the_worker_makes_the_same_document() {
    let export = export(View::Classic, Format::Latex);
    let job = Document { tableau: Json(TableauFile::from(&forked())), export };
    assert_eq!(round_trip(job), Ok(export.tableau(&forked()).unwrap()));
}

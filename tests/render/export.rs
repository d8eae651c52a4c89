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
    expect![[r#"
        ∃x P(x), ∃x Q(x), ¬(∃x P(x) ∧ ∀x P(x))
        │ ∃, b fresh
        P(b), ∃x Q(x), ¬(∃x P(x) ∧ ∀x P(x))
        │ ¬∧
        ├─ P(b), ∃x Q(x), ¬∃x P(x)
        │  │ ¬∃, b
        │  {P(b), ∃x Q(x), ¬∃x P(x), ¬P(b)} ×
        └─ P(b), ∃x Q(x), ¬∀x P(x)
           │ ∃, c fresh
           P(b), Q(c), ¬∀x P(x)
           │ ¬∀, d fresh
           {P(b), Q(c), ¬P(d)} ⊙
    "#]]
    .assert_eq(&export(View::Blocks, Format::Text).tableau(&forked()).unwrap());
}

#[test]
fn the_classic_tree_numbers_justifies_and_ticks_its_lines() {
    expect![[r#"
        1. ∃x P(x) ✓
        2. ∃x Q(x) ✓
        3. ¬(∃x P(x) ∧ ∀x P(x)) ✓
        4. P(b)   (1 ∃, b)
        ├─ 5. ¬∃x P(x)   (3 ¬∧)
        │  6. ¬P(b)   (5 ¬∃, b)
        │  × 4, 6
        └─ 5. ¬∀x P(x) ✓   (3 ¬∧)
           6. Q(c)   (2 ∃, c)
           7. ¬P(d)   (5 ¬∀, d)
           ⊙
    "#]]
    .assert_eq(&export(View::Classic, Format::Text).tableau(&forked()).unwrap());
}

#[test]
fn lk_as_text_ends_in_the_sequent_and_marks_open_leaves() {
    expect![[r#"
        1. ∃x Q(x), P(b) ⇒ ∃x P(x), P(b)   (Ax, Ws, Wd)
        2. ∃x Q(x), P(b) ⇒ ∃x P(x)   (1 ∃d, b)
        3. P(b), Q(c) ⇒ P(d)   (open)
        4. P(b), Q(c) ⇒ ∀x P(x)   (3 ∀d, d)
        5. ∃x Q(x), P(b) ⇒ ∀x P(x)   (4 ∃s, c)
        6. ∃x Q(x), P(b) ⇒ ∃x P(x) ∧ ∀x P(x)   (2, 5 ∧d)
        7. ∃x P(x), ∃x Q(x) ⇒ ∃x P(x) ∧ ∀x P(x)   (6 ∃s, b)
    "#]]
    .assert_eq(&export(View::Lk, Format::Text).tableau(&forked()).unwrap());
}

#[test]
fn a_checked_derivation_is_exported_with_its_weakenings_spelt_out() {
    let derivation = to_lk::derivation(&play("P ∧ Q ⇒ P", "P ∧ Q")).unwrap();
    expect![[r#"
        1. P ⇒ P   (Ax)
        2. P, Q ⇒ P   (1 Ws)
        3. P ∧ Q ⇒ P   (2 ∧s)
    "#]]
    .assert_eq(&export(View::Lk, Format::Text).derivation(&derivation).unwrap());
}

#[test]
fn blocks_in_latex_follow_the_papers_convention() {
    expect![[r#"
        % Needs \usepackage{amssymb,bussproofs}
        \begin{prooftree}
        \rootAtTop
        \def\defaultHypSeparation{\quad$\mid$\quad}
        \AxiomC{$\{P(b),\; \exists x\, Q(x),\; \lnot \exists x\, P(x),\; \lnot P(b)\} \; \times$}
        \RightLabel{${\lnot}{\exists},\ a_{\downarrow} = b$}\UnaryInfC{$P(b),\; \exists x\, Q(x),\; \lnot \exists x\, P(x)$}
        \AxiomC{$\{P(b),\; Q(c),\; \lnot P(d)\} \; \odot$}
        \RightLabel{${\lnot}{\forall},\ a_{\uparrow} = d$}\UnaryInfC{$P(b),\; Q(c),\; \lnot \forall x\, P(x)$}
        \RightLabel{${\exists},\ a_{\uparrow} = c$}\UnaryInfC{$P(b),\; \exists x\, Q(x),\; \lnot \forall x\, P(x)$}
        \RightLabel{${\lnot}{\land}$}\BinaryInfC{$P(b),\; \exists x\, Q(x),\; \lnot (\exists x\, P(x) \land \forall x\, P(x))$}
        \RightLabel{${\exists},\ a_{\uparrow} = b$}\UnaryInfC{$\exists x\, P(x),\; \exists x\, Q(x),\; \lnot (\exists x\, P(x) \land \forall x\, P(x))$}
        \end{prooftree}
    "#]].assert_eq(&export(View::Blocks, Format::Latex).tableau(&forked()).unwrap());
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

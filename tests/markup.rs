//! The markup of the site's prose.

use refutor::words::markup::{Block, Span, blocks, spans};

#[test]
fn lines_join_until_a_blank_one() {
    let source = "## Title\nOne\ntwo.\n\n- a\n  b\n- c\n\n1. d\n> e\n> f\n::example P ⇒ P\n| g | h |\n|---|---|\n| i | j |";
    let expected = [
        Block::Heading(2, "Title"),
        Block::Paragraph("One two.".into()),
        Block::List { numbered: false, items: vec!["a b".into(), "c".into()] },
        Block::List { numbered: true, items: vec!["d".into()] },
        Block::Note("e f".into()),
        Block::Embed("example", "P ⇒ P"),
        Block::Table(vec![vec!["g", "h"], vec!["i", "j"]]),
    ];
    assert_eq!(blocks(source), expected);
}

#[test]
fn marks_inside_mathematics_are_mathematics() {
    let expected = [
        Span::Math("a*b*φ[t/x]"),
        Span::Plain(" → "),
        Span::Strong("$P$"),
        Span::Plain(" costs $5"),
    ];
    assert_eq!(spans("$a*b*φ[t/x]$ → **$P$** costs $5"), expected);
}

#[test]
fn a_link_cannot_leave_the_site() {
    assert_eq!(spans("[rules](#/rules)"), [Span::Link("rules", "#/rules")]);
    for text in ["[a](https://example.org)", "[a](javascript:b)", "<b>a</b>"] {
        assert_eq!(spans(text), [Span::Plain(text)]);
    }
}

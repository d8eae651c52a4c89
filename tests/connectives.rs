//! Takes each connective through the places where the compiler would not miss it.

mod support;

use refutor::analysis::weight;
use refutor::formats::lk::DerivationFile;
use refutor::formats::tptp;
use refutor::kernel::{Branch, Move, NodeId, Rule, Shape, Status, Tableau};
use refutor::render::View;
use refutor::render::export::{Export, Format};
use refutor::search::{Budget, Outcome, settle};
use refutor::syntax::{Connective, Formula, Notation, Sequent, read};
use refutor::transform::{cut, generalized_closure, to_lk};
use refutor::tutor::practice::offered_rules;
use refutor::words::rules::card;
use support::{formula, oracle, sequent};

/// P ∘ Q and its negation, for each connective ∘.
fn samples() -> impl Iterator<Item = Formula> {
    let joined = Connective::ALL.iter().map(|&by| Formula::binary(by, formula("P"), formula("Q")));
    joined.flat_map(|sample| [sample.clone(), sample.negated()])
}

fn asserted(sample: &Formula) -> Sequent {
    Sequent::new(vec![sample.clone()], Vec::new())
}

fn rule(sample: &Formula) -> Rule {
    Rule::of(sample).unwrap()
}

fn branches(sample: &Formula) -> Vec<Vec<Formula>> {
    match Shape::of(sample) {
        Shape::Alpha(results) => vec![results],
        Shape::Beta(left, right) => vec![left, right],
        other => panic!("{sample} has the shape {other:?}"),
    }
}

#[test]
fn the_list_is_in_the_order_of_the_variants() {
    assert!(Connective::ALL.iter().enumerate().all(|(place, &by)| by as usize == place));
}

#[test]
fn each_is_read_back_from_each_notation() {
    for sample in samples() {
        assert_eq!(formula(&sample.to_string()), sample);
        assert_eq!(formula(&sample.text(Notation::Ascii)), sample);
        for notation in Notation::ALL {
            let text = asserted(&sample).text(notation);
            assert_eq!(read::sequent(&text).unwrap().value, asserted(&sample), "{text}");
        }
    }
}

#[test]
fn each_is_read_back_from_tptp() {
    for sequent in samples().map(|sample| asserted(&sample)) {
        assert_eq!(tptp::read(&tptp::write(&sequent)).unwrap(), sequent);
    }
}

#[test]
fn each_rule_is_read_back_from_its_name() {
    for rule in samples().map(|sample| rule(&sample)) {
        for name in [rule.symbol().to_owned(), Notation::Ascii.symbols(rule.symbol())] {
            assert_eq!(serde_json::from_value::<Rule>(name.into()).unwrap(), rule);
        }
    }
}

#[test]
fn the_search_bears_out_each_row_of_the_truth_table() {
    for sample in samples() {
        for row in ["P, Q ⇒", "P ⇒ Q", "Q ⇒ P", "⇒ P, Q"] {
            let row = Sequent::new(sequent(row).block(), vec![sample.clone()]);
            let is_valid = oracle::smallest_countermodel(&row, 1).is_none();
            match settle(&row, &mut Budget::new(Budget::SECOND)) {
                Outcome::Valid(_) if is_valid => {}
                Outcome::Invalid(_) if !is_valid => {}
                outcome => panic!("{row}: {outcome:?}"),
            }
        }
    }
}

#[test]
fn each_rule_makes_a_block_lighter() {
    for sample in samples() {
        for results in branches(&sample) {
            assert!(results.iter().map(weight).sum::<usize>() < weight(&sample), "{sample}");
        }
    }
}

#[test]
fn a_cut_on_each_goes_into_lk_and_can_be_eliminated() {
    for sample in samples() {
        let mut tableau = Tableau::new(sequent("R ∧ S ⇒ R ∧ S"));
        let sides = tableau.apply(NodeId::ROOT, Move::Cut(sample.clone())).unwrap();
        for (side, lemma) in sides.into_iter().zip([sample.clone(), sample.negated()]) {
            for leaf in tableau.apply(side, Move::Expand(lemma)).unwrap() {
                tableau = generalized_closure(&tableau, leaf, &formula("R ∧ S")).unwrap();
            }
        }
        let stored = DerivationFile::from(&to_lk::derivation(&tableau).unwrap());
        assert_eq!(stored.check().err(), None, "{sample}");
        assert_eq!(cut::eliminate(&tableau, 1000).unwrap().status(), Status::Closed, "{sample}");
    }
}

#[test]
fn each_card_shows_what_its_rule_does() {
    let schema = |block: &[Formula]| {
        let listed: Vec<_> = block.iter().map(Formula::to_string).collect();
        format!("Π, {}", listed.join(", ").replace('P', "φ").replace('Q', "ψ"))
    };
    for sample in samples() {
        let card = card(rule(&sample));
        let below: Vec<_> = branches(&sample).iter().map(|results| schema(results)).collect();
        assert_eq!(card.below, below);
        assert_eq!(card.above, schema(&[sample]));
    }
}

#[test]
fn the_rules_page_has_each_card() {
    let lines = include_str!("../static/data/rules.md").lines();
    let cards =
        lines.filter_map(|line| line.strip_prefix("::rules ").or(line.strip_prefix("::added ")));
    let shown: Vec<_> = cards.flat_map(|names| names.split(' ')).collect();
    for rule in Rule::ALL {
        assert!(shown.contains(&rule.symbol()), "{rule:?}");
    }
}

#[test]
fn practice_mode_offers_each_rule_and_the_additions_only_where_they_could_apply() {
    for sample in samples() {
        assert!(offered_rules(&Branch::root(&asserted(&sample))).contains(&rule(&sample)));
    }
    let offered = |root: &str| {
        let rules = offered_rules(&Branch::root(&sequent(root)));
        rules.into_iter().map(Rule::symbol).collect::<Vec<_>>().join(" ")
    };
    assert_eq!(offered("a ≠ b ⇒"), "∧ ¬∧ ∨ ¬∨ → ¬→ ∀ ¬∀ ∃ ¬∃ ¬¬");
    assert_eq!(offered("a = b ⇒ P ∨ (P ↔ Q)"), "∧ ¬∧ ∨ ¬∨ → ¬→ ↔ ¬↔ ∀ ¬∀ ∃ ¬∃ ¬¬ =");
}

#[test]
fn each_symbol_has_a_latex_command() {
    for (sample, notation) in samples().flat_map(|one| Notation::ALL.map(|by| (one.clone(), by))) {
        let export =
            Export { view: View::Blocks, format: Format::Latex, notation, standalone: false };
        let latex = export.tableau(&Tableau::new(asserted(&sample))).unwrap();
        // A character with no command is given by its code, in angle brackets.
        assert!(!latex.contains("\\langle"), "{latex}");
    }
}

#[test]
fn each_symbol_is_in_the_font() {
    for (&by, notation) in Connective::ALL.iter().flat_map(|by| Notation::ALL.map(|one| (by, one)))
    {
        let symbol = notation.connective(by);
        assert!(
            symbol.is_ascii() || include_str!("../scripts/font.py").contains(symbol),
            "{symbol}"
        );
    }
}

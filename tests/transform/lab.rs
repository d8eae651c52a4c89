//! What the lab's page asks of the library.

use refutor::jobs::lab::{FindProof, Lemma, LkLemma, OnDerivation, OnTableau};
use refutor::jobs::{Json, round_trip};
use refutor::kernel::Tableau;
use refutor::lk::{Outline, Rule, Side};
use refutor::tutor::builder::{Offer, offer};
use serde_json::Value;

use crate::proofs::assert_proves;
use crate::support::{formula, sequent, term};

#[test]
fn each_example_replays_and_each_closed_one_passes_through_the_hauptsatz() {
    let examples: Vec<Value> =
        serde_json::from_str(include_str!("../../static/data/lab/examples.json")).unwrap();
    let tableaux = examples
        .iter()
        .map(|example| serde_json::from_value::<Tableau>(example["tableau"].clone()).unwrap());
    let closed: Vec<_> = tableaux.filter(|tableau| tableau.open_leaves().len() == 0).collect();
    assert!(closed.len() >= 10);
    for tableau in closed {
        let made = round_trip(OnTableau(Json(tableau.clone()), Lemma::ToLk)).unwrap();
        let made =
            round_trip(OnDerivation(made.listing.unwrap().json, LkLemma::Hauptsatz)).unwrap();
        assert_proves(&made.tableaux[1].0, tableau.sequent());
        assert_eq!(made.listing.unwrap().cuts, 0);
    }
}

#[test]
fn a_proof_to_start_from_is_found_only_for_a_valid_sequent() {
    let root = sequent("P ∧ Q ⇒ Q");
    assert_proves(&round_trip(FindProof(root.clone())).unwrap().tableaux[0].0, &root);
    let why = round_trip(FindProof(sequent("P ⇒ Q"))).err().unwrap();
    assert!(why.to_string().contains("countermodel"));
}

#[test]
fn a_click_offers_the_axiom_the_rule_or_the_rewritings() {
    let outline =
        Outline::new(&sequent("A ∧ B, ∀x P(x), a = b ⇒ A ∧ B, ∀x P(x) → A, ∀x Q(x), Q(a), C"));
    let click = |side, text| offer(&outline.goals()[0], side, &formula(text));
    assert!(matches!(click(Side::Left, "A ∧ B"), Offer::Apply(by) if by.rule == Rule::Axiom));
    assert!(
        matches!(click(Side::Right, "∀x P(x) → A"), Offer::Apply(by) if by.rule.name() == "→d")
    );
    assert!(
        matches!(click(Side::Left, "∀x P(x)"), Offer::Term(_, terms) if terms == [term("a"), term("b")])
    );
    assert!(matches!(click(Side::Right, "∀x Q(x)"), Offer::Term(_, terms) if terms == [term("c")]));
    assert_eq!(click(Side::Right, "C"), Offer::Rewritings(Vec::new()));
    let Offer::Rewritings(ways) = click(Side::Right, "Q(a)") else { panic!("an atom has no rule") };
    let mut next = outline.clone();
    next.apply(0, ways[0].clone()).unwrap();
    assert!(next.goals()[1].holds(Side::Right, &formula("Q(b)")));
}

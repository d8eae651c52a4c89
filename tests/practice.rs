//! Practice mode accepts every right answer, and names the common slips.

mod support;

use refutor::kernel::{Branch, NodeId, Rule, Shape, Tableau};
use refutor::random::Random;
use refutor::syntax::Formula;
use refutor::tutor::exercise::{Exercise, Options, Work};
use refutor::tutor::practice::{
    Answer, check_completed, check_pair, check_results, check_rule, submit,
};
use refutor::tutor::session::Session;
use refutor::words::Slip;
use support::generate::{self, FRAGMENTS};
use support::{action, formula, play};

fn name<T>(answer: Result<T, Slip>) -> &'static str {
    answer.err().map_or("right", |slip| slip.name())
}

/// `|` parts the branches, and `;` the formulae of one.
fn written(text: &str) -> Vec<Vec<Formula>> {
    text.split('|').map(|branch| branch.split(';').map(formula).collect()).collect()
}

fn last_branch(root: &str, moves: &str) -> Branch {
    let tableau = play(root, moves);
    tableau.branch(tableau.nodes().last().unwrap()).clone()
}

#[test]
fn a_wrong_rule_is_named_for_what_it_is() {
    for (principal, rule, slip) in [
        ("(P ∧ Q) → R", "→", "right"),
        ("(P ∧ Q) → R", "∧", "Wrong main connective."),
        ("∀x P(x) → Q", "∀", "Wrong main connective."),
        ("∀x (P(x) → Q(x))", "→", "Wrong main connective."),
        ("¬((P ∨ Q) ∧ R)", "¬∨", "Wrong main connective."),
        ("¬(P ∧ Q)", "∧", "Lost negation."),
        ("¬∀x P(x)", "∀", "Lost negation."),
        ("¬P ∧ Q", "¬∧", "One negation too many."),
        ("P ∧ Q", "∨", "Not this rule."),
        ("¬P", "¬¬", "A literal has no rule."),
    ] {
        let answer = check_rule(&formula(principal), Rule::from_symbol(rule).unwrap());
        assert_eq!(name(answer), slip, "{rule} on {principal}");
    }
}

#[test]
fn wrong_results_are_named_for_what_they_are() {
    for (step, results, slip) in [
        ("P ∧ Q", "Q; P", "right"),
        ("P → Q", "Q | ¬P", "right"),
        ("P ∨ P", "P | P", "right"),
        ("P ↔ Q", "¬Q; ¬P | P; Q", "right"),
        ("∀x P(x) @ a", "∀x P(x); P(a)", "right"),
        ("∀x ∃y R(x,y) @ f(a)", "∃z R(f(a),z)", "right"),
        ("P ∧ Q", "P | Q", "Branching instead of stacking."),
        ("¬(P ∨ Q)", "¬P | ¬Q", "Branching instead of stacking."),
        ("P ∨ Q", "P; Q", "Stacking instead of branching."),
        ("¬(P ∧ Q)", "¬P; ¬Q", "Stacking instead of branching."),
        ("P → Q", "P | Q", "Lost negation."),
        ("¬(P → Q)", "P; Q", "Lost negation."),
        ("¬∃x P(x) @ a", "P(a)", "Lost negation."),
        ("¬∀x ¬P(x) @ b", "¬P(b)", "Lost negation."),
        ("¬(P → Q)", "¬P; ¬Q", "One negation too many."),
        ("¬P → Q", "P | Q", "Two steps in one."),
        ("∀x (P(x) → Q(x)) @ a", "P(a) → Q(x)", "Partial substitution."),
        ("¬∃x R(x,f(x)) @ a", "¬R(a,f(x))", "Partial substitution."),
        ("∀x R(x,x) @ a", "R(a,b)", "Another term crept in."),
        ("∀x P(x) @ a", "∀x P(a)", "The quantifier must go."),
        ("(P ∧ Q) → R", "P → R; Q → R", "Rule applied inside a formula."),
        ("∀x P(x) → Q", "P(a) → Q", "Rule applied inside a formula."),
        ("¬¬P ∨ Q", "P ∨ Q", "Rule applied inside a formula."),
        ("∀x ∃y R(x,y) @ a", "∀x R(x,b)", "Rule applied inside a formula."),
        ("(P ∧ Q) → R", "P; Q → R", "Wrong main connective."),
        ("(P ∨ Q) ∧ R", "P | Q ∧ R", "Wrong main connective."),
        ("¬(P ∨ Q)", "¬P ∧ ¬Q", "The parts are still joined."),
        ("P → Q", "¬P ∨ Q", "The parts are still joined."),
        ("(P ∧ Q) → R", "¬P ∧ Q | R", "Lost brackets."),
        ("¬(R → (¬P ∨ Q))", "R; ¬¬P ∨ Q", "Lost brackets."),
        ("P ∧ Q", "P; R", "Not a result of this rule."),
        ("P ∧ Q", "P", "Something is missing."),
        ("P ↔ Q", "P; ¬Q | ¬P; Q", "Something is missing."),
    ] {
        assert_eq!(
            name(check_results(&action(step), &written(results))),
            slip,
            "{step}: {results}"
        );
    }
}

#[test]
fn only_the_kernels_results_are_accepted() {
    let mut random = Random::new(3);
    for round in 0..1500 {
        let fragment = FRAGMENTS[round % FRAGMENTS.len()];
        let tableau = Tableau::new(generate::sequent(&mut random, fragment, 3));
        let Some(step) = generate::legal_move(&mut random, tableau.branch(NodeId::ROOT)) else {
            continue;
        };
        let mut results = match Shape::of(step.formula()) {
            Shape::Alpha(parts) => vec![parts],
            Shape::Beta(left, right) => vec![right, left],
            Shape::Gamma(scope) | Shape::Delta(scope) => {
                vec![vec![scope.instance(step.term().unwrap())]]
            }
            Shape::Literal => unreachable!(),
        };
        assert_eq!(check_results(&step, &results), Ok(()));
        let wrong = if random.one_in(2) {
            results[0][0].negated()
        } else {
            generate::formula(&mut random, fragment, 3)
        };
        if !results.concat().contains(&wrong) && wrong != *step.formula() {
            results[0][0] = wrong;
            assert!(!check_results(&step, &results).unwrap_err().explain().is_empty());
        }
    }
}

#[test]
fn only_a_clashing_pair_closes() {
    for (first, second, textbook, slip) in [
        ("¬P(a)", Some("P(a)"), false, "right"),
        ("a ≠ a", None, false, "right"),
        ("⊥", None, false, "right"),
        ("P ∧ Q", Some("¬(P ∧ Q)"), true, "right"),
        ("P ∧ Q", Some("¬(P ∧ Q)"), false, "Only literals close a block."),
        ("¬P", Some("¬¬P"), false, "Only literals close a block."),
        ("P(a)", Some("¬P(b)"), false, "The terms differ."),
        ("a = b", Some("b ≠ a"), false, "The terms differ."),
        ("P", Some("¬Q"), false, "These two do not clash."),
        ("P", None, false, "It takes two."),
    ] {
        let answer = check_pair(&formula(first), second.map(formula).as_ref(), textbook);
        assert_eq!(name(answer), slip, "{first} with {second:?}");
    }
}

#[test]
fn a_block_is_declared_completed_only_when_it_is() {
    for (root, moves, slip) in [
        ("∀x P(x) ⇒ Q", "∀x P(x) @ a0", "right"),
        ("∀x P(x) ⇒ Q(a)", "∀x P(x) @ a", "An instance is still owed."),
        ("P ∨ Q ⇒", "", "Not completed yet."),
        ("P ⇒ P", "", "Look at the block again."),
        ("∀x P(f(x)) ⇒", "∀x P(f(x)) @ a0", "Instances are owed without end."),
        ("a = b, P(a) ⇒ P(b)", "", "The equations have more to say."),
    ] {
        assert_eq!(name(check_completed(&last_branch(root, moves))), slip, "{root}");
    }
}

/// The slip of an answer about a formula of the root block, or else how many steps it makes.
fn handed_in(
    root: &str,
    textbook: bool,
    principal: &str,
    answer: Answer,
) -> Result<usize, &'static str> {
    let options = Options { practice: true, textbook, ..Options::default() };
    let exercise = Exercise { options, ..support::sequent(root).into() };
    let mut session = Session::new(exercise.into(), &Work::default()).unwrap();
    let action = submit(&session, NodeId::ROOT, &formula(principal), &answer);
    session.act(action.map_err(|rejection| rejection.slip.unwrap_or("uncounted"))?).unwrap();
    Ok(session.tableau().step_count())
}

fn typed(term: &str, branches: &[&str]) -> Answer {
    Answer::Results {
        term: term.into(),
        branches: branches.iter().map(|&text| text.into()).collect(),
    }
}

#[test]
fn a_wrong_pair_is_rejected_though_another_clashes() {
    let pair = |other| handed_in("P, Q ⇒ P, R", false, "P", Answer::Pair(Some(formula(other))));
    assert_eq!(pair("¬R"), Err("These two do not clash."));
    assert_eq!(pair("¬P"), Ok(0));
}

#[test]
fn a_rule_on_a_closed_block_does_not_give_the_pair_away() {
    assert_eq!(
        handed_in("P, Q ∧ R ⇒ P", false, "Q ∧ R", typed("", &["Q, R"])),
        Err("Look at the block again.")
    );
}

#[test]
fn copying_the_rest_of_the_block_is_not_counted_as_a_slip() {
    let answer = |result| handed_in("P ∧ Q, R ⇒", false, "P ∧ Q", typed("", &[result]));
    assert_eq!(answer("P, Q, R"), Err("uncounted"));
    assert_eq!(answer("P, Q, S"), Err("Not a result of this rule."));
}

#[test]
fn results_are_read_as_generously_as_exercises() {
    let gamma = "∀x (F(x) → G(x))";
    let answer =
        |term, result| handed_in("∀x (F(x) → G(x)) ⇒ G(a)", false, gamma, typed(term, &[result]));
    assert_eq!(answer("a", "Fa -> Ga"), Ok(1));
    assert_eq!(answer("a", "Fa -> Gx"), Err("Partial substitution."));
    assert_eq!(answer("a", "Fa ->"), Err("uncounted"));
    assert_eq!(answer("a", " "), Err("uncounted"));
    assert_eq!(answer("c", "Fc -> Gc"), Err(Slip::ILLEGAL_MOVE));
    assert_eq!(
        handed_in("∃x P(x) ⇒ Q(b)", false, "∃x P(x)", typed("b", &["P(b)"])),
        Err(Slip::STALE_WITNESS)
    );
}

#[test]
fn chains_runs_and_compound_pairs_take_the_textbook_rules() {
    for (root, principal, answer, steps) in [
        ("P ∧ Q ∧ R ⇒", "P ∧ Q ∧ R", typed("", &["P, Q, R"]), 2),
        ("P ∨ Q ∨ R ⇒", "P ∨ Q ∨ R", typed("", &["P", "Q; R"]), 2),
        ("∃x ∃y R(x,y) ⇒", "∃x ∃y R(x,y)", typed("b, c", &["R(b,c)"]), 2),
        ("P ∧ Q ⇒ P ∧ Q", "P ∧ Q", Answer::Pair(Some(formula("¬(P ∧ Q)"))), 2),
    ] {
        assert!(handed_in(root, false, principal, answer.clone()).is_err(), "{root}");
        assert_eq!(handed_in(root, true, principal, answer), Ok(steps), "{root}");
    }
}

#[test]
fn a_rewriting_is_checked_by_the_kernel() {
    let rewrite = |result: &str| {
        let answer = Answer::Rewrite { equation: formula("a = b"), result: result.into() };
        handed_in("a = b, R(a,a) ⇒", false, "R(a,a)", answer)
    };
    assert_eq!((rewrite("R(a,b)"), rewrite("R(a,c)")), (Ok(1), Err(Slip::ILLEGAL_MOVE)));
}

//! Closed tableaux to try the constructions on.

use std::sync::LazyLock;

use refutor::kernel::{Branch, Move, Shape, Status, Tableau};
use refutor::random::Random;
use refutor::syntax::{Formula, Kind, Name, Sequent, Term};

use crate::support::generate::{self, FRAGMENTS, Fragment};
use crate::support::{formula, shared_cases};

/// Seeded closed tableaux of every fragment, many with nested cuts. `REFUTOR_FUZZ` multiplies their number.
pub static RANDOM: LazyLock<Vec<Tableau>> = LazyLock::new(|| {
    let factor: u64 = std::env::var("REFUTOR_FUZZ").map_or(1, |factor| factor.parse().unwrap());
    let attempt = |seed: u64| {
        let mut random = Random::new(seed);
        let fragment = FRAGMENTS[seed as usize % FRAGMENTS.len()];
        let sequent = match random.below(4) {
            0 => generate::sequent(&mut random, fragment, 2),
            1 if fragment >= Fragment::Identity => of_equations(&mut random),
            _ => nearly_valid(&mut random, fragment),
        };
        close(&mut random, sequent, fragment)
    };
    let all: Vec<_> = (0..600 * factor).filter_map(attempt).collect();
    assert!(all.len() > 150, "only {} tableaux closed", all.len());
    all
});

/// The closed tableaux among the further test problems.
pub fn shared() -> Vec<Tableau> {
    let closed = shared_cases("tableaux.jsonl").into_iter();
    let closed = closed.filter(|case| case["expect"]["status"] == "closed");
    closed.map(|case| serde_json::from_value(case["tableau"].clone()).unwrap()).collect()
}

/// The kernel's verdict on the stored steps.
#[track_caller]
pub fn assert_proves(tableau: &Tableau, sequent: &Sequent) {
    let again = Tableau::replay(tableau.sequent().clone(), &tableau.steps()).unwrap();
    assert_eq!(again.status(), Status::Closed);
    assert!(again.sequent().has_sides_of(sequent), "{} is not {sequent}", again.sequent());
}

pub fn json(tableau: &Tableau) -> String {
    serde_json::to_string(tableau).unwrap()
}

fn nearly_valid(random: &mut Random, fragment: Fragment) -> Sequent {
    let common = generate::formula(random, fragment, 2);
    Sequent::new(vec![common.clone(), generate::formula(random, fragment, 1)], vec![common])
}

fn of_equations(random: &mut Random) -> Sequent {
    let sequents = [
        "a = b, b = c, P(a) ⇒ P(c)",
        "a = b ⇒ f(a) = f(b)",
        "a = b, P(f(a)) ⇒ ∃x (x = b ∧ P(f(b)))",
        "f(a) = a, R(a,a) ⇒ R(f(a),f(a))",
        "∀x x = a, P(b) ⇒ P(a)",
    ];
    random.pick(&sequents).parse().unwrap()
}

fn close(random: &mut Random, sequent: Sequent, fragment: Fragment) -> Option<Tableau> {
    let mut tableau = Tableau::new(sequent);
    let mut cuts = random.below(4);
    for _ in 0..60 {
        let Some(leaf) = tableau.open_leaves().next_back() else { return Some(tableau) };
        let branch = tableau.branch(leaf);
        let action = if cuts > 0 && random.one_in(2) {
            cuts -= 1;
            Move::Cut(lemma(random, branch, fragment))
        } else {
            let newest = random.one_in(2).then(|| on_newest(random, branch)).flatten();
            let rewriting = random.one_in(2).then(|| rewriting(random, branch)).flatten();
            (newest.or(rewriting).or_else(|| generate::legal_move(random, branch)))
                .or_else(|| self::rewriting(random, branch))?
        };
        tableau.apply(leaf, action).ok()?;
    }
    None
}

fn lemma(random: &mut Random, branch: &Branch, fragment: Fragment) -> Formula {
    let mut parts = Vec::new();
    for formula in branch.block() {
        formula.each_subformula(&mut |part| parts.extend(part.is_sentence().then(|| part.clone())));
    }
    let foreign = ["∀x P(g(x))", "∃x R(x,c)", "P(g(d))", "a = c", "b = a", "a ≠ a", "f(b) = f(b)"];
    match random.below(4) {
        0 if fragment >= Fragment::Identity => formula(random.pick::<&str>(&foreign)),
        1 | 2 if !parts.is_empty() => random.pick(&parts).clone(),
        _ => generate::formula(random, fragment, 2),
    }
}

/// A move on what the last step brought, so that cut formulae are often principal on both sides.
fn on_newest(random: &mut Random, branch: &Branch) -> Option<Move> {
    let newest = branch.added().first()?.clone();
    match Shape::of(&newest) {
        Shape::Literal => None,
        Shape::Alpha(_) | Shape::Beta(..) => Some(Move::Expand(newest)),
        Shape::Delta(_) => Some(Move::Instantiate(newest, branch.fresh_witness())),
        Shape::Gamma(_) => {
            let mut terms = vec![Term::constant(Name::a0())];
            for formula in branch.block() {
                formula.each_term(&mut |term| terms.extend(term.is_closed().then(|| term.clone())));
            }
            Some(Move::Instantiate(newest, random.pick(&terms).clone()))
        }
    }
}

fn rewriting(random: &mut Random, branch: &Branch) -> Option<Move> {
    let mut moves = Vec::new();
    for equation in branch.block() {
        let Kind::Equal(s, t) = equation.kind() else { continue };
        for literal in branch.block().filter(|formula| formula.is_literal()) {
            let (old, new) = *random.pick(&[(s, t), (t, s)]);
            let result = literal
                .replace_terms(&mut |term| (term == old && !random.one_in(4)).then(|| new.clone()));
            if !branch.holds(&result) && result.nesting() < 6 {
                let (literal, equation) = (literal.clone(), equation.clone());
                moves.push(Move::Rewrite { literal, equation, result });
            }
        }
    }
    (!moves.is_empty()).then(|| random.pick(&moves).clone())
}

/// A cut whose left side is one branch of `length` steps, and uses the cut formula at its very end.
pub fn long_with_a_cut(length: usize) -> Tableau {
    let root = "∀x ∃y R(x,y), P → Q, ¬P → Q ⇒ Q";
    let mut tableau = crate::support::play(root, "cut P; 2: ¬P → Q; 3: ¬¬P");
    let mut leaf = tableau.open_leaves().next().unwrap();
    let (serial, mut last) = (formula("∀x ∃y R(x,y)"), Term::constant(Name::a0()));
    for name in Name::witnesses().take(length / 2) {
        leaf = tableau.apply(leaf, Move::Instantiate(serial.clone(), last)).unwrap()[0];
        last = Term::constant(name);
        let delta = tableau.branch(leaf).added()[0].clone();
        leaf = tableau.apply(leaf, Move::Instantiate(delta, last.clone())).unwrap()[0];
    }
    tableau.apply(leaf, Move::Expand(formula("P → Q"))).unwrap();
    tableau
}

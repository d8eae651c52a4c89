//! Random formulae, sequents and legal moves.

use refutor::kernel::{Branch, Move, Shape, Status, Tableau};
use refutor::random::Random;
use refutor::syntax::{Connective, Formula, Kind, Name, Quantifier, Scope, Sequent, Term};

/// Each fragment holds the ones before it.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Fragment {
    Propositional,
    Monadic,
    Relational,
    Identity,
    Functions,
}

pub const FRAGMENTS: [Fragment; 5] = [
    Fragment::Propositional,
    Fragment::Monadic,
    Fragment::Relational,
    Fragment::Identity,
    Fragment::Functions,
];

pub fn formula(random: &mut Random, fragment: Fragment, depth: usize) -> Formula {
    under(random, fragment, depth, 0)
}

pub fn sequent(random: &mut Random, fragment: Fragment, depth: usize) -> Sequent {
    let premises = (0..random.below(4)).map(|_| formula(random, fragment, depth)).collect();
    let conclusions =
        (0..*random.pick(&[0, 1, 1, 1, 1, 2])).map(|_| formula(random, fragment, depth)).collect();
    Sequent::new(premises, conclusions)
}

/// An α, β, δ or owed γ move, if the branch has one.
pub fn legal_move(random: &mut Random, branch: &Branch) -> Option<Move> {
    let reductions = branch.block().filter_map(|formula| match Shape::of(formula) {
        Shape::Alpha(_) | Shape::Beta(..) => Some(Move::Expand(formula.clone())),
        Shape::Delta(_) => Some(Move::Instantiate(formula.clone(), branch.fresh_witness())),
        Shape::Gamma(_) | Shape::Literal => None,
    });
    let instances =
        branch.owed().take(6).map(|(formula, term)| Move::Instantiate(formula.clone(), term));
    let moves: Vec<_> = reductions.chain(instances).collect();
    (!moves.is_empty()).then(|| random.pick(&moves).clone())
}

/// Tries that many random legal moves, and stops once the tableau is closed or completed open.
pub fn play(random: &mut Random, tableau: &mut Tableau, moves: usize) {
    for _ in 0..moves {
        if tableau.status() != Status::Unfinished {
            return;
        }
        let leaf = *random.pick(&tableau.open_leaves().collect::<Vec<_>>());
        if let Some(action) = legal_move(random, tableau.branch(leaf)) {
            tableau.apply(leaf, action).unwrap();
        }
    }
}

fn under(random: &mut Random, fragment: Fragment, depth: usize, bound: usize) -> Formula {
    if depth == 0 || random.one_in(7) {
        return atom(random, fragment, bound);
    }
    // Conditionals are the commonest in exercises, so they come twice as often.
    let twice = |&by| std::iter::repeat_n(by, if by == Connective::Implies { 2 } else { 1 });
    let connectives: Vec<_> = Connective::ALL.iter().flat_map(twice).collect();
    let others = if fragment == Fragment::Propositional { 2 } else { 6 };
    let choice = random.below(connectives.len() + others);
    let mut part = |bound| under(random, fragment, depth - 1, bound);
    match choice.checked_sub(connectives.len()) {
        None => Formula::binary(connectives[choice], part(bound), part(bound)),
        Some(0..2) => part(bound).negated(),
        Some(other) => {
            let quantifier = if other < 4 { Quantifier::Forall } else { Quantifier::Exists };
            Formula::quantified(
                quantifier,
                Scope::new(Name::new(["x", "y", "z"][bound % 3]), part(bound + 1)),
            )
        }
    }
}

fn atom(random: &mut Random, fragment: Fragment, bound: usize) -> Formula {
    if random.one_in(40) {
        return Formula::new(random.pick(&[Kind::Top, Kind::Bottom]).clone());
    }
    if fragment == Fragment::Propositional || random.one_in(10) {
        return Formula::atom(Name::new(random.pick::<&str>(&["A", "B", "C"])), Vec::new());
    }
    let choice = random.below(4);
    let mut term = || argument(random, fragment, bound);
    match choice {
        0 if fragment >= Fragment::Relational => {
            Formula::atom(Name::new("R"), vec![term(), term()])
        }
        1 if fragment >= Fragment::Identity => Formula::new(Kind::Equal(term(), term())),
        _ => Formula::atom(Name::new(["P", "Q"][choice % 2]), vec![term()]),
    }
}

fn argument(random: &mut Random, fragment: Fragment, bound: usize) -> Term {
    if fragment == Fragment::Functions && random.one_in(4) {
        Term::apply(Name::new("f"), vec![argument(random, fragment, bound)])
    } else if bound > 0 && !random.one_in(5) {
        Term::variable(random.below(bound))
    } else {
        Term::constant(Name::new(random.pick::<&str>(&["a", "a", "b"])))
    }
}

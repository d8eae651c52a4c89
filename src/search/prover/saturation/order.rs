//! The Knuth–Bendix order with all weights 1, and the literals that it lets inferences use.

use crate::search::prover::bank::{Bank, Head, Id};
use crate::search::prover::clauses::Literal;

/// Whether `s` is greater than `t` under every substitution.
pub fn exceeds(bank: &Bank, s: Id, t: Id) -> bool {
    let (left, right) = (&bank[s], &bank[t]);
    if s == t || left.size < right.size || !covers_variables(bank, s, t) {
        return false;
    }
    if left.size > right.size {
        return true;
    }
    if left.head != right.head {
        let is_variable = |head| matches!(head, Head::Free(_));
        return !is_variable(left.head) && (left.arity, left.head) > (right.arity, right.head);
    }
    let differing = bank.parts(s).iter().zip(bank.parts(t)).find(|(a, b)| a != b);
    differing.is_some_and(|(&a, &b)| exceeds(bank, a, b))
}

/// Whether each variable occurs in `s` as often as in `t`. One numbered 64 or more is taken not to.
fn covers_variables(bank: &Bank, s: Id, t: Id) -> bool {
    let count = bank[t].free as usize;
    if count == 0 || count > bank[s].free as usize || count > 64 {
        return count == 0;
    }
    let mut balance = [0i32; 64];
    for (term, sign) in [(s, 1), (t, -1)] {
        bank.walk(term, &mut |part| {
            if let Head::Free(number @ 0..64) = bank[part].head {
                balance[number as usize] += sign;
            }
            bank[part].free > 0
        });
    }
    balance[..count].iter().all(|&surplus| surplus >= 0)
}

fn outranks(bank: &Bank, one: Literal, other: Literal) -> bool {
    match (bank.sides(one.atom), bank.sides(other.atom)) {
        (None, None) => exceeds(bank, one.atom, other.atom),
        (Some(these), Some(those)) => {
            these.iter().any(|&side| those.iter().all(|&term| exceeds(bank, side, term)))
        }
        (these, _) => these.is_none(),
    }
}

/// When a negative literal is selected, to be resolved before anything else happens to its clause.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Selection {
    /// Reasons forwards from the facts.
    Always,
    /// Lets the order decide, which ends on more problems.
    WhenMaximal,
}

/// The places of the literals that inferences may use.
pub fn eligible(bank: &mut Bank, literals: &[Literal], selection: Selection) -> Vec<usize> {
    bank.work += 4 * (literals.len() as u64).pow(2);
    let is_maximal =
        |&place: &usize| !literals.iter().any(|&other| outranks(bank, other, literals[place]));
    let maximal: Vec<_> = (0..literals.len()).filter(is_maximal).collect();
    let selectable = (0..literals.len()).filter(|place| {
        !literals[*place].positive && (selection == Selection::Always || maximal.contains(place))
    });
    // The literal with most symbols has fewest partners.
    let symbols = |&place: &usize| {
        let mut count = 0;
        bank.walk(literals[place].atom, &mut |part| {
            count += if let Head::Free(_) = bank[part].head { 1 } else { 3 };
            true
        });
        count
    };
    selectable.rev().max_by_key(symbols).map_or(maximal.clone(), |place| vec![place])
}

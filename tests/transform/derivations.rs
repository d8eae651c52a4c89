//! Derivations that no tableau gave: grown at random from the axioms down, as LK allows them.

use refutor::formats::lk::DerivationFile;
use refutor::limits::MAX_STEPS;
use refutor::lk::{Derivation, Inference, Line, Placed, Rule, Side, placed, sequent_of};
use refutor::random::Random;
use refutor::syntax::{Formula, Sequent};
use refutor::transform::from_lk;

use crate::proofs::assert_proves;
use crate::support::lk::derive;
use crate::support::{formula, fuzz, sample, term};

const TERMS: [&str; 5] = ["a", "b", "a0", "f(a)", "f(b)"];

fn small_formula(random: &mut Random) -> Formula {
    let shape =
        random.pick(&["P(S)", "R(S,T)", "P(S) ∧ P(T)", "∀x R(x,S)", "∃x P(x)", "¬P(S)", "S = T"]);
    formula(
        &shape.replace('S', random.pick::<&str>(&TERMS)).replace('T', random.pick::<&str>(&TERMS)),
    )
}

/// An inference that fits some formulae of the lines.
fn inference(random: &mut Random, lines: [&Sequent; 2], bound: &str) -> Option<Inference> {
    let [one, other] = lines.map(|line| random.pick(&placed(line).collect::<Vec<_>>()).clone());
    let side = *random.pick(&[Side::Left, Side::Right]);
    let (side, text, on) = match random.below(8) {
        0 => return Some(Inference::new(Rule::Weakening(side), small_formula(random))),
        1 | 2 => return Some(Inference::new(Rule::Cut, one.1)),
        3 => (side, format!("¬({})", one.1), None),
        4 => (
            side,
            format!("({}) {} ({})", one.1, random.pick(&["∧", "∨", "→", "↔"]), other.1),
            None,
        ),
        _ => {
            let on = term(random.pick::<&str>(&TERMS));
            let body = one
                .1
                .replace_terms(&mut |part| (*part == on && !random.one_in(6)).then(|| term(bound)));
            (one.0, format!("{}{bound} ({body})", random.pick(&["∀", "∃"])), Some(on))
        }
    };
    let principal = formula(&text);
    let rule = Rule::of(side, &principal).filter(|_| text.len() < 90)?;
    Some(Inference { term: on, ..Inference::new(rule, principal) })
}

/// The derivation with one more inference, unless the checker refuses it. Premises are shared, are weakened to fit,
/// and sometimes keep a principal or an active formula.
fn grown(random: &mut Random, old: &Derivation) -> Option<Derivation> {
    let (mut new, count) = (old.clone(), old.lines().len());
    let mut from = vec![count - 1, random.below(count)];
    from.rotate_left(random.below(2));
    let lines = [from[0], from[1]].map(|line| &old.lines()[line].sequent);
    let inference = inference(random, lines, &format!("v{count}"))?;
    let schema = inference.schema().ok()?;
    from.truncate(schema.active.len());
    let mut context: Vec<Placed> =
        schema.principal.iter().filter(|_| random.one_in(4)).cloned().collect();
    for (line, active) in lines.iter().zip(&schema.active) {
        context.extend(placed(line).filter(|item| !active.contains(item) || random.one_in(8)));
    }
    for (line, active) in from.iter_mut().zip(&schema.active) {
        *line = new.weaken(*line, active).ok()?;
        if inference.rule != Rule::Cut {
            *line = new.weaken(*line, &context).ok()?;
        }
    }
    let sequent = sequent_of(schema.principal.into_iter().chain(context));
    new.add(Line { sequent, inference, from }).ok().map(|_| new)
}

#[test]
fn random_derivations_become_tableaux_and_lose_their_cuts() {
    let factor: u64 = std::env::var("REFUTOR_FUZZ").map_or(1, |factor| factor.parse().unwrap());
    let (mut cuts, mut critical) = (0, 0);
    for seed in 0..120 * factor {
        let mut random = Random::new(seed);
        let axioms = [(); 3].map(|()| format!("{0} ⇒ {0} | Ax", small_formula(&mut random)));
        let mut derivation = derive(&axioms.join(";"));
        for _ in 0..14 {
            derivation = grown(&mut random, &derivation).unwrap_or(derivation);
        }
        let end = derivation.end().unwrap();
        let (stages, free) = from_lk::hauptsatz(&derivation, MAX_STEPS)
            .unwrap_or_else(|why| panic!("{why} {}", serde_json::to_string(&derivation).unwrap()));
        stages.iter().for_each(|tableau| assert_proves(tableau, end));
        assert!(free.cuts() == 0 && free.end().unwrap().has_sides_of(end), "seed {seed}");
        cuts += derivation.cuts();
        critical +=
            derivation.lines().iter().filter(|line| line.inference.rule.is_critical()).count();
    }
    assert!(cuts > 100 && critical > 50, "{cuts} cuts, {critical} critical rules");
}

#[test]
fn damaged_files_never_panic() {
    fuzz::text(&[&sample("derivation-v1.json")], 3000, |json| {
        let checked = serde_json::from_str::<DerivationFile>(json).map(|file| file.check());
        if let Ok(Ok(derivation)) = checked {
            from_lk::hauptsatz(&derivation, 1000).unwrap();
        }
    });
}

//! Drawing candidates, and the tests that one must pass.

use super::laws::{self, Laws};
use super::sentences::{self, Grammar};
use super::worlds::{Truths, Worlds, is_consistent, is_independent};
use super::{Fragment, Fresh, Kind, Recipe, proof};
use crate::kernel::{Move, Rule, Shape, Status, Step};
use crate::random::Random;
use crate::syntax::{Connective, Formula, Name, Sequent, Term};
use crate::tutor::edits::opposite;
use crate::tutor::exercise::{Exercise, Question, Verdict, Work};

/// Sentences that are kept to choose from.
const POOL: usize = 96;
/// Changes that are tried on one question, for a twin of the other verdict.
const TWINS: usize = 12;

struct Maker {
    recipe: Recipe,
    random: Random,
    grammar: Grammar,
    laws: Laws,
    worlds: Worlds,
    pool: Vec<(Formula, Truths)>,
}

pub fn make(recipe: Recipe, mut random: Random) -> Fresh {
    let has_model = random.one_in(if recipe.kind == Kind::Classification { 3 } else { 2 });
    let grammar = Grammar::new(recipe.fragment, recipe.difficulty);
    let mut maker = Maker {
        recipe,
        random,
        grammar,
        laws: Laws::new(),
        worlds: Worlds::new(),
        pool: Vec::new(),
    };
    loop {
        if let Some(fresh) = maker.attempt(has_model) {
            return fresh;
        }
    }
}

impl Maker {
    fn attempt(&mut self, has_model: bool) -> Option<Fresh> {
        let mut question = self.candidate()?;
        let mut verdict = self.proved(&question)?;
        if has_model {
            (question, verdict) = (0..TWINS).find_map(|_| self.twin(&question))?;
        }
        let mut exercise = Exercise::new(question);
        if self.recipe.kind == Kind::Finishing {
            exercise.given = vec![opening(&exercise.question.sequents()[0])?];
            Work::start(&exercise)
                .ok()
                .filter(|work| work.trees[0].tableau.status() == Status::Unfinished)?;
        }
        Some(Fresh { exercise, verdict: Some(verdict) })
    }

    fn between(&mut self, (least, most): (usize, usize)) -> usize {
        least + self.random.below(most - least + 1)
    }

    /// A question whose verdict seems to rest on closed trees.
    fn candidate(&mut self) -> Option<Question> {
        let Recipe { kind, difficulty, .. } = self.recipe;
        if kind == Kind::Equivalence {
            return self.equivalence();
        }
        let counts = if kind == Kind::Classification {
            [(2, 2), (2, 3), (3, 4)]
        } else {
            [(2, 3), (3, 4), (3, 5)]
        };
        let count = self.between(difficulty.of(counts));
        let mut set = self.inconsistent_set(count)?;
        if kind == Kind::Consistency {
            return Some(Question::Consistency(set));
        }
        // Arguments seldom end in a negation.
        set.sort_by_key(|sentence| sentence.negand().is_some());
        let conclusion = opposite(&set.pop()?);
        if kind != Kind::Classification {
            self.random.shuffle(&mut set);
            return Some(Question::Validity(Sequent::new(set, vec![conclusion])));
        }
        let all =
            set.into_iter().reduce(|all, next| Formula::binary(Connective::And, all, next))?;
        Some(Question::Classification(match self.random.below(6) {
            0 | 1 => Formula::binary(Connective::Implies, all, conclusion),
            2 => Formula::binary(Connective::Or, conclusion, opposite(&all)),
            3 => Formula::binary(Connective::Implies, all, conclusion).negated(),
            _ => Formula::binary(Connective::And, all, opposite(&conclusion)),
        }))
    }

    /// Sentences that no model of the sample makes true together, though one does without any one of them.
    fn inconsistent_set(&mut self, count: usize) -> Option<Vec<Formula>> {
        let quantifiers =
            usize::from(matches!(self.recipe.fragment, Fragment::Monadic | Fragment::Nested));
        let (least, most) = self.recipe.difficulty.of([
            (0, 2),
            (1, 2 + quantifiers),
            (1 + quantifiers, 3 + quantifiers),
        ]);
        let size = self.between((least, most));
        let mut sentence = self.grammar.sentence(&mut self.random, size)?;
        if self.recipe.kind != Kind::Consistency && self.random.one_in(3) {
            sentence = opposite(&sentence);
        }
        let truths = self.worlds.truths(&sentence);
        if self.pool.len() == POOL {
            self.pool.remove(0);
        }
        self.pool.push((sentence.clone(), truths));

        let (mut set, mut rows) = (vec![sentence], vec![truths]);
        let start = self.random.below(self.pool.len());
        for (sentence, truths) in self.pool[start..].iter().chain(&self.pool[..start]) {
            rows.push(*truths);
            if is_consistent(&rows) == (rows.len() < count) && is_independent(&rows) {
                set.push(sentence.clone());
                if set.len() == count {
                    return Some(set);
                }
            } else {
                rows.pop();
            }
        }
        None
    }

    fn equivalence(&mut self) -> Option<Question> {
        let size = self.between(self.recipe.difficulty.of([(1, 3), (3, 4), (4, 6)]));
        let has_identity = self.recipe.fragment == Fragment::Identity;
        let first = self.grammar.sentence(&mut self.random, size - usize::from(has_identity))?;
        let mut second = first.clone();
        for _ in 0..4 * size {
            second = self.laws.respell(&mut self.random, &second).unwrap_or(second);
        }
        if has_identity {
            second = laws::with_identity(&mut self.random, &second)?;
        }
        (first != second && sentences::is_tidy(&second))
            .then_some(Question::Equivalence(first, second))
    }

    fn rows(&self, sequent: &Sequent) -> Vec<Truths> {
        sequent.block().iter().map(|formula| self.worlds.truths(formula)).collect()
    }

    /// For each tree, whether the sample has no countermodel. Nothing, if some sentence is idle.
    fn seems_valid(&self, question: &Question) -> Option<Vec<Option<bool>>> {
        let seems = |sequent: &Sequent| {
            let rows = self.rows(sequent);
            let is_lone = sequent.formulae().count() == 1;
            let is_full = rows.len() == sequent.formulae().count();
            (is_lone || (is_full && is_independent(&rows))).then(|| Some(!is_consistent(&rows)))
        };
        question.sequents().iter().map(seems).collect()
    }

    /// The verdict, if proofs show it, and the shortest is sure to be within the par.
    fn proved(&self, question: &Question) -> Option<Verdict> {
        let mut sequents = question.sequents();
        let depth = sequents[0].formulae().map(sentences::depth).max()?;
        if depth < [0, 1, 2, 0][self.recipe.fragment as usize] {
            return None;
        }
        let valid = self.seems_valid(question)?;
        let mut seems = valid.iter();
        sequents.retain(|_| seems.next() == Some(&Some(true)));
        let bounds = sequents.iter().map(|sequent| self.worlds.least_steps(&sequent.block()));
        let (least, spare) = bounds.fold((0, 0), |sum, more| (sum.0 + more.0, sum.1 + more.1));
        // The prover's proof, which is the par on show, need not be the shortest, so some room is left.
        let (par, room) = (self.recipe.par(), self.recipe.par().end() / 6);
        if least < *par.start() || least + room > *par.end() || spare > least / 5 {
            return None;
        }
        let proofs = sequents.iter().map(proof::close).collect::<Option<Vec<_>>>()?;
        let steps: Vec<_> = proofs.iter().flat_map(|proof| proof.steps()).collect();
        let rewrites = steps.iter().any(|step| step.rule == Rule::Rewrite);
        let fits = steps.len() + room <= *par.end()
            && rewrites == (self.recipe.fragment == Fragment::Identity);
        question.verdict(&valid).filter(|_| fits)
    }

    /// The question with one change, by which a model settles it.
    fn twin(&mut self, question: &Question) -> Option<(Question, Verdict)> {
        let mut sentences: Vec<_> = question.sequents()[0].formulae().cloned().collect();
        let changed = self.random.below(sentences.len());
        sentences[changed] =
            laws::near_miss(&mut self.random, &sentences[changed]).filter(sentences::is_tidy)?;
        let (twin, verdict) = match question {
            Question::Consistency(_) => (Question::Consistency(sentences), Verdict::Consistent),
            Question::Classification(_) => {
                (Question::Classification(sentences.pop()?), Verdict::Contingent)
            }
            Question::Equivalence(..) => (
                Question::Equivalence(sentences[0].clone(), sentences[1].clone()),
                Verdict::NotEquivalent,
            ),
            _ => {
                let conclusion = sentences.pop()?;
                (Question::Validity(Sequent::new(sentences, vec![conclusion])), Verdict::Invalid)
            }
        };
        (twin.verdict(&self.seems_valid(&twin)?) == Some(verdict)).then_some((twin, verdict))
    }
}

/// The α or δ steps of up to two of the root's formulae.
fn opening(sequent: &Sequent) -> Option<Vec<Step>> {
    let mut witnesses = ["d", "e"].into_iter().map(|name| Term::constant(Name::new(name)));
    let moves = sequent.block().into_iter().filter_map(|formula| match Shape::of(&formula) {
        Shape::Alpha(_) => Some(Move::Expand(formula)),
        Shape::Delta(_) => Some(Move::Instantiate(formula, witnesses.next()?)),
        _ => None,
    });
    let steps: Vec<_> =
        moves.take(2).enumerate().map(|(node, action)| Step::new(node, action)).collect();
    (!steps.is_empty()).then_some(steps)
}

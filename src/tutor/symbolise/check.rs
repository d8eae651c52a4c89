//! Judging an answer. The page and the grader both ask [`check`].

use serde::{Deserialize, Serialize};

use super::{Key, situation};
use crate::search::{Budget, Outcome, settle};
use crate::semantics::Model;
use crate::syntax::{Formula, Sequent, Signature};
use crate::tutor::exercise::Symbolisation;
use crate::words::{Text, symbolise as say};

/// The work that one check may take. It is the same in the page and in grading, so that the two agree.
pub const EFFORT: u64 = 2 * Budget::SECOND;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Judgement {
    /// The prover has shown it equivalent to one of the instructor's answers.
    Right,
    /// It is equivalent to none of them.
    Wrong(Box<Difference>),
    /// It is wrong in using a symbol that the key lacks, or has with other arguments.
    OutsideKey(Text),
    Undecided,
}

/// A situation in which the English sentence and the answer have different truth values.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Difference {
    pub model: Model,
    /// The model in the key's own words, a sentence at a time.
    pub told: Vec<Text>,
    /// What the evaluator makes of the student's answer there.
    pub answer_is_true: bool,
    /// Whether another of the instructor's readings agrees with the answer there, and differs elsewhere.
    pub on_one_reading: bool,
}

pub fn check(task: &Symbolisation, answer: &Formula, effort: u64) -> Judgement {
    let key = Key::of(task);
    let used = Signature::of([answer]);
    for symbol in used.symbols() {
        if let Some(known) =
            key.signature.get(&symbol.name).filter(|known| known.arity != symbol.arity)
        {
            let gloss = key.gloss(&known.name).map(|gloss| (gloss.pattern(), &*gloss.meaning));
            return Judgement::OutsideKey(say::other_arity(known, symbol.arity, gloss));
        }
    }
    let share = effort / task.answers.len().max(1) as u64;
    let mut models = Vec::new();
    for right in &task.answers {
        match compare(answer, right, share) {
            Likeness::Equivalent => return Judgement::Right,
            Likeness::Different(model) => models.push(Some(model)),
            Likeness::Unknown => models.push(None),
        }
    }
    let Some(found) =
        models.into_iter().collect::<Option<Vec<_>>>().and_then(|all| all.into_iter().next())
    else {
        return Judgement::Undecided;
    };
    if let Some(stray) =
        used.symbols().iter().find(|symbol| key.signature.get(&symbol.name).is_none())
    {
        let spelt_out = key.glosses.iter().find(|gloss| {
            let word = gloss.meaning.rsplit(' ').next().unwrap_or_default();
            word.len() > 1 && word.eq_ignore_ascii_case(stray.name.as_str())
        });
        let meant = spelt_out.map(|gloss| (gloss.pattern(), &*gloss.meaning));
        return Judgement::OutsideKey(say::not_in_key(stray, meant));
    }
    let model = situation::natural(&task.answers, answer).unwrap_or(found);
    difference(task, &key, answer, model)
        .map_or(Judgement::Undecided, |it| Judgement::Wrong(it.into()))
}

/// Evaluates both sentences in the model, and tells it if they do differ there.
fn difference(
    task: &Symbolisation,
    key: &Key,
    answer: &Formula,
    model: Model,
) -> Option<Difference> {
    let answer_is_true = model.satisfies(answer).ok()?;
    let differs = |right: &&Formula| model.satisfies(right) == Ok(!answer_is_true);
    let mut sentences: Vec<_> = task.answers.iter().filter(differs).collect();
    let on_one_reading = sentences.len() < task.answers.len();
    sentences.first()?;
    sentences.push(answer);
    let told = situation::tell(key, &model, &sentences);
    Some(Difference { model, told, answer_is_true, on_one_reading })
}

pub(super) enum Likeness {
    Equivalent,
    Different(Model),
    Unknown,
}

pub(super) fn compare(one: &Formula, other: &Formula, effort: u64) -> Likeness {
    if one == other {
        return Likeness::Equivalent;
    }
    if Signature::of([one, other]).clash().is_some() {
        return Likeness::Unknown;
    }
    let mut likeness = Likeness::Equivalent;
    for (premise, conclusion) in [(one, other), (other, one)] {
        let sequent = Sequent::new(vec![premise.clone()], vec![conclusion.clone()]);
        match settle(&sequent, &mut Budget::new(effort / 2)) {
            Outcome::Valid(_) => {}
            Outcome::Invalid(model) => return Likeness::Different(model),
            Outcome::Unknown(_) => likeness = Likeness::Unknown,
        }
    }
    likeness
}

impl Judgement {
    /// The judgement and its reason, as one paragraph.
    pub fn explain(&self) -> Text {
        match self {
            Self::Right => say::right(),
            Self::Wrong(difference) => say::wrong(&difference.told, &difference.upshot()),
            Self::OutsideKey(why) => say::outside_key(why),
            Self::Undecided => say::undecided(),
        }
    }
}

impl Difference {
    /// "the sentence is false, but yours is true".
    pub fn upshot(&self) -> Text {
        say::upshot(self.answer_is_true, self.on_one_reading)
    }
}

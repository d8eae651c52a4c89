use super::Fault;
use crate::kernel::admit_rewriting;
use crate::syntax::{Connective, Formula, Kind, Name, Quantifier, Signature, Term};

/// A side of a sequent. The rules' names end in s (sinistra) for the left, and d (destra) for the right.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Side {
    Left,
    Right,
}

/// A formula on a side. A sequent is a set of these.
pub type Placed = (Side, Formula);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rule {
    Axiom,
    Weakening(Side),
    Cut,
    Not(Side),
    Binary(Connective, Side),
    Quantifier(Quantifier, Side),
    /// The added axiom ⊥ ⇒.
    Bottom,
    /// The added axiom ⇒ ⊤.
    Top,
    /// The added axiom ⇒ t = t.
    Reflexivity,
    /// The added rule that rewrites an atom on this side, by an equation on the left.
    Rewrite(Side),
}

impl Rule {
    fn all() -> impl Iterator<Item = Self> {
        let sided = [Side::Left, Side::Right].into_iter().flat_map(|side| {
            let quantifiers =
                [Quantifier::Forall, Quantifier::Exists].map(|by| Self::Quantifier(by, side));
            (Connective::ALL.iter().map(move |&by| Self::Binary(by, side)))
                .chain(quantifiers)
                .chain([Self::Weakening(side), Self::Not(side), Self::Rewrite(side)])
        });
        sided.chain([Self::Axiom, Self::Cut, Self::Bottom, Self::Top, Self::Reflexivity])
    }

    /// The rule's name in JSON and beside an inference line.
    pub fn name(self) -> &'static str {
        use {Connective::*, Quantifier::*, Side::*};
        match self {
            Self::Axiom => "Ax",
            Self::Weakening(Left) => "Ws",
            Self::Weakening(Right) => "Wd",
            Self::Cut => "Cut",
            Self::Not(Left) => "¬s",
            Self::Not(Right) => "¬d",
            Self::Binary(And, Left) => "∧s",
            Self::Binary(And, Right) => "∧d",
            Self::Binary(Or, Left) => "∨s",
            Self::Binary(Or, Right) => "∨d",
            Self::Binary(Implies, Left) => "→s",
            Self::Binary(Implies, Right) => "→d",
            Self::Quantifier(Forall, Left) => "∀s",
            Self::Quantifier(Forall, Right) => "∀d",
            Self::Quantifier(Exists, Left) => "∃s",
            Self::Quantifier(Exists, Right) => "∃d",
            Self::Binary(Iff, Left) => "↔s",
            Self::Binary(Iff, Right) => "↔d",
            Self::Bottom => "⊥s",
            Self::Top => "⊤d",
            Self::Reflexivity => "Refl",
            Self::Rewrite(Left) => "=s",
            Self::Rewrite(Right) => "=d",
        }
    }

    pub fn from_name(name: &str) -> Option<Self> {
        Self::all().find(|rule| rule.name() == name)
    }

    /// The rule that introduces this formula on this side.
    pub fn of(side: Side, formula: &Formula) -> Option<Self> {
        match (formula.kind(), side) {
            (Kind::Not(_), _) => Some(Self::Not(side)),
            (Kind::Binary(by, ..), _) => Some(Self::Binary(*by, side)),
            (Kind::Quantified(by, _), _) => Some(Self::Quantifier(*by, side)),
            (Kind::Bottom, Side::Left) => Some(Self::Bottom),
            (Kind::Top, Side::Right) => Some(Self::Top),
            (Kind::Equal(s, t), Side::Right) if s == t => Some(Self::Reflexivity),
            _ => None,
        }
    }

    /// Whether it has no premise.
    pub fn is_axiom(self) -> bool {
        matches!(self, Self::Axiom | Self::Bottom | Self::Top | Self::Reflexivity)
    }

    /// Whether it is ∀d or ∃s, whose parameter may not occur in the conclusion.
    pub fn is_critical(self) -> bool {
        use {Quantifier::*, Side::*};
        matches!(self, Self::Quantifier(Forall, Right) | Self::Quantifier(Exists, Left))
    }

    /// Whether the paper lacks it.
    pub fn is_addition(self) -> bool {
        match self {
            Self::Binary(by, _) => by.is_addition(),
            _ => matches!(self, Self::Bottom | Self::Top | Self::Reflexivity | Self::Rewrite(_)),
        }
    }
}

/// A rule with what it is applied to.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Inference {
    pub rule: Rule,
    /// The principal, weakened or cut formula.
    pub formula: Formula,
    /// For the quantifier rules.
    pub term: Option<Term>,
    /// For =s and =d: the equation, and the atom that the premise has.
    pub rewriting: Option<(Formula, Formula)>,
}

/// What an inference writes beside its context.
pub struct Schema {
    /// In the conclusion.
    pub principal: Vec<Placed>,
    /// In each premise.
    pub active: Vec<Vec<Placed>>,
}

impl Inference {
    pub fn new(rule: Rule, formula: Formula) -> Self {
        Self { rule, formula, term: None, rewriting: None }
    }

    /// Adds its symbols to a signature. A vacuous quantifier's term counts too, though no sequent shows it.
    pub(super) fn declare(&self, signature: &mut Signature) {
        signature.add(&self.formula);
        self.rewriting.iter().for_each(|(equation, _)| signature.add(equation));
        self.term
            .iter()
            .for_each(|term| signature.add(&Formula::atom(Name::new(""), vec![term.clone()])));
    }

    /// The table of rules. Every other part asks it.
    pub fn schema(&self) -> Result<Schema, Fault> {
        let left = |formula: &Formula| (Side::Left, formula.clone());
        let right = |formula: &Formula| (Side::Right, formula.clone());
        let formula = &self.formula;
        let (principal, active) = match self.rule {
            Rule::Axiom => (vec![left(formula), right(formula)], vec![]),
            Rule::Weakening(side) => (vec![(side, formula.clone())], vec![vec![]]),
            Rule::Cut => (vec![], vec![vec![right(formula)], vec![left(formula)]]),
            Rule::Rewrite(side) => {
                let (equation, result) =
                    self.rewriting.as_ref().ok_or(Fault::Missing("equation and result"))?;
                if !formula.is_atomic() || admit_rewriting(formula, equation, result).is_err() {
                    return Err(Fault::NotARewriting);
                }
                (vec![(side, formula.clone()), left(equation)], vec![vec![(side, result.clone())]])
            }
            Rule::Bottom => self.introduction(Side::Left)?,
            Rule::Top | Rule::Reflexivity => self.introduction(Side::Right)?,
            Rule::Not(side) | Rule::Binary(_, side) | Rule::Quantifier(_, side) => {
                self.introduction(side)?
            }
        };
        Ok(Schema { principal, active })
    }

    fn introduction(&self, side: Side) -> Result<(Vec<Placed>, Vec<Vec<Placed>>), Fault> {
        use {Connective::*, Side::*};
        if Rule::of(side, &self.formula) != Some(self.rule) {
            return Err(Fault::WrongFormula { rule: self.rule, formula: self.formula.clone() });
        }
        let l = |formula: &Formula| (Left, formula.clone());
        let r = |formula: &Formula| (Right, formula.clone());
        let active = match (self.formula.kind(), side) {
            (Kind::Not(a), Left) => vec![vec![r(a)]],
            (Kind::Not(a), Right) => vec![vec![l(a)]],
            (Kind::Binary(And, a, b), Left) => vec![vec![l(a), l(b)]],
            (Kind::Binary(And, a, b), Right) => vec![vec![r(a)], vec![r(b)]],
            (Kind::Binary(Or, a, b), Left) => vec![vec![l(a)], vec![l(b)]],
            (Kind::Binary(Or, a, b), Right) => vec![vec![r(a), r(b)]],
            (Kind::Binary(Implies, a, b), Left) => vec![vec![r(a)], vec![l(b)]],
            (Kind::Binary(Implies, a, b), Right) => vec![vec![l(a), r(b)]],
            (Kind::Binary(Iff, a, b), Left) => vec![vec![l(a), l(b)], vec![r(a), r(b)]],
            (Kind::Binary(Iff, a, b), Right) => vec![vec![l(a), r(b)], vec![l(b), r(a)]],
            (Kind::Quantified(_, scope), _) => {
                let term = self.term.as_ref().ok_or(Fault::Missing("term"))?;
                vec![vec![(side, scope.instance(term))]]
            }
            (Kind::Top | Kind::Bottom | Kind::Atom(..) | Kind::Equal(..), _) => vec![],
        };
        Ok((vec![(side, self.formula.clone())], active))
    }
}

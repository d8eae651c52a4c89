//! The side conditions: which terms γ may take, which names δ may take, and which formulae a cut may bring.

use super::{Branch, Refusal};
use crate::syntax::{ArityClash, Formula, Name, Signature, Term, TermKind};

impl Branch {
    /// Whether a γ rule may take the term.
    pub fn admits(&self, term: &Term) -> bool {
        self.admit_instance(term, term).is_ok()
    }

    /// Whether a δ rule may take the name (`def:nuova`).
    pub fn is_fresh(&self, name: &Name) -> bool {
        !name.is_a0() && !self.0.symbols.contains_key(name)
    }

    /// The first fresh constant of b, c, d, e, b1, c1, …
    pub fn fresh_witness(&self) -> Term {
        Term::constant(
            Name::witnesses().find(|name| self.is_fresh(name)).expect("the names have no end"),
        )
    }

    fn admit_arity(&self, name: &Name, found: usize) -> Result<(), Refusal> {
        let known = if name.is_a0() {
            Some(0)
        } else {
            self.0.symbols.get(name).map(|known| known.symbol.arity)
        };
        match known {
            Some(known) if known != found => {
                Err(Refusal::Arity(ArityClash { name: name.clone(), known, found }))
            }
            _ => Ok(()),
        }
    }

    pub(super) fn admit_instance(&self, whole: &Term, part: &Term) -> Result<(), Refusal> {
        let TermKind::Apply(name, arguments) = part.kind() else {
            return Err(Refusal::LooseVariable);
        };
        let known = self.0.symbols.get(name);
        if !name.is_a0() && !known.is_some_and(|known| known.occurs) {
            let named_at = known.map(|known| known.since);
            return Err(Refusal::NotAParameter {
                term: whole.clone(),
                symbol: name.clone(),
                named_at,
            });
        }
        self.admit_arity(name, arguments.len())?;
        arguments.iter().try_for_each(|argument| self.admit_instance(whole, argument))
    }

    pub(super) fn admit_witness<'a>(&self, term: &'a Term) -> Result<&'a Name, Refusal> {
        let name =
            term.as_constant().ok_or_else(|| Refusal::NotAConstant { term: term.clone() })?;
        self.admit_arity(name, 0)?;
        match self.0.symbols.get(name) {
            _ if name.is_a0() => Err(Refusal::ReservedWitness),
            Some(known) => {
                Err(Refusal::NotFresh { witness: name.clone(), entered_at: known.since })
            }
            None => Ok(name),
        }
    }

    pub(super) fn admit_cut(&self, formula: &Formula) -> Result<(), Refusal> {
        if !formula.is_sentence() {
            return Err(Refusal::LooseVariable);
        }
        let signature = Signature::of([formula]);
        if let Some(clash) = signature.clash() {
            return Err(Refusal::Arity(clash.clone()));
        }
        signature
            .symbols()
            .iter()
            .try_for_each(|symbol| self.admit_arity(&symbol.name, symbol.arity))
    }
}

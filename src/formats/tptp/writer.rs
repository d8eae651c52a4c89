//! Writes a sequent as a FOF problem.

use super::names::{Spellings, word};
use crate::syntax::{Connective, Formula, Kind, Name, Quantifier, Sequent, Term, TermKind};

/// The premises as axioms, and the conclusions, joined by `|`, as the conjecture.
pub fn write(sequent: &Sequent) -> String {
    let mut writer = Writer::default();
    for (index, premise) in sequent.premises().iter().enumerate() {
        writer.put(&format!("fof(premise_{}, axiom, ", index + 1));
        writer.formula(premise, 0);
        writer.put(").\n");
    }
    if sequent.premises().is_empty() || !sequent.conclusions().is_empty() {
        writer.put("fof(conclusion, conjecture, ");
        if sequent.conclusions().is_empty() {
            writer.put("$false");
        }
        for (index, conclusion) in sequent.conclusions().iter().enumerate() {
            writer.put(if index > 0 { " | " } else { "" });
            writer.formula(conclusion, 0);
        }
        writer.put(").\n");
    }
    writer.text
}

#[derive(Default)]
struct Writer {
    text: String,
    spellings: Spellings,
}

impl Writer {
    fn put(&mut self, text: &str) {
        self.text.push_str(text);
    }

    /// Writes a unit formula. Each variable is named after its depth, so none can be captured.
    fn formula(&mut self, formula: &Formula, depth: usize) {
        match formula.kind() {
            Kind::Top => self.put("$true"),
            Kind::Bottom => self.put("$false"),
            Kind::Atom(name, arguments) => self.application(name, arguments, depth),
            Kind::Equal(left, right) => {
                self.put("(");
                self.term(left, depth);
                self.put(" = ");
                self.term(right, depth);
                self.put(")");
            }
            Kind::Not(inner) => {
                self.put("~ ");
                self.formula(inner, depth);
            }
            Kind::Binary(by, left, right) => {
                self.put("(");
                self.formula(left, depth);
                self.put(match by {
                    Connective::And => " & ",
                    Connective::Or => " | ",
                    Connective::Implies => " => ",
                    Connective::Iff => " <=> ",
                });
                self.formula(right, depth);
                self.put(")");
            }
            Kind::Quantified(by, scope) => {
                let symbol = if *by == Quantifier::Forall { '!' } else { '?' };
                self.put(&format!("{symbol} [X{}] : ", depth + 1));
                self.formula(scope.body(), depth + 1);
            }
        }
    }

    fn term(&mut self, term: &Term, depth: usize) {
        match term.kind() {
            TermKind::Variable(index) => self.put(&format!("X{}", depth.saturating_sub(*index))),
            TermKind::Apply(name, arguments) => self.application(name, arguments, depth),
        }
    }

    /// A numeral becomes `n0`, since TPTP's numbers are all distinct and ours need not be.
    fn application(&mut self, name: &Name, arguments: &[Term], depth: usize) {
        let symbol = (name.as_str().into(), name.is_predicate(), arguments.len());
        self.text.push_str(self.spellings.of(symbol, word(name.as_str(), false)));
        for (index, argument) in arguments.iter().enumerate() {
            self.put(if index == 0 { "(" } else { "," });
            self.term(argument, depth);
        }
        self.put(if arguments.is_empty() { "" } else { ")" });
    }
}

//! Walks a formula and emits its pieces, with the brackets that a textbook would print.

use super::name::PRIME;
use super::notation::Table;
use super::read::is_surely_compact;
use super::token::Infix;
use super::{
    Connective, Formula, Kind, Math, Name, Piece, Quantifier, Role, Scope, Term, TermKind,
};

pub(super) struct Printer<'a> {
    table: &'static Table,
    emit: &'a mut dyn FnMut(Piece<'_>),
    /// The printed names of the variables in scope, outermost first.
    bound: Vec<Name>,
}

/// Which operators of a formula belong to the main connective.
#[derive(Clone, Copy, PartialEq)]
enum Main {
    None,
    Own,
    /// Its own and, if that is ¬, the next.
    Whole,
}

impl<'a> Printer<'a> {
    pub fn new(table: &'static Table, emit: &'a mut dyn FnMut(Piece<'_>)) -> Self {
        Self { table, emit, bound: Vec::new() }
    }

    pub fn math(&mut self, math: Math<'_>) {
        match math {
            Math::Name(name) if name.is_predicate() => self.name(Role::Predicate, name),
            Math::Name(name) => self.name(Role::Name, name),
            Math::Term(term) => self.term(term, 0),
            Math::Entry(formula) if self.table.signed => {
                let (sign, signed) = formula.negand().map_or(("T", formula), |inner| ("F", inner));
                (self.emit)(Piece { role: Role::Sign, text: sign, main: !formula.is_literal() });
                self.space();
                self.formula(signed, Main::Own);
            }
            Math::Formula(formula) | Math::Entry(formula) => {
                self.formula(formula, if formula.is_literal() { Main::None } else { Main::Whole });
            }
            Math::List(formulae) => self.list(formulae),
            Math::Sequent(sequent) => {
                self.list(sequent.premises());
                if !sequent.premises().is_empty() {
                    self.space();
                }
                self.put(Role::Operator, self.table.turnstile);
                if !sequent.conclusions().is_empty() {
                    self.space();
                }
                self.list(sequent.conclusions());
            }
        }
    }

    fn put(&mut self, role: Role, text: &str) {
        (self.emit)(Piece { role, text, main: false });
    }

    fn space(&mut self) {
        self.put(Role::Space, " ");
    }

    fn operator(&mut self, text: &str, main: Main) {
        (self.emit)(Piece { role: Role::Operator, text, main: main != Main::None });
    }

    fn spaced(&mut self, text: &str, main: Main) {
        self.space();
        self.operator(text, main);
        self.space();
    }

    fn bracket(&mut self, wanted: bool, bracket: &str) {
        if wanted {
            self.put(Role::Punctuation, bracket);
        }
    }

    fn list(&mut self, formulae: &[Formula]) {
        for (index, formula) in formulae.iter().enumerate() {
            if index > 0 {
                self.put(Role::Punctuation, ",");
                self.space();
            }
            self.formula(formula, Main::None);
        }
    }

    fn formula(&mut self, formula: &Formula, main: Main) {
        match formula.kind() {
            Kind::Top => self.put(Role::Operator, self.table.top),
            Kind::Bottom => self.put(Role::Operator, self.table.bottom),
            Kind::Atom(name, arguments) => self.atom(name, arguments),
            Kind::Equal(left, right) => self.relation(left, "=", right, Main::None),
            Kind::Not(inner) => match inner.kind() {
                Kind::Equal(left, right) => self.relation(left, self.table.differs, right, main),
                _ => {
                    self.operator(self.table.not, main);
                    let main = if main == Main::Whole { Main::Own } else { Main::None };
                    self.operand(inner, self.is_open(inner), main);
                }
            },
            Kind::Binary(by, left, right) => {
                let chains = |own: &Connective| own == by && by.chains();
                let wanted = matches!(left.kind(), Kind::Binary(own, ..) if !chains(own));
                self.operand(left, wanted, Main::None);
                self.spaced(self.table.connectives[*by as usize], main);
                self.operand(right, matches!(right.kind(), Kind::Binary(..)), Main::None);
            }
            Kind::Quantified(by, scope) => self.quantified(*by, scope, main),
        }
    }

    fn operand(&mut self, formula: &Formula, bracketed: bool, main: Main) {
        self.bracket(bracketed, "(");
        self.formula(formula, main);
        self.bracket(bracketed, ")");
    }

    /// Whether its main symbol stands in the middle, so that it takes brackets after ¬ or a quantifier.
    fn is_open(&self, formula: &Formula) -> bool {
        match formula.kind() {
            Kind::Binary(..) | Kind::Equal(..) => true,
            Kind::Not(inner) => matches!(inner.kind(), Kind::Equal(..)),
            Kind::Atom(name, arguments) => self.infix(name, arguments).is_some(),
            _ => false,
        }
    }

    fn quantified(&mut self, by: Quantifier, scope: &Scope, main: Main) {
        let name = scope.printed_name(&self.bound);
        let symbol = self.table.quantifiers[by as usize];
        let bracketed = self.table.bracketed_quantifiers;
        self.bracket(bracketed, "(");
        self.operator(symbol, main);
        if symbol.is_ascii() {
            self.space();
        }
        self.name(Role::Variable, &name);
        self.bracket(bracketed, ")");
        let open = self.is_open(scope.body());
        if self.table.spaced_scopes || !(open || bracketed) {
            self.space();
        }
        self.bound.push(name);
        self.operand(scope.body(), open, Main::None);
        self.bound.pop();
    }

    fn infix(&self, name: &Name, arguments: &[Term]) -> Option<&'static Infix> {
        let infix = Infix::named(name, arguments.len())?;
        (self.table.infix && (self.table.typeset || infix.symbol.is_ascii())).then_some(infix)
    }

    fn relation(&mut self, left: &Term, symbol: &str, right: &Term, main: Main) {
        self.term(left, 0);
        self.spaced(symbol, main);
        self.term(right, 0);
    }

    fn atom(&mut self, name: &Name, arguments: &[Term]) {
        if let Some(infix) = self.infix(name, arguments) {
            return self.relation(&arguments[0], infix.symbol, &arguments[1], Main::None);
        }
        self.name(Role::Predicate, name);
        if self.table.compact_atoms && self.is_compact(name, arguments) {
            arguments.iter().for_each(|argument| self.term(argument, 0));
        } else {
            self.arguments(arguments);
        }
    }

    /// Whether the atom can drop its brackets and still be read as it was meant.
    fn is_compact(&self, name: &Name, arguments: &[Term]) -> bool {
        let (mut letters, mut has_variable) = (Vec::new(), false);
        for argument in arguments {
            let letter = match argument.kind() {
                TermKind::Variable(index) => variable(&self.bound, *index),
                TermKind::Apply(name, _) => name.clone(),
            };
            // A v could be read as “or”.
            if !letter.is_letter() || !argument.arguments().is_empty() || letter.parts().0 == "v" {
                return false;
            }
            has_variable |= !argument.is_closed();
            letters.extend(letter.as_str().replace(PRIME, "'").chars());
        }
        name.is_letter() && is_surely_compact(&letters, has_variable)
    }

    fn arguments(&mut self, arguments: &[Term]) {
        for (index, argument) in arguments.iter().enumerate() {
            self.put(Role::Punctuation, if index == 0 { "(" } else { "," });
            self.term(argument, 0);
        }
        self.bracket(!arguments.is_empty(), ")");
    }

    /// An infix term takes brackets unless it binds tighter than `strength`.
    fn term(&mut self, term: &Term, strength: u8) {
        match term.kind() {
            TermKind::Variable(index) => self.name(Role::Variable, &variable(&self.bound, *index)),
            TermKind::Apply(name, arguments) => match self.infix(name, arguments) {
                Some(infix) => {
                    // (a + b) + c keeps its brackets: associativity is something to prove.
                    self.bracket(infix.strength <= strength, "(");
                    self.term(&arguments[0], infix.strength);
                    self.spaced(infix.symbol, Main::None);
                    self.term(&arguments[1], infix.strength);
                    self.bracket(infix.strength <= strength, ")");
                }
                None => {
                    self.name(Role::Name, name);
                    self.arguments(arguments);
                }
            },
        }
    }

    fn name(&mut self, role: Role, name: &Name) {
        if name.is_numeral() {
            return self.put(Role::Numeral, name.as_str());
        }
        if !self.table.typeset {
            return self.put(role, name.as_str());
        }
        let (stem, subscript, primes) = name.parts();
        self.put(role, stem);
        if !subscript.is_empty() {
            self.put(Role::Subscript, subscript);
        }
        (0..primes).for_each(|_| self.put(Role::Prime, "′"));
    }
}

/// The name of a bound variable. One that is loose, in a part of a scope, shows as a gap.
pub(super) fn variable(bound: &[Name], index: usize) -> Name {
    bound.iter().rev().nth(index).cloned().unwrap_or_else(|| Name::new("_"))
}

impl Scope {
    /// The name to print inside quantifiers named `outer`: its own, unless that would capture.
    #[doc(hidden)]
    pub fn printed_name(&self, outer: &[Name]) -> Name {
        let is_free = |name: &Name| !mentions(self.body(), name, outer, 1);
        if is_free(self.name()) {
            return self.name().clone();
        }
        let stem = self.name().parts().0;
        let mut numbered = (1usize..).map(|number| Name::new(&format!("{stem}{number}")));
        numbered.find(is_free).unwrap_or_else(|| self.name().clone())
    }
}

/// Whether `name` is a symbol of the formula, or one of the `outer` variables that it uses.
fn mentions(formula: &Formula, name: &Name, outer: &[Name], depth: usize) -> bool {
    let mut found = false;
    for argument in formula.arguments() {
        argument.each_subterm(&mut |term| {
            found |= match term.kind() {
                TermKind::Apply(symbol, _) => symbol == name,
                TermKind::Variable(index) => {
                    *index >= depth && outer.iter().rev().nth(index - depth) == Some(name)
                }
            }
        });
    }
    let depth = depth + usize::from(matches!(formula.kind(), Kind::Quantified(..)));
    found || formula.parts().any(|part| mentions(part, name, outer, depth))
}

//! Reads a problem by TPTP's grammar.

use super::names::{Spellings, word};
use super::scanner::{Read, Scanner};
use crate::syntax::Connective::{self, And, Iff, Implies, Or};
use crate::syntax::{
    Formula, Kind, MAX_NESTING, Name, ParseError, Quantifier, Scope, Sequent, Term,
};

const PREMISE_ROLES: [&str; 10] = [
    "axiom",
    "hypothesis",
    "definition",
    "assumption",
    "lemma",
    "theorem",
    "corollary",
    "plain",
    "unknown",
    "negated_conjecture",
];
/// A longer chain of & or | is halved, so that it stays within the limit on nesting.
const LONGEST_CHAIN: usize = 100;
/// Each pair of numbers and "distinct objects" costs a premise.
const MAX_DISTINCT: usize = 100;
const BEYOND: &str = "Only untyped first-order logic is read: FOF and CNF, without arithmetic.";

/// Reads a FOF or CNF problem. The conjectures, joined by ∧, are the conclusion; with none, the right side is empty.
pub fn read(text: &str) -> Result<Sequent, ParseError> {
    problem(text).map_err(|error| *error)
}

fn problem(text: &str) -> Read<Sequent> {
    let mut reader = Reader {
        scanner: Scanner::new(text)?,
        spellings: Spellings::default(),
        bound: Vec::new(),
        free: None,
        distinct: Vec::new(),
        has_equations: false,
    };
    let (mut premises, mut conjectures) = (Vec::new(), Vec::new());
    loop {
        let (formula, is_conjecture) = reader.annotated()?;
        if is_conjecture { &mut conjectures } else { &mut premises }.push(formula);
        if reader.scanner.peek().is_empty() {
            break;
        }
    }
    // Without identity, nothing can tell whether two names differ.
    for (index, right) in reader.distinct.iter().enumerate().filter(|_| reader.has_equations) {
        let differs =
            |left: &Term| Formula::new(Kind::Equal(left.clone(), right.clone())).negated();
        premises.extend(reader.distinct[..index].iter().map(differs));
    }
    let conclusion =
        (!conjectures.is_empty()).then(|| reader.within_limit(chain(And, &conjectures)));
    Ok(Sequent::new(premises, conclusion.transpose()?.into_iter().collect()))
}

fn chain(by: Connective, parts: &[Formula]) -> Formula {
    if parts.len() > LONGEST_CHAIN {
        let (left, right) = parts.split_at(parts.len() / 2);
        return Formula::binary(by, chain(by, left), chain(by, right));
    }
    parts[1..].iter().fold(parts[0].clone(), |left, right| Formula::binary(by, left, right.clone()))
}

struct Reader<'a> {
    scanner: Scanner<'a>,
    spellings: Spellings,
    bound: Vec<&'a str>,
    /// The variables of the clause that is being read. A FOF formula has none free.
    free: Option<Vec<&'a str>>,
    distinct: Vec<Term>,
    has_equations: bool,
}

impl<'a> Reader<'a> {
    fn annotated(&mut self) -> Read<(Formula, bool)> {
        const SHAPE: &str = "An entry has the shape fof(name, role, formula).";
        let scanner = &mut self.scanner;
        match scanner.peek() {
            "fof" | "cnf" => self.free = (scanner.next()? == "cnf").then(Vec::new),
            "include" => {
                let advice = "Put the text of the included file in its place.";
                return Err(scanner.error("An include is not followed.", advice));
            }
            "tff" | "thf" | "tcf" | "tpi" => {
                return Err(scanner
                    .error(&format!("{} is another TPTP language.", scanner.quote()), BEYOND));
            }
            _ => return Err(scanner.expected("“fof” or “cnf”", SHAPE)),
        }
        scanner.expect("(", SHAPE)?;
        if !scanner.peek().starts_with(|c: char| c.is_ascii_alphanumeric() || "'+-".contains(c)) {
            return Err(scanner.expected("a name", SHAPE));
        }
        scanner.next()?;
        scanner.expect(",", SHAPE)?;
        let is_conjecture = matches!(scanner.peek(), "conjecture" | "question");
        if !is_conjecture && !PREMISE_ROLES.contains(&scanner.peek()) {
            return Err(scanner
                .expected("a role", "Use axiom, hypothesis, conjecture or negated_conjecture."));
        }
        scanner.next()?;
        // A subrole, as in axiom-local, does not change the meaning.
        if scanner.eat("-")? {
            scanner.next()?;
        }
        scanner.expect(",", SHAPE)?;
        let mut formula = self.formula(0)?;
        for variable in self.free.take().unwrap_or_default().into_iter().rev() {
            let body = Scope::binding(Name::new(variable), &formula).body().clone();
            let scope = Scope::new(Name::new(&word(variable, false)), body);
            formula = self.within_limit(Formula::quantified(Quantifier::Forall, scope))?;
        }
        if self.scanner.peek() == "," {
            self.skip_annotations()?;
        }
        self.scanner.expect(")", "Bracket each binary formula, and end the entry with “).”.")?;
        self.scanner.expect(".", "End each entry with a full stop.")?;
        Ok((formula, is_conjecture))
    }

    fn skip_annotations(&mut self) -> Read<()> {
        let mut depth = 0usize;
        loop {
            match self.scanner.peek() {
                "" => return Ok(()),
                ")" | "]" if depth == 0 => return Ok(()),
                "(" | "[" => depth += 1,
                ")" | "]" => depth -= 1,
                _ => {}
            }
            self.scanner.next()?;
        }
    }

    fn check_nesting(&self, nesting: usize) -> Read<()> {
        if nesting <= MAX_NESTING {
            return Ok(());
        }
        let problem = format!("This nests too deeply: the limit is {MAX_NESTING} levels.");
        Err(self.scanner.error(&problem, "Split the formula into several shorter ones."))
    }

    fn within_limit(&self, formula: Formula) -> Read<Formula> {
        self.check_nesting(formula.nesting()).map(|()| formula)
    }

    fn formula(&mut self, depth: usize) -> Read<Formula> {
        let mut parts = vec![self.unit(depth)?];
        let operator = self.scanner.peek();
        if !is_connective(operator) {
            return Ok(parts.remove(0));
        }
        while (parts.len() == 1 || matches!(operator, "&" | "|")) && self.scanner.eat(operator)? {
            parts.push(self.unit(depth)?);
        }
        if is_connective(self.scanner.peek()) {
            return Err(self.unbracketed(operator));
        }
        self.within_limit(joined(operator, parts))
    }

    fn unbracketed(&self, first: &str) -> Box<ParseError> {
        let problem =
            format!("TPTP gives no precedence between “{first}” and {}.", self.scanner.quote());
        self.scanner.error(&problem, "Put brackets around one of the two.")
    }

    fn unit(&mut self, depth: usize) -> Read<Formula> {
        self.check_nesting(depth)?;
        let formula = match self.scanner.peek() {
            "(" => {
                self.scanner.next()?;
                let inner = self.formula(depth + 1)?;
                self.scanner.expect(")", "Close the bracket.")?;
                inner
            }
            "~" => {
                self.scanner.next()?;
                self.unit(depth + 1)?.negated()
            }
            "!" | "?" if self.free.is_none() => self.quantified(depth)?,
            _ => self.atom()?,
        };
        self.within_limit(formula)
    }

    fn quantified(&mut self, depth: usize) -> Read<Formula> {
        let by = if self.scanner.next()? == "!" { Quantifier::Forall } else { Quantifier::Exists };
        let outer = self.bound.len();
        self.variables()?;
        let body = self.unit(depth + 1)?;
        Ok(self.bound.drain(outer..).rev().fold(body, |body, variable| {
            Formula::quantified(by, Scope::new(Name::new(&word(variable, false)), body))
        }))
    }

    fn variables(&mut self) -> Read<()> {
        const SHAPE: &str = "A quantifier has the shape ![X,Y]: formula, with no types.";
        self.scanner.expect("[", SHAPE)?;
        loop {
            if !is_variable(self.scanner.peek()) {
                return Err(self.scanner.expected("a variable", SHAPE));
            }
            self.bound.push(self.scanner.next()?);
            self.check_nesting(self.bound.len())?;
            if !self.scanner.eat(",")? {
                self.scanner.expect("]", SHAPE)?;
                return self.scanner.expect(":", SHAPE);
            }
        }
    }

    fn atom(&mut self) -> Read<Formula> {
        let head = self.scanner.peek();
        if matches!(head, "$true" | "$false") {
            self.scanner.next()?;
            return Ok(Formula::new(if head == "$true" { Kind::Top } else { Kind::Bottom }));
        }
        let left = if is_functor(head) {
            self.scanner.next()?;
            let arguments = self.arguments(0)?;
            if !matches!(self.scanner.peek(), "=" | "!=") {
                return Ok(Formula::atom(self.name(head, true, arguments.len()), arguments));
            }
            Term::apply(self.name(head, false, arguments.len()), arguments)
        } else if head.starts_with(|c: char| c.is_ascii_alphanumeric() || "$\"+-".contains(c)) {
            self.term(0)?
        } else {
            return Err(self.scanner.expected(
                "a formula",
                "A clause holds only literals, and a predicate starts with a small letter.",
            ));
        };
        let differs = self.scanner.eat("!=")?;
        if !differs {
            self.scanner.expect(
                "=",
                "A predicate starts with a small letter, and a variable with a capital.",
            )?;
        }
        self.has_equations = true;
        let equation = Formula::new(Kind::Equal(left, self.term(0)?));
        Ok(if differs { equation.negated() } else { equation })
    }

    fn arguments(&mut self, depth: usize) -> Read<Vec<Term>> {
        let mut arguments = Vec::new();
        if self.scanner.eat("(")? {
            arguments.push(self.term(depth + 1)?);
            while self.scanner.eat(",")? {
                arguments.push(self.term(depth + 1)?);
            }
            self.scanner.expect(")", "Part the arguments by commas, and close the bracket.")?;
        }
        Ok(arguments)
    }

    fn term(&mut self, depth: usize) -> Read<Term> {
        self.check_nesting(depth)?;
        let head = self.scanner.peek();
        if !is_functor(head) {
            let term = self.leaf(head)?;
            return self.scanner.next().map(|_| term);
        }
        self.scanner.next()?;
        let arguments = self.arguments(depth)?;
        Ok(Term::apply(self.name(head, false, arguments.len()), arguments))
    }

    /// A variable, an integer or a "distinct object".
    fn leaf(&mut self, token: &'a str) -> Read<Term> {
        if let Some(index) = self.bound.iter().rev().position(|bound| *bound == token) {
            return Ok(Term::variable(index));
        }
        if is_variable(token) {
            let Some(free) = &mut self.free else {
                let problem = format!("No quantifier binds {}.", self.scanner.quote());
                return Err(self.scanner.error(
                    &problem,
                    "In FOF a quantifier governs only the next unit: bracket its scope.",
                ));
            };
            if !free.contains(&token) {
                free.push(token);
            }
            let count = free.len();
            // It stands as a constant with a capital until the clause is closed.
            return self.check_nesting(count).map(|()| Term::constant(Name::new(token)));
        }
        let digits = token.strip_prefix(['+', '-']).unwrap_or(token);
        let is_integer = digits.bytes().all(|byte| byte.is_ascii_digit())
            && (digits == "0" || !digits.starts_with('0'));
        if digits.is_empty() || !is_integer && !token.starts_with('"') {
            return Err(
                match token.starts_with(|c: char| c.is_ascii_digit() || "$+-".contains(c)) {
                    true => self.scanner.error(
                        &format!("{} has a built-in meaning.", self.scanner.quote()),
                        BEYOND,
                    ),
                    false => self.scanner.expected("a term", "Put a variable or a constant there."),
                },
            );
        }
        let (token, wanted) = match is_integer {
            true if token.starts_with('-') && digits != "0" => (token, format!("minus{digits}")),
            true => (digits, digits.into()),
            false => (token, word(token.trim_matches('"'), false)),
        };
        // No functor has that many arguments, so this is none of them.
        let term =
            Term::constant(Name::new(self.spellings.of((token.into(), false, usize::MAX), wanted)));
        if !self.distinct.contains(&term) {
            self.distinct.push(term.clone());
        }
        if self.distinct.len() > MAX_DISTINCT {
            let problem = format!(
                "There are too many numbers and distinct objects: the limit is {MAX_DISTINCT}."
            );
            return Err(self.scanner.error(&problem, "Use plain constants."));
        }
        Ok(term)
    }

    /// A functor's name. One that TPTP uses with two arities, or in two roles, gets two names.
    fn name(&mut self, functor: &str, is_predicate: bool, arity: usize) -> Name {
        let text = functor.strip_prefix('\'').map_or(functor, |quoted| &quoted[..quoted.len() - 1]);
        let wanted = match word(text, is_predicate) {
            _ if !is_predicate
                && arity == 0
                && !text.is_empty()
                && text.bytes().all(|byte| byte.is_ascii_digit()) =>
            {
                text.into()
            }
            reserved if arity > 0 && Name::new(&reserved).is_a0() => reserved + "_f",
            wanted => wanted,
        };
        Name::new(self.spellings.of((text.into(), is_predicate, arity), wanted))
    }
}

fn joined(operator: &str, mut parts: Vec<Formula>) -> Formula {
    match operator {
        "&" => chain(And, &parts),
        "|" => chain(Or, &parts),
        "=>" => chain(Implies, &parts),
        "<=>" => chain(Iff, &parts),
        "<~>" => chain(Iff, &parts).negated(),
        "~&" => chain(And, &parts).negated(),
        "~|" => chain(Or, &parts).negated(),
        _ => {
            parts.reverse();
            chain(Implies, &parts)
        }
    }
}

fn is_connective(token: &str) -> bool {
    matches!(token, "&" | "|" | "=>" | "<=" | "<=>" | "<~>" | "~&" | "~|")
}

fn is_variable(token: &str) -> bool {
    token.starts_with(|c: char| c.is_ascii_uppercase())
}

fn is_functor(token: &str) -> bool {
    token.starts_with(|c: char| c.is_ascii_lowercase() || c == '\'')
}

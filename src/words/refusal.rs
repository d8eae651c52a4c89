//! Why the kernel refused a move: what happened, why, and what to do next.

use super::{Part, Text, counted};
use crate::kernel::{Branch, Clash, NodeId, Refusal, Rule, Step, Tableau};
use crate::syntax::{Formula, Name, Term};
use crate::text;

/// How many parameters a sentence lists.
const LISTED: usize = 8;

/// A block, or one formula of it.
pub type Place = (NodeId, Option<Formula>);

/// Some sentences about a tableau, with the places that they speak of.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Explanation {
    pub text: Text,
    pub places: Vec<Place>,
}

impl From<Text> for Explanation {
    fn from(text: Text) -> Self {
        Self { text, places: Vec::new() }
    }
}

/// Why `step` was refused by the tableau that the steps before it built.
pub fn refused_step(tableau: &Tableau, step: &Step, refusal: &Refusal) -> Text {
    match tableau.numbering().id(step.node) {
        Some(node) => explain(tableau, node, refusal).text,
        None => text!(
            "**There is no node {}.** The nodes so far are numbered 0 to {}.",
            step.node,
            tableau.nodes().count() - 1
        ),
    }
}

/// Why a move at `node` was refused.
pub fn explain(tableau: &Tableau, node: NodeId, refusal: &Refusal) -> Explanation {
    if !tableau.contains(node) {
        return text!("**That block is no longer in the tree.** Choose an open one.").into();
    }
    let branch = tableau.branch(node);
    let here = |formulae: Vec<Formula>| formulae.into_iter().map(|f| (node, Some(f))).collect();
    let places = match refusal {
        Refusal::BlockIsClosed { clash } => here(clash.formulae()),
        Refusal::NotFresh { witness, entered_at } => entry(tableau, node, *entered_at, witness),
        Refusal::NotAParameter { symbol, named_at: Some(depth), .. } => {
            entry(tableau, node, *depth, symbol)
        }
        _ => Vec::new(),
    };
    let step = |depth: usize| tableau.numbering().step_that_made(tableau.path(node)[depth]);
    let text = match refusal {
        Refusal::NoSuchNode => text!("**There is no such block.** Choose an open one."),
        Refusal::NotALeaf => text!(
            "**A rule has been applied to this block already.** A branch grows only at its end. \
             Work in an open block below it, or take back from here."
        ),
        Refusal::BlockIsClosed { clash } => text!(
            "**This block is closed**: {}. No rule applies to a closed block, and none is needed.",
            closed_by(clash)
        ),
        Refusal::NotInBlock { formula } if branch.has_stood(formula) => text!(
            "**{} is no longer in this block.** Its rule used it up further up the branch.",
            formula
        ),
        Refusal::NotInBlock { formula } => text!(
            "**{} is not in this block.** A rule applies only to a whole formula of the block.",
            formula
        ),
        Refusal::WrongRule { formula, fitting: Some(rule) } => text!(
            "**That is not the rule for {}.** Its main connective calls for the {} rule.",
            formula,
            Text::rule(rule.symbol())
        ),
        Refusal::WrongRule { formula, fitting: None } => literal(formula),
        Refusal::NeedsTerm { formula } => {
            text!("**The rule for {} needs a term** to put for its variable.", formula)
        }
        Refusal::NotAParameter { symbol, named_at: Some(depth), .. } => text!(
            "**{} is not a parameter of this branch.** Step {} named it as a witness, but its \
             variable did not occur, so it stands in no block. {}",
            symbol,
            step(*depth),
            choose_parameter(branch)
        ),
        Refusal::NotAParameter { term, symbol, named_at: None } => {
            let what = match term.as_constant() {
                Some(_) => text!("**{} is not a parameter of this branch.**", symbol),
                None => text!("**{} uses {}, which is not on this branch.**", term, symbol),
            };
            let why = text!("This rule takes only what the branch already speaks of.");
            what.and(&why).and(&choose_parameter(branch))
        }
        Refusal::NotAConstant { term } => text!(
            "**{} cannot be a witness**: it stands for one thing in particular. A witness must be \
             a plain name about which nothing is assumed yet. Try {}.",
            term,
            branch.fresh_witness()
        ),
        Refusal::ReservedWitness => text!(
            "**{} is not fresh**: it is reserved, and a parameter of every branch from the start. \
             A witness must be a name about which nothing is assumed yet. Try {}.",
            Name::a0(),
            branch.fresh_witness()
        ),
        Refusal::NotFresh { witness, entered_at } => text!(
            "**{} is not fresh**: {}. A witness must be a name about which nothing is assumed \
             yet. Try {}.",
            witness,
            match *entered_at {
                0 => text!("it occurs in the exercise itself"),
                depth => text!("it entered this branch at step {}", step(depth)),
            },
            branch.fresh_witness()
        ),
        Refusal::Arity(clash) => text!(
            "**{} takes {}, not {}.** A symbol keeps its number of arguments all along a branch.",
            clash.name,
            counted(clash.known, "argument", "arguments"),
            clash.found
        ),
        Refusal::NotAnEquation { formula } => text!(
            "**{} is not an equation.** The `=` rule rewrites by some `s = t` of the block.",
            formula
        ),
        Refusal::NotARewriting { literal, equation, result } => text!(
            "**{} does not come from {} by {}.** Put one side of the equation for the other, in \
             one place or more, and change nothing else.",
            result,
            literal,
            equation
        ),
        Refusal::LooseVariable => {
            text!("**A variable is left unbound.** Use a name, or add its quantifier.")
        }
        Refusal::TooDeep { limit } => {
            text!("**The result would nest too deeply.** The limit is {} levels.", limit)
        }
        Refusal::TooManySteps { limit } => {
            text!("**The tableau is too large.** The limit is {} steps.", limit)
        }
    };
    Explanation { text, places }
}

/// "it holds both P and ¬P"
pub fn closed_by(clash: &Clash) -> Text {
    match clash {
        Clash::Pair(atom) => {
            text!("it holds both {} and {}", Part::Entry(atom.clone()), Part::Entry(atom.negated()))
        }
        Clash::Absurd(literal) => {
            text!("it holds {}, which cannot be so", Part::Entry(literal.clone()))
        }
    }
}

fn literal(formula: &Formula) -> Text {
    text!(
        "**{} is a literal**, so no rule takes it apart. A block closes when it holds an atom \
         together with its negation.",
        formula
    )
}

fn choose_parameter(branch: &Branch) -> Text {
    let names: Vec<_> = branch.parameters().into_iter().map(|known| known.name).collect();
    let (listed, rest) = names.split_at(names.len().min(LISTED));
    match (rest.is_empty(), branch.has_functions()) {
        (true, false) => text!("Choose {}.", Text::list(listed, "or")),
        (false, false) => text!("Choose a parameter, such as {}.", Text::list(listed, "or")),
        (_, true) => text!(
            "Choose {}, or build a term with the function symbols of the branch.",
            Text::list(listed, "or")
        ),
    }
}

/// Where `name` came onto the branch: the formulae that brought it, or else their block.
fn entry(tableau: &Tableau, leaf: NodeId, depth: usize, name: &Name) -> Vec<Place> {
    let node = tableau.path(leaf)[depth];
    let constant = Term::constant(name.clone());
    let brings = |formula: &&Formula| {
        let mut found = false;
        formula.each_term(&mut |term| found |= *term == constant);
        found
    };
    let added = tableau.branch(node).added().iter();
    let places: Vec<_> = added.filter(brings).map(|f| (node, Some(f.clone()))).collect();
    if places.is_empty() { vec![(node, None)] } else { places }
}

/// Why a block with a compound formula and its negation is still open.
pub fn not_closed_yet(formula: &Formula) -> Text {
    let advice = match Rule::of(&formula.negated()) {
        Some(Rule::NotNot) => "Remove the double negation first.",
        _ => "Take both apart, and the clash will surface.",
    };
    text!(
        "{} and {} contradict each other, but by these rules a block closes only on an atom and \
         its negation, where most textbooks accept any pair. {}",
        Part::Entry(formula.clone()),
        Part::Entry(formula.negated()),
        advice
    )
}

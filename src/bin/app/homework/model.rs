//! A model in a line or two, with numbers for its elements. It need not check, or even be whole.

use refutor::semantics::Model;
use refutor::syntax::{Notation, Sequent};

use crate::math;
use crate::prelude::*;

pub fn facts(model: &Model, sequent: &Sequent, notation: Notation) -> El {
    let joined =
        |elements: &[usize]| elements.iter().map(usize::to_string).collect::<Vec<_>>().join(", ");
    let tuple = |elements: &[usize]| {
        if elements.len() == 1 { joined(elements) } else { format!("({})", joined(elements)) }
    };
    let fact = |name, words: String| el("li").child(math::name(name, notation)).text(words);
    let constants =
        model.constants().iter().map(|(name, value)| fact(name, format!(" is {value}")));
    let functions = model.functions().iter().map(|(name, table)| {
        let rows: Vec<_> = table
            .iter()
            .map(|(arguments, value)| format!("{} to {value}", tuple(arguments)))
            .collect();
        fact(name, format!(" takes {}", rows.join(", ")))
    });
    let signature = sequent.signature();
    let predicates = model.predicates().iter().map(|(name, relation)| {
        let tuples: Vec<_> = relation.iter().map(|elements| tuple(elements)).collect();
        let words = match relation.iter().next() {
            None if signature
                .symbols()
                .iter()
                .any(|symbol| symbol.name == *name && symbol.arity > 0) =>
            {
                " is true of nothing".to_owned()
            }
            None => " is false".to_owned(),
            Some(elements) if elements.is_empty() => " is true".to_owned(),
            Some(_) => format!(" is true of just {}", tuples.join(", ")),
        };
        fact(name, words)
    });
    let domain = el("li").text(match model.size() {
        size @ 0..=4 => format!("Domain {{{}}}", joined(&[0, 1, 2, 3][..size])),
        size => format!("Domain {{0, …, {}}}", size - 1),
    });
    el("ul")
        .class("hw-facts")
        .child(domain)
        .children(constants)
        .children(functions)
        .children(predicates)
}

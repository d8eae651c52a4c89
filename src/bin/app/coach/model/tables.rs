//! A model's tables, to read or to fill in.

use refutor::limits::MAX_MODEL_CELLS;
use refutor::semantics::tuples;
use refutor::syntax::{Formula, Math, Name, Notation, Symbol, Term};
use refutor::tutor::world::World;
use refutor::words::{counted, truth};

use crate::math;
use crate::prelude::*;

/// A change to one cell.
pub enum Edit {
    Truth(Name, Vec<usize>, bool),
    Value(Name, Vec<usize>, usize),
}

pub type OnEdit = Rc<dyn Fn(Edit)>;

struct Tables<'a> {
    world: &'a World,
    notation: Notation,
    edit: Option<OnEdit>,
}

/// With `edit`, each cell is a control.
pub fn tables(world: &World, symbols: &[Symbol], notation: Notation, edit: Option<OnEdit>) -> Html {
    let (tables, size) = (Tables { world, notation, edit }, world.labels().len());
    let of_arity = |arity| symbols.iter().filter(move |symbol| symbol.arity == arity);
    // Where an element is called by a constant, there is no need to say that the constant names it.
    let is_news = |symbol: &&Symbol| {
        !world.labels().iter().any(|label| label.as_constant() == Some(&symbol.name))
    };
    let (singles, columns): (Vec<_>, Vec<_>) =
        (of_arity(0).filter(is_news).collect(), of_arity(1).collect());
    let wider = symbols.iter().filter(|symbol| symbol.arity > 1).map(|symbol| match symbol.arity {
        2 if size * size <= MAX_MODEL_CELLS => tables.matrix(symbol),
        _ => tables.rows(symbol),
    });
    div("model-tables")
        .maybe((!singles.is_empty()).then(|| tables.singles(&singles)))
        .maybe((!columns.is_empty()).then(|| tables.columns(&columns)))
        .children(wider)
        .done()
}

impl Tables<'_> {
    /// Sentence letters and constants, side by side.
    fn singles(&self, symbols: &[&Symbol]) -> El {
        let head =
            el("tr").children(symbols.iter().map(|symbol| heading("col", self.name(symbol))));
        let row = el("tr").children(symbols.iter().map(|symbol| self.cell(symbol, Vec::new())));
        frame("Letters and names", head, vec![row], 0)
    }

    /// A row to an element, and a column to each symbol of one argument.
    fn columns(&self, symbols: &[&Symbol]) -> El {
        let (size, shown) = (self.world.labels().len(), MAX_MODEL_CELLS);
        let head = el("tr")
            .child(el("td"))
            .children(symbols.iter().map(|symbol| heading("col", self.name(symbol))));
        let row = |element| {
            self.row(element)
                .children(symbols.iter().map(|symbol| self.cell(symbol, vec![element])))
        };
        frame("Elements", head, (0..size.min(shown)).map(row).collect(), size.saturating_sub(shown))
    }

    /// The first argument picks the row, and the second the column.
    fn matrix(&self, symbol: &Symbol) -> El {
        let elements = || 0..self.world.labels().len();
        let corner = heading("col", self.name(symbol)).class("corner");
        let head =
            el("tr").child(corner).children(elements().map(|to| heading("col", self.label(to))));
        let row =
            |from| self.row(from).children(elements().map(|to| self.cell(symbol, vec![from, to])));
        frame(symbol.name.as_str(), head, elements().map(row).collect(), 0)
    }

    /// A row to a tuple. Where there is nothing to fill in, a predicate shows only those of which it holds.
    fn rows(&self, symbol: &Symbol) -> El {
        let (model, shown) = (self.world.model(), MAX_MODEL_CELLS);
        let possible = model.size().saturating_pow(symbol.arity as u32);
        let (rows, all): (Vec<_>, _) = match model.predicates().get(&symbol.name) {
            Some(holding) if self.edit.is_none() => {
                (holding.iter().take(shown).cloned().collect(), holding.len())
            }
            _ => (tuples(model.size(), symbol.arity).take(shown).collect(), possible),
        };
        let head = el("tr").child(el("td")).child(heading("col", self.name(symbol)));
        let row = |tuple: Vec<usize>| {
            let arguments = math::text(&truth::tuple(&self.terms(&tuple)), self.notation);
            el("tr").child(heading("row", arguments)).child(self.cell(symbol, tuple))
        };
        let others = if all == 0 { "False of all." } else { "False of all others." };
        frame(
            symbol.name.as_str(),
            head,
            rows.into_iter().map(row).collect(),
            all.saturating_sub(shown),
        )
        .maybe((all < possible).then(|| p(others).class("muted")))
    }

    fn cell(&self, symbol: &Symbol, tuple: Vec<usize>) -> El {
        let (model, name) = (self.world.model(), symbol.name.clone());
        let (holds, value) = (model.truth(&name, &tuple) == Some(true), model.value(&name, &tuple));
        let content = match (self.edit.clone(), symbol.is_predicate) {
            (None, true) => span(if holds { "yes" } else { "no" }).text(truth::value(holds)).done(),
            (None, false) => value.map_or_else(nothing, |value| self.label(value)),
            (Some(edit), true) => {
                let atom = Formula::atom(name.clone(), self.terms(&tuple));
                let tick = el("input")
                    .attr("type", "checkbox")
                    .label(atom.text(self.notation))
                    .checked(holds);
                let tick = tick
                    .on_check(move |holds| edit(Edit::Truth(name.clone(), tuple.clone(), holds)));
                el("label").class("tick").child(tick).done()
            }
            (Some(edit), false) => {
                let spelt = |term: &Term| Math::Term(term).text(self.notation);
                let term = spelt(&Term::apply(name.clone(), self.terms(&tuple)));
                let labels: Vec<_> = self.world.labels().iter().map(spelt).collect();
                let choose = move |value| edit(Edit::Value(name.clone(), tuple.clone(), value));
                ui::select(&labels, value.unwrap_or(0), choose)
                    .label(format_args!("Value of {term}"))
                    .done()
            }
        };
        el("td").child(content)
    }

    fn row(&self, element: usize) -> El {
        el("tr").child(heading("row", self.label(element)))
    }

    fn terms(&self, tuple: &[usize]) -> Vec<Term> {
        tuple.iter().filter_map(|&element| self.world.labels().get(element).cloned()).collect()
    }

    fn label(&self, element: usize) -> Html {
        self.world
            .labels()
            .get(element)
            .map_or_else(nothing, |label| math::term(label, self.notation))
    }

    fn name(&self, symbol: &Symbol) -> Html {
        math::name(&symbol.name, self.notation)
    }
}

fn heading(scope: &str, content: Html) -> El {
    el("th").attr("scope", scope).child(content)
}

fn frame(title: &str, head: El, rows: Vec<El>, left_out: usize) -> El {
    let table =
        el("table").label(title).child(el("thead").child(head)).child(el("tbody").children(rows));
    let rest = (left_out > 0).then(|| {
        p(format_args!("and {}", counted(left_out, "more row", "more rows"))).class("muted")
    });
    div("scroll-x").attr("tabindex", 0).child(table).maybe(rest)
}

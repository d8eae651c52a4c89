//! The analysis of a tableau, and a run of the compactness construction, as findings with tables.

use serde::{Deserialize, Serialize};

use super::{Part, Text, counted};
use crate::analysis::{self, Cause, Condition, Extent, Needed, Origin, Outlook};
use crate::kernel::Tableau;
use crate::limits::MAX_LISTED_LINES;
use crate::search::compactness::Run;
use crate::syntax::Formula;
use crate::text;
use crate::transform::subformula::degree;

/// The most formulae that one cell of a table lists.
const MOST_IN_A_CELL: usize = 12;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Finding {
    pub title: String,
    pub summary: Text,
    pub columns: Vec<String>,
    /// The first rows of its table, which may be empty.
    pub rows: Vec<Vec<Text>>,
    pub rows_left_out: usize,
}

impl Finding {
    fn new(title: &str, summary: Text) -> Self {
        Self { title: title.into(), summary, columns: vec![], rows: vec![], rows_left_out: 0 }
    }

    fn table<const N: usize>(
        self,
        columns: [&str; N],
        mut rows: impl Iterator<Item = [Text; N]>,
    ) -> Self {
        Self {
            columns: columns.map(String::from).into(),
            rows: rows.by_ref().take(MAX_LISTED_LINES).map(Vec::from).collect(),
            rows_left_out: rows.count(),
            ..self
        }
    }
}

fn entry(formula: &Formula) -> Text {
    text!("{}", Part::Entry(formula.clone()))
}

fn entries(formulae: &[Formula]) -> Text {
    let mut shown: Vec<_> = formulae.iter().take(MOST_IN_A_CELL).map(entry).collect();
    if formulae.len() > shown.len() {
        shown.push(text!("{} more", formulae.len() - shown.len()));
    }
    Text::list(&shown, "and")
}

fn number(value: usize) -> Text {
    text!("{}", value)
}

/// All that can be said of a tableau, which may be the root alone.
pub fn findings(tableau: &Tableau) -> Vec<Finding> {
    let block = tableau.sequent().block();
    let mut findings =
        vec![measures(&block), size(tableau), termination(&block), parameters(tableau)];
    findings.extend((tableau.step_count() > 0).then(|| subformulae(tableau)));
    findings.extend(hintikka(tableau));
    if let Some(needed) = analysis::needed(tableau) {
        findings.extend([herbrand(tableau, &needed), premises_needed(tableau, &needed)]);
    }
    findings
}

fn measures(block: &[Formula]) -> Finding {
    let total = |measure: fn(&Formula) -> usize| block.iter().map(measure).sum::<usize>();
    let summary = text!(
        "The root block has degree **{}** and weight **{}**.",
        total(degree),
        total(analysis::weight)
    );
    let rows = block.iter().map(|it| [entry(it), number(degree(it)), number(analysis::weight(it))]);
    Finding::new("Degree and weight", summary).table(["Formula", "Degree", "Weight"], rows)
}

fn size(tableau: &Tableau) -> Finding {
    let Extent { height, leaves } = analysis::extent(tableau);
    let leaves = counted(leaves, "leaf", "leaves");
    let actual = text!("This tableau has height **{}** and **{}**.", height, leaves);
    let bound = match analysis::propositional_bound(tableau) {
        Some(weight) => {
            let most = if weight < 30 { number(1 << weight) } else { text!("2^{}", weight) };
            text!("Its weight allows a height of at most {} and at most {} leaves.", weight, most)
        }
        None => {
            text!("The weight bounds these only where there is no quantifier, cut or `=` step.")
        }
    };
    Finding::new("Height and leaves", actual.and(&bound))
}

fn termination(block: &[Formula]) -> Finding {
    let stratified = match analysis::unstratified(block) {
        None => text!("The block is **δ-stratified**."),
        Some((gamma, delta)) => {
            text!(
                "The block is **not δ-stratified**: the γ formula {} has the δ formula {} inside it.",
                gamma,
                delta
            )
        }
    };
    let reason = |cause| match cause {
        Cause::Function { gamma, symbol } => {
            text!("{} builds terms without end, and {} is owed an instance on each", symbol, gamma)
        }
        Cause::Witnesses { gamma, delta } => {
            text!("{} leads to {}, whose witness is owed a new instance", gamma, delta)
        }
    };
    let outlook = match analysis::outlook_of(block) {
        Outlook::Ends => text!(
            "An end is **guaranteed**: no γ formula can be given new terms for ever, so each branch closes or completes."
        ),
        Outlook::NeverCompletes(cause) => text!(
            "An end is **not guaranteed**, and no branch can complete: {}. Each branch closes or goes on for ever.",
            reason(cause)
        ),
        Outlook::Undetermined(cause) => text!(
            "An end is **not guaranteed**: on some branches {}. Whether a branch completes is not determined by the root’s form.",
            reason(cause)
        ),
    };
    Finding::new("Termination", stratified.and(&outlook))
}

fn parameters(tableau: &Tableau) -> Finding {
    let counts = analysis::parameter_counts(tableau);
    let most = counts.iter().map(|count| count.parameters).max().unwrap_or(1);
    let mut summary = text!(
        "No branch has more than **{}**. A branch’s bound is the root’s constants, plus its δ steps, plus one for `a₀`.",
        counted(most, "parameter", "parameters")
    );
    if counts.iter().any(|count| count.cut_constants > 0) {
        summary = summary.and(&text!("Here it also counts the constants that cuts brought in."));
    }
    let rows = counts.iter().zip(1..).map(|(count, place)| {
        [place, count.root_constants, count.delta_steps, count.parameters, count.bound()]
            .map(number)
    });
    Finding::new("Parameters", summary)
        .table(["Branch", "Root constants", "δ steps", "Parameters", "Bound"], rows)
}

fn subformulae(tableau: &Tableau) -> Finding {
    let (traces, numbering) = (analysis::traces(tableau), tableau.numbering());
    let strangers = traces.iter().filter(|it| !matches!(it.origin, Origin::Root { .. })).count();
    let summary = match strangers {
        0 => {
            text!("**Every formula** is an instance of a part of the root, or the negation of one.")
        }
        _ => text!(
            "The root accounts for all but **{}**. The property does not cover cuts and `=` steps.",
            counted(strangers, "formula", "formulae")
        ),
    };
    let rows = traces.iter().map(|trace| {
        let [part, root] = match &trace.origin {
            Origin::Root { root, part } => [text!("{}", part), entry(root)],
            Origin::Cut => [text!("none"), text!("comes from a cut")],
            Origin::Identity => [text!("none"), text!("comes from an `=` step")],
        };
        [number(numbering.step_that_made(trace.node)), entry(&trace.formula), part, root]
    });
    Finding::new("Subformulae", summary).table(["Step", "Formula", "From the part", "Of"], rows)
}

fn hintikka(tableau: &Tableau) -> Option<Finding> {
    let completed = tableau.completed_leaf();
    let checks = analysis::hintikka(tableau, completed.or(tableau.open_leaves().next())?);
    let summary = match checks.iter().filter(|check| !check.is_met).count() {
        0 if completed.is_some() => {
            text!("The completed branch meets **all five conditions**, so it describes a model.")
        }
        0 => text!("The oldest open branch meets **all five conditions** before it is complete."),
        unmet => text!(
            "No branch is complete. On the oldest open one the conditions fail for **{}**.",
            counted(unmet, "formula", "formulae")
        ),
    };
    let rows = checks.iter().map(|check| {
        let condition = match check.condition {
            Condition::Literal => "H1, no clash",
            Condition::Alpha => "H2, both parts",
            Condition::Beta => "H3, one half",
            Condition::Gamma => "H4, every instance",
            Condition::Delta => "H5, some instance",
        };
        let mark = Text::plain(if check.is_met { "✓ yes" } else { "✗ no" });
        [Text::plain(condition), entry(&check.formula), mark, entries(&check.by)]
    });
    let columns = ["Condition", "Formula", "Met", "On the branch"];
    Some(Finding::new("Hintikka conditions", summary).table(columns, rows))
}

fn herbrand(tableau: &Tableau, needed: &Needed) -> Finding {
    let instances = analysis::herbrand_instances(tableau, needed);
    let summary = match instances.len() {
        0 => text!("The proof needs no instance of a γ formula."),
        count => text!("The proof rests on **{}**.", counted(count, "instance", "instances")),
    };
    let rows = instances
        .iter()
        .map(|it| [entry(&it.gamma), Text::list(&it.terms, "then"), entry(&it.result)]);
    Finding::new("Herbrand instances", summary).table(["γ formula", "On", "Instance"], rows)
}

/// The formulae of a closed tableau's root, each marked as needed or not.
pub fn premises_needed(tableau: &Tableau, needed: &Needed) -> Finding {
    let block = tableau.sequent().block();
    let mut summary = match needed.roots.len() {
        count if count == block.len() => text!("The proof needs **every formula** of the root."),
        count => {
            text!("The proof needs **{} of the {} formulae** of the root.", count, block.len())
        }
    };
    let spare = tableau.step_count() - needed.steps.len();
    if spare > 0 {
        summary = summary.and(&text!("It could do without {}.", counted(spare, "step", "steps")));
    }
    let used: std::collections::BTreeSet<_> = needed.roots.iter().collect();
    let mark =
        |formula| Text::plain(if used.contains(formula) { "✓ needed" } else { "not needed" });
    let rows = block.iter().map(|formula| [entry(formula), mark(formula)]);
    Finding::new("Premises needed", summary).table(["Formula", "Use"], rows)
}

/// A run of the construction with Σ-steps, stage by stage.
pub fn stages(run: &Run) -> Finding {
    let drawn = counted(run.tableau.sequent().premises().len(), "premise", "premises");
    let summary = match &run.subset {
        Some(subset) => text!(
            "**Every branch is closed**, with {} drawn. These {} have no model by themselves: {}.",
            drawn,
            subset.len(),
            entries(subset)
        ),
        None => text!(
            "**Still open**, with {} drawn. No stage can show that it will stay so: a set with a model keeps a branch open for ever.",
            drawn
        ),
    };
    let rows = run.stages.iter().enumerate().map(|(place, stage)| {
        let is_needed = |premise| run.subset.as_ref().is_some_and(|it| it.contains(premise));
        let mark = stage.premise.as_ref().is_some_and(is_needed).then(|| Text::plain("✓ needed"));
        let premise = stage.premise.as_ref().map_or_else(|| text!("none"), entry);
        let [place, steps, open] = [place, stage.steps, stage.open_branches].map(number);
        [place, premise, steps, open, mark.unwrap_or_default()]
    });
    let columns = ["Stage", "Σ-step adds", "Steps so far", "Open branches", "Use"];
    let mut finding = Finding::new("The stages", summary).table(columns, rows);
    if run.subset.is_none() {
        // Only a closed tree tells which premises were of use.
        finding.columns.pop();
        finding.rows.iter_mut().for_each(|row| drop(row.pop()));
    }
    finding
}

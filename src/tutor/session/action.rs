//! The reducer.

use std::rc::Rc;

use super::Session;
use super::state::{finished_leaves, place_to_resume};
use crate::kernel::{Move, NodeId, NodeStatus, Refusal, Rule, Step, Tableau};
use crate::semantics::Model;
use crate::syntax::{Formula, Term};
use crate::transform::generalized_closure;
use crate::tutor::exercise::{Breach, Standing, Tree, Verdict, Work};
use crate::tutor::{terms, textbook};
use crate::words::refusal::{Explanation, explain, refused_step};
use crate::words::{Text, session as words};

/// Something that a student does. It concerns the tree on show.
#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    Select(NodeId),
    ShowTree(usize),
    /// One step of the kernel.
    Apply(NodeId, Move),
    /// An α or β rule. By the textbook rules it takes a whole chain apart.
    Expand(NodeId, Formula),
    /// A γ or δ rule. By the textbook rules it takes a term for each quantifier of a run.
    Instantiate(NodeId, Formula, Vec<Term>),
    /// By the textbook rules, closes a block that holds this formula and its negation.
    ClosePair(NodeId, Formula),
    /// Steps that go on from the tableau's own. A `joined` action is undone together with the one before it.
    Extend {
        steps: Vec<Step>,
        joined: bool,
    },
    /// Another tableau of the same sequent.
    Replace {
        tableau: Tableau,
        joined: bool,
    },
    TakeBack(NodeId),
    Undo,
    Redo,
    Restart,
    State(Option<Verdict>),
    Model(Option<Model>),
    /// In practice mode, the student has found this leaf to be × or ⊙.
    Declare(NodeId),
    /// Counts a slip of the named kind.
    Slip(String),
    Hinted,
    /// Counts a solution that was shown.
    Solved,
}

impl Action {
    /// Whether it adds to a count of slips or help, and changes nothing else.
    pub fn only_counts(&self) -> bool {
        matches!(self, Self::Slip(_) | Self::Hinted | Self::Solved)
    }
}

/// Why an action changed nothing.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Refused {
    pub explanation: Explanation,
    /// The δ formula and the witness, where a witness was not fresh.
    pub stale: Option<(Formula, Term)>,
}

impl From<Text> for Refused {
    fn from(text: Text) -> Self {
        Self { explanation: text.into(), stale: None }
    }
}

impl Refused {
    pub(super) fn by_kernel(tableau: &Tableau, node: NodeId, refusal: &Refusal) -> Self {
        Self { explanation: explain(tableau, node, refusal), stale: None }
    }
}

impl Session {
    /// Does something. A refusal leaves the session as it was.
    pub fn act(&mut self, action: Action) -> Result<(), Refused> {
        let mut next = self.clone();
        let joined = matches!(
            action,
            Action::Extend { joined: true, .. } | Action::Replace { joined: true, .. }
        );
        let undoable = !action.only_counts()
            && !matches!(action, Action::ShowTree(_) | Action::Undo | Action::Redo);
        next.perform(action)?;
        let work_changed = !Rc::ptr_eq(self.work(), next.work());
        if work_changed && undoable {
            next.history.record(self.now.clone(), joined);
        }
        if work_changed || next.tree() != self.tree() {
            next.refresh(!next.tableau().is_same(self.tableau()));
        }
        let is_wrong = |session: &Self| matches!(session.standing(), Standing::WrongVerdict { .. });
        if undoable && is_wrong(&next) && next.standing() != self.standing() {
            next.work_mut().count_slip(words::WRONG_VERDICT);
        }
        *self = next;
        Ok(())
    }

    fn perform(&mut self, action: Action) -> Result<(), Refused> {
        match action {
            Action::Select(id) if self.tableau().contains(id) => self.now.selected = id,
            Action::ShowTree(index) if index < self.work().trees.len() => {
                self.now.tree = index;
                self.now.selected = place_to_resume(self.tableau());
            }
            Action::Select(_) | Action::ShowTree(_) => {}
            Action::Apply(leaf, action) => {
                self.apply(leaf, action)?;
                self.follow(leaf);
            }
            Action::Expand(leaf, formula) if self.options().textbook => {
                textbook::expand_chain(&mut self.tree_mut().tableau, leaf, &formula)
                    .map_err(|refusal| Refused::by_kernel(self.tableau(), leaf, &refusal))?;
                self.follow(leaf);
            }
            Action::Expand(leaf, formula) => {
                self.perform(Action::Apply(leaf, Move::Expand(formula)))?
            }
            Action::Instantiate(leaf, formula, terms) => self.instantiate(leaf, formula, &terms)?,
            Action::ClosePair(leaf, formula) => self.close_pair(leaf, &formula)?,
            Action::Extend { steps, .. } => {
                let mut tableau = self.tableau().clone();
                if let Err(refused) = tableau.extend(&steps) {
                    let step = &steps[refused.index];
                    return Err(refused_step(&tableau, step, &refused.refusal).into());
                }
                self.take_over(tableau);
            }
            Action::Replace { tableau, .. } => {
                let tree = Tree::from(tableau).under(self.options().convention());
                self.tree_mut().declared.clear();
                self.tree_mut().tableau = tree.tableau;
                if !self.work().is_for(self.exercise()) {
                    return Err(words::another_exercise().into());
                }
                self.declare_all(|_| true);
                self.now.selected = place_to_resume(self.tableau());
            }
            Action::TakeBack(id) => self.take_back(id)?,
            Action::Undo => self.undo(),
            Action::Redo => self.redo(),
            Action::Restart => {
                let start = Work::start(self.exercise()).map_err(|_| words::another_exercise())?;
                let work = self.work_mut();
                (work.trees, work.verdict) = (start.trees, None);
                self.now.selected = place_to_resume(self.tableau());
            }
            Action::State(verdict) => self.work_mut().verdict = verdict,
            Action::Model(model) => self.tree_mut().model = model,
            Action::Declare(leaf) if self.undeclared().contains(&leaf) => {
                self.tree_mut().declared.insert(leaf);
                self.now.selected = leaf;
            }
            Action::Declare(leaf) if self.tableau().contains(leaf) && self.is_declared(leaf) => {}
            Action::Declare(_) => return Err(words::not_finished().into()),
            Action::Slip(name) => self.work_mut().count_slip(&name),
            Action::Hinted => self.work_mut().hints = self.work().hints.saturating_add(1),
            Action::Solved => self.work_mut().solutions = self.work().solutions.saturating_add(1),
        }
        Ok(())
    }

    fn apply(&mut self, leaf: NodeId, action: Move) -> Result<Vec<NodeId>, Refused> {
        if let Move::Cut(lemma) = &action {
            self.exercise().admit_cut(self.tableau().sequent(), lemma).map_err(|breach| {
                if breach == Breach::Cut { words::no_lemmas() } else { words::not_analytic(lemma) }
            })?;
        }
        self.tree_mut().tableau.apply(leaf, action.clone()).map_err(|refusal| {
            let is_stale = matches!(refusal, Refusal::NotFresh { .. } | Refusal::ReservedWitness);
            let term = action.term().filter(|_| is_stale);
            Refused {
                stale: term.map(|term| (action.formula().clone(), term.clone())),
                ..Refused::by_kernel(self.tableau(), leaf, &refusal)
            }
        })
    }

    fn instantiate(
        &mut self,
        leaf: NodeId,
        formula: Formula,
        with: &[Term],
    ) -> Result<(), Refused> {
        let most = self.run_of(&formula).len().max(1);
        if with.is_empty() || with.len() > most {
            return Err(words::term_count(most).into());
        }
        let is_gamma = Rule::of(&formula).is_some_and(Rule::is_gamma);
        let (mut node, mut principal) = (leaf, formula);
        for (index, term) in with.iter().enumerate() {
            if !is_gamma && with[..index].contains(term) {
                return Err(words::witness_twice(term).into());
            }
            let result = terms::instance(&principal, &with[index..=index]);
            let branch = self.tableau().contains(node).then(|| self.tableau().branch(node));
            let is_there = branch.zip(result.as_ref()).is_some_and(|(at, result)| at.holds(result));
            // A step on the way whose result is in the block already would only lengthen the tree.
            if !(is_gamma && is_there && index + 1 < with.len()) {
                let made = self.apply(node, Move::Instantiate(principal.clone(), term.clone()));
                // Only the first step's formula is in the block that the student sees.
                node = made.map_err(|refused| Refused {
                    stale: refused.stale.filter(|_| index == 0),
                    ..refused
                })?[0];
            }
            principal = result.unwrap_or(principal);
        }
        self.now.selected = node;
        Ok(())
    }

    fn close_pair(&mut self, leaf: NodeId, formula: &Formula) -> Result<(), Refused> {
        let tableau = self.tableau();
        let allowed = self.options().textbook && tableau.contains(leaf);
        let theta = allowed.then(|| textbook::pair_of(tableau.branch(leaf), formula)).flatten();
        let theta = theta.ok_or_else(|| words::no_pair(formula))?;
        let closed = generalized_closure(tableau, leaf, &theta)
            .map_err(|refusal| Refused::by_kernel(tableau, leaf, &refusal))?;
        self.take_over(closed);
        Ok(())
    }

    fn take_back(&mut self, id: NodeId) -> Result<(), Refused> {
        if !self.tableau().contains(id) || self.tableau().is_leaf(id) {
            return Ok(());
        }
        if self.is_given(id) {
            return Err(words::given_step().into());
        }
        self.tree_mut().tableau.take_back(id);
        self.now.selected = id;
        Ok(())
    }

    /// Adopts an extension of the tableau. The student did not make its steps, so need not declare their ends.
    fn take_over(&mut self, tableau: Tableau) {
        let before = std::mem::replace(&mut self.tree_mut().tableau, tableau);
        self.declare_all(|leaf| !before.contains(leaf));
        let newest = self.tableau().nodes().last().filter(|&id| !before.contains(id));
        if let Some(parent) = newest.and_then(|id| self.tableau().parent(id)) {
            self.follow(parent);
        }
    }

    fn declare_all(&mut self, wanted: impl Fn(NodeId) -> bool) {
        if self.options().practice {
            let leaves = finished_leaves(self.tableau());
            self.tree_mut().declared.extend(leaves.into_iter().filter(|&leaf| wanted(leaf)));
        }
    }

    /// Selects the first open leaf below a node. Where all have ended, the student stays to see how.
    fn follow(&mut self, node: NodeId) {
        let below = self.tableau().subtree(node);
        let first = |status| below.iter().copied().find(|&id| self.status_of(id) == status);
        let wanted = [NodeStatus::Open, NodeStatus::CompletedOpen, NodeStatus::Closed];
        self.now.selected = wanted.into_iter().find_map(first).unwrap_or(node);
    }

    fn work_mut(&mut self) -> &mut Work {
        Rc::make_mut(&mut self.now.work)
    }

    fn tree_mut(&mut self) -> &mut Tree {
        let index = self.tree();
        &mut self.work_mut().trees[index]
    }
}

//! What a session holds, and what the page may show of it.

use std::rc::Rc;
use std::sync::atomic::{AtomicU64, Ordering};

use super::history::History;
use crate::kernel::{NodeId, NodeStatus, Tableau};
use crate::tutor::exercise::{Breach, Evidence, Exercise, Options, Standing, Tree, Work};

/// A clone is cheap, and serves as a snapshot.
#[derive(Clone)]
pub struct Session {
    exercise: Rc<Exercise>,
    pub(super) now: Moment,
    pub(super) history: History,
    judged: Rc<Judged>,
    revision: u64,
}

/// The work, and where in it the student was looking.
#[derive(Clone)]
pub(super) struct Moment {
    pub work: Rc<Work>,
    pub tree: usize,
    pub selected: NodeId,
}

/// What is worked out once for each change.
struct Judged {
    standing: Standing,
    findings: Vec<Option<bool>>,
    undeclared: Vec<NodeId>,
    progress: Progress,
}

/// The leaves of the tree on show, as far as the student knows how they stand.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Progress {
    pub closed: usize,
    pub completed: usize,
    pub leaves: usize,
    pub steps: usize,
}

impl Session {
    /// Goes on from `work`, or from the start where that is not work on this exercise.
    /// There is no session for an exercise without a tree, or with given steps that the kernel refuses.
    pub fn new(exercise: Rc<Exercise>, work: &Work) -> Option<Self> {
        let work = match work.is_for(&exercise) {
            true => work.under(exercise.options.convention()),
            false => Work::start(&exercise).ok()?,
        };
        let selected = place_to_resume(&work.trees.first()?.tableau);
        let now = Moment { work: Rc::new(work), tree: 0, selected };
        let judged = Rc::new(Judged::of(&exercise, &now));
        let mut session =
            Self { exercise, now, history: History::default(), judged, revision: revision() };
        // Of two trees, show the one that is still to do, or else the one that the verdict rests on.
        let deciding = session.findings().iter().position(Option::is_some);
        if let Some(tree @ 1..) = session.tree_to_do().or(deciding) {
            session.now.tree = tree;
            session.now.selected = place_to_resume(session.tableau());
            session.refresh(false);
        }
        Some(session)
    }

    /// The same work under other options. What was plain to see stays declared.
    pub fn with_options(&self, options: Options) -> Self {
        let mut next = self.clone();
        next.exercise = Rc::new(Exercise { options, ..(*self.exercise).clone() });
        if options.convention() != self.options().convention() {
            // The trees are made anew, so the ids that the history holds mean nothing any more.
            next.now.work = Rc::new(self.work().under(options.convention()));
            next.now.selected = place_to_resume(next.tableau());
            next.history = History::default();
        }
        if options.practice && !self.options().practice {
            for tree in &mut Rc::make_mut(&mut next.now.work).trees {
                tree.declared.extend(finished_leaves(&tree.tableau));
            }
        }
        next.refresh(true);
        next
    }

    pub fn exercise(&self) -> &Rc<Exercise> {
        &self.exercise
    }

    pub fn options(&self) -> Options {
        self.exercise.options
    }

    pub fn work(&self) -> &Rc<Work> {
        &self.now.work
    }

    /// Which of the exercise's trees is on show.
    pub fn tree(&self) -> usize {
        self.now.tree
    }

    /// The work on the tree on show.
    pub fn shown(&self) -> &Tree {
        &self.now.work.trees[self.now.tree]
    }

    pub fn tableau(&self) -> &Tableau {
        &self.shown().tableau
    }

    pub fn selected(&self) -> NodeId {
        self.now.selected
    }

    /// The selected node, if it is a leaf that the student sees as open.
    pub fn leaf(&self) -> Option<NodeId> {
        Some(self.selected()).filter(|&id| self.status_of(id) == NodeStatus::Open)
    }

    /// The leaf after the selected node that the student sees as open, or else the first.
    pub fn next_open(&self) -> Option<NodeId> {
        let open = || self.tableau().open_leaves().chain(self.undeclared().iter().copied());
        let open = || open().filter(|&id| self.status_of(id) == NodeStatus::Open);
        open().find(|&id| id > self.selected()).or_else(|| open().next())
    }

    /// A number that no other state of the tree on show has had, so that a late answer can be dropped.
    pub fn revision(&self) -> u64 {
        self.revision
    }

    /// Whether the page may show how a leaf stands. Outside practice mode it always may.
    pub fn is_declared(&self, leaf: NodeId) -> bool {
        !self.options().practice || self.shown().declared.contains(&leaf)
    }

    /// How a node stands, as far as the student has seen.
    pub fn status_of(&self, id: NodeId) -> NodeStatus {
        match self.tableau().node_status(id) {
            NodeStatus::Closed | NodeStatus::CompletedOpen if !self.is_declared(id) => {
                NodeStatus::Open
            }
            status => status,
        }
    }

    /// The leaves that are × or ⊙, and that the student has yet to declare so.
    pub fn undeclared(&self) -> &[NodeId] {
        &self.judged.undeclared
    }

    /// How the work stands, leaving out what the student has yet to declare.
    pub fn standing(&self) -> Standing {
        self.judged.standing
    }

    /// For each tree, whether the student has shown its sequent valid, or invalid, or neither.
    pub fn findings(&self) -> &[Option<bool>] {
        &self.judged.findings
    }

    /// The first tree that has shown nothing yet, while the question is open.
    pub fn tree_to_do(&self) -> Option<usize> {
        let is_open = self.exercise.question.verdict(self.findings()).is_none();
        self.findings().iter().position(Option::is_none).filter(|_| is_open)
    }

    pub fn progress(&self) -> Progress {
        self.judged.progress
    }

    /// Whether the step at a node came with the exercise.
    pub fn is_given(&self, id: NodeId) -> bool {
        let (tableau, given) = (self.tableau(), self.exercise.given(self.tree()).len());
        let is_early = |&child: &NodeId| tableau.numbering().step_that_made(child) <= given;
        given > 0 && tableau.children(id).first().is_some_and(is_early)
    }

    pub(super) fn refresh(&mut self, tree_changed: bool) {
        self.judged = Rc::new(Judged::of(&self.exercise, &self.now));
        if tree_changed {
            self.revision = revision();
        }
    }
}

/// Quick, and may say no to equals: it serves to skip a redrawing.
impl PartialEq for Session {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.judged, &other.judged) && self.selected() == other.selected()
    }
}

impl Judged {
    fn of(exercise: &Exercise, now: &Moment) -> Self {
        let (work, practice) = (&*now.work, exercise.options.practice);
        let mut breach = None;
        let seen = |(finding, tree): (Result<Option<bool>, Breach>, &Tree)| match finding {
            Ok(Some(valid)) if practice && !is_seen(exercise, tree, valid) => None,
            Err(Breach::NeedsModel) if practice && !has_declared_open(tree) => None,
            _ => finding.unwrap_or_else(|found| {
                breach.get_or_insert(found);
                None
            }),
        };
        let findings: Vec<_> =
            exercise.findings(work).into_iter().zip(&work.trees).map(seen).collect();
        let standing = match exercise.question.verdict(&findings) {
            Some(_) => exercise.judge(work),
            None => breach.map_or(Standing::Unfinished, Standing::Breach),
        };

        let Tree { tableau, declared, .. } = &work.trees[now.tree];
        let mut undeclared = if practice { finished_leaves(tableau) } else { Vec::new() };
        undeclared.retain(|leaf| !declared.contains(leaf));
        let hidden = undeclared.iter().filter(|&&leaf| tableau.branch(leaf).is_closed()).count();
        let completed = tableau.open_leaves().filter(|&id| tableau.branch(id).is_completed_open());
        let progress = Progress {
            closed: tableau.leaf_count() - tableau.open_leaves().len() - hidden,
            completed: completed.count() - (undeclared.len() - hidden),
            leaves: tableau.leaf_count(),
            steps: tableau.step_count(),
        };
        Self { standing, findings, undeclared, progress }
    }
}

/// Whether the student has declared the leaves that a finding rests on.
fn is_seen(exercise: &Exercise, tree: &Tree, valid: bool) -> bool {
    if valid {
        return finished_leaves(&tree.tableau).iter().all(|leaf| tree.declared.contains(leaf));
    }
    let refutes =
        |model: &crate::semantics::Model| model.refutes(tree.tableau.sequent()) == Ok(true);
    has_declared_open(tree)
        || (exercise.options.evidence != Evidence::Tree && tree.model.as_ref().is_some_and(refutes))
}

fn has_declared_open(tree: &Tree) -> bool {
    let mut leaves = tree.tableau.open_leaves();
    leaves.any(|id| tree.declared.contains(&id) && tree.tableau.branch(id).is_completed_open())
}

pub(super) fn finished_leaves(tableau: &Tableau) -> Vec<NodeId> {
    let is_finished = |&id: &NodeId| {
        matches!(tableau.node_status(id), NodeStatus::Closed | NodeStatus::CompletedOpen)
    };
    tableau.nodes().filter(is_finished).collect()
}

/// The newest open leaf, or else the newest node.
pub(super) fn place_to_resume(tableau: &Tableau) -> NodeId {
    let Some(newest) = tableau.open_leaves().next_back() else {
        return tableau.nodes().last().unwrap_or(NodeId::ROOT);
    };
    let siblings = tableau.parent(newest).map_or(&[][..], |parent| tableau.children(parent));
    let is_open = |&id: &NodeId| tableau.node_status(id) == NodeStatus::Open;
    siblings.iter().copied().find(is_open).unwrap_or(newest)
}

fn revision() -> u64 {
    static NEXT: AtomicU64 = AtomicU64::new(0);
    NEXT.fetch_add(1, Ordering::Relaxed)
}

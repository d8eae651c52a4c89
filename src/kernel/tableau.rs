use std::sync::Arc;

use rpds::{RedBlackTreeSetSync, VectorSync};

use super::{Branch, Convention, Move, Numbering, Refusal, RefusedStep, Rule, Step};
use crate::limits::MAX_STEPS;
use crate::semantics::Model;
use crate::syntax::Sequent;

/// A node of one tableau. It keeps its id when steps on other branches are taken back.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct NodeId(pub(super) usize);

impl NodeId {
    /// The root of every tableau.
    pub const ROOT: Self = Self(0);

    /// An index for tables about nodes. It is the node's number as long as nothing has been taken back.
    #[doc(hidden)]
    pub fn index(self) -> usize {
        self.0
    }
}

/// How a tableau stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    /// Every leaf is closed, so the sequent is valid.
    Closed,
    /// Some leaf is completed open, so the sequent is invalid.
    CompletedOpen,
    /// Neither.
    Unfinished,
}

/// How a node stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NodeStatus {
    /// A leaf with work left.
    Open,
    /// Not a leaf.
    Inner,
    /// A leaf marked ×.
    Closed,
    /// A leaf marked ⊙.
    CompletedOpen,
}

/// A tree of blocks, each made from its parent by a rule. A clone is cheap, and serves as a snapshot.
///
/// The methods that read a node panic on an id that the tableau does not [contain](Self::contains).
#[derive(Clone)]
pub struct Tableau {
    sequent: Arc<Sequent>,
    /// By id. A node that was taken back leaves a hole.
    nodes: VectorSync<Option<Node>>,
    pub(super) numbering: Numbering,
    open: RedBlackTreeSetSync<NodeId>,
    steps: usize,
    leaves: usize,
    /// Made anew by each change, so that its address tells one state from another.
    edition: Arc<()>,
}

#[derive(Clone)]
struct Node {
    parent: Option<NodeId>,
    branch: Branch,
    action: Option<Move>,
    children: Vec<NodeId>,
}

impl Tableau {
    /// The tableau of one node, by the paper's convention.
    pub fn new(sequent: Sequent) -> Self {
        Self::with_convention(sequent, Convention::Paper)
    }

    /// The tableau of one node.
    pub fn with_convention(sequent: Sequent, convention: Convention) -> Self {
        let root = Branch::root_with(&sequent, convention);
        let (nodes, open) = (VectorSync::new_sync(), RedBlackTreeSetSync::new_sync());
        let mut tableau = Self {
            sequent: Arc::new(sequent),
            nodes,
            numbering: Numbering::default(),
            open,
            steps: 0,
            leaves: 0,
            edition: Arc::new(()),
        };
        tableau.add_leaf(None, root);
        tableau
    }

    /// The tableau that the steps build, by the paper's convention.
    pub fn replay(sequent: Sequent, steps: &[Step]) -> Result<Self, RefusedStep> {
        let mut tableau = Self::new(sequent);
        tableau.extend(steps)?;
        Ok(tableau)
    }

    /// Makes the steps in order. Those before a refused one stay made.
    pub fn extend(&mut self, steps: &[Step]) -> Result<(), RefusedStep> {
        let mut ids: Vec<_> = self.nodes().collect();
        for (index, step) in steps.iter().enumerate() {
            let children = ids
                .get(step.node)
                .ok_or(Refusal::NoSuchNode)
                .and_then(|&id| self.apply_step(id, step));
            ids.extend(children.map_err(|refusal| RefusedStep { index, refusal })?);
        }
        Ok(())
    }

    /// Makes a move at a leaf, and gives its new children, left first. A refusal changes nothing.
    pub fn apply(&mut self, leaf: NodeId, action: Move) -> Result<Vec<NodeId>, Refusal> {
        let node = self.get(leaf).ok_or(Refusal::NoSuchNode)?;
        if node.action.is_some() {
            return Err(Refusal::NotALeaf);
        }
        if self.steps == MAX_STEPS {
            return Err(Refusal::TooManySteps { limit: MAX_STEPS });
        }
        let (parent, branch) = (node.parent, node.branch.clone());
        let children: Vec<_> = branch
            .apply(&action)?
            .into_iter()
            .map(|child| self.add_leaf(Some(leaf), child))
            .collect();
        self.nodes.set_mut(
            leaf.0,
            Some(Node { parent, branch, action: Some(action), children: children.clone() }),
        );
        self.numbering.add_step(children[0]);
        self.open.remove_mut(&leaf);
        self.leaves -= 1;
        self.steps += 1;
        self.edition = Arc::new(());
        Ok(children)
    }

    /// Takes back the step at a node and all below it. The other branches stay as they are.
    pub fn take_back(&mut self, id: NodeId) {
        let Some(node) = self.get(id).filter(|node| node.action.is_some()).cloned() else { return };
        for gone in self.subtree(id) {
            if self.is_leaf(gone) {
                self.leaves -= 1;
            } else {
                self.steps -= 1;
            }
            self.open.remove_mut(&gone);
            self.nodes.set_mut(gone.0, None);
        }
        self.nodes.set_mut(id.0, Some(Node { action: None, children: Vec::new(), ..node }));
        self.numbering = self.numbering.among(|id| self.contains(id));
        self.open.insert_mut(id);
        self.leaves += 1;
        self.edition = Arc::new(());
    }

    /// The sequent at the root.
    pub fn sequent(&self) -> &Sequent {
        &self.sequent
    }

    /// The convention that the branches are judged by.
    pub fn convention(&self) -> Convention {
        self.branch(NodeId::ROOT).convention()
    }

    /// Whether the node is in the tableau.
    pub fn contains(&self, id: NodeId) -> bool {
        self.get(id).is_some()
    }

    /// The branch that ends at the node.
    pub fn branch(&self, id: NodeId) -> &Branch {
        &self.node(id).branch
    }

    /// The node above. The root has none.
    pub fn parent(&self, id: NodeId) -> Option<NodeId> {
        self.node(id).parent
    }

    /// The nodes below, left first.
    pub fn children(&self, id: NodeId) -> &[NodeId] {
        &self.node(id).children
    }

    /// The move that was made at the node. A leaf has none.
    pub fn action(&self, id: NodeId) -> Option<&Move> {
        self.node(id).action.as_ref()
    }

    /// Whether no move has been made at the node.
    pub fn is_leaf(&self, id: NodeId) -> bool {
        self.action(id).is_none()
    }

    /// Every node, in the order of their numbers. A parent comes before its children.
    pub fn nodes(&self) -> impl Iterator<Item = NodeId> {
        self.nodes
            .iter()
            .enumerate()
            .filter_map(|(index, node)| node.as_ref().map(|_| NodeId(index)))
    }

    /// The node and all below it, depth first and left first.
    pub fn subtree(&self, id: NodeId) -> Vec<NodeId> {
        let (mut order, mut pending) = (Vec::new(), vec![id]);
        while let Some(next) = pending.pop() {
            order.push(next);
            pending.extend(self.children(next).iter().rev());
        }
        order
    }

    /// The nodes from the root to this one, so that a depth on its branch is an index.
    pub fn path(&self, id: NodeId) -> Vec<NodeId> {
        let mut path: Vec<_> = std::iter::successors(Some(id), |&id| self.parent(id)).collect();
        path.reverse();
        path
    }

    /// The node at this depth of the branch that ends at `id`. It costs the distance between them.
    #[doc(hidden)]
    pub fn ancestor(&self, id: NodeId, depth: usize) -> Option<NodeId> {
        let distance = self.branch(id).depth().checked_sub(depth)?;
        std::iter::successors(Some(id), |&id| self.parent(id)).nth(distance)
    }

    /// The leaves that are not closed, completed-open ones included, the oldest first.
    pub fn open_leaves(&self) -> impl DoubleEndedIterator<Item = NodeId> + ExactSizeIterator {
        self.open.iter().copied()
    }

    /// How many steps have been made.
    pub fn step_count(&self) -> usize {
        self.steps
    }

    /// How many leaves there are.
    pub fn leaf_count(&self) -> usize {
        self.leaves
    }

    /// How the node stands.
    pub fn node_status(&self, id: NodeId) -> NodeStatus {
        match self.branch(id) {
            _ if !self.is_leaf(id) => NodeStatus::Inner,
            branch if branch.is_closed() => NodeStatus::Closed,
            branch if branch.is_completed_open() => NodeStatus::CompletedOpen,
            _ => NodeStatus::Open,
        }
    }

    /// The oldest leaf that is completed open.
    pub fn completed_leaf(&self) -> Option<NodeId> {
        self.open_leaves().find(|&leaf| self.branch(leaf).is_completed_open())
    }

    /// How the tableau stands.
    pub fn status(&self) -> Status {
        match self.completed_leaf() {
            Some(_) => Status::CompletedOpen,
            None if self.open.is_empty() => Status::Closed,
            None => Status::Unfinished,
        }
    }

    /// The model of the oldest completed-open leaf, once the evaluator has found that it refutes the sequent.
    pub fn countermodel(&self) -> Option<Model> {
        self.countermodel_at(self.completed_leaf()?)
    }

    /// The model of a completed-open block, once the evaluator has found that it refutes the sequent.
    pub fn countermodel_at(&self, id: NodeId) -> Option<Model> {
        self.branch(id).hintikka_model().filter(|model| model.refutes(&self.sequent) == Ok(true))
    }

    /// Whether this is a clone of `other` to which nothing has been done since. It is quick, and may say no to equals.
    #[doc(hidden)]
    pub fn is_same(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.edition, &other.edition)
    }

    fn apply_step(&mut self, leaf: NodeId, step: &Step) -> Result<Vec<NodeId>, Refusal> {
        if step.rule != step.action.rule() {
            let formula = step.action.formula();
            return Err(Refusal::WrongRule {
                formula: formula.clone(),
                fitting: Rule::of(formula),
            });
        }
        self.apply(leaf, step.action.clone())
    }

    fn add_leaf(&mut self, parent: Option<NodeId>, branch: Branch) -> NodeId {
        let id = NodeId(self.nodes.len());
        if !branch.is_closed() {
            self.open.insert_mut(id);
        }
        self.nodes.push_back_mut(Some(Node { parent, branch, action: None, children: Vec::new() }));
        self.numbering.add_node(id);
        self.leaves += 1;
        id
    }

    fn get(&self, id: NodeId) -> Option<&Node> {
        self.nodes.get(id.0)?.as_ref()
    }

    fn node(&self, id: NodeId) -> &Node {
        self.get(id).expect("the node belongs to this tableau")
    }
}

//! The trusted part: the kernel and the evaluator.

#[path = "../support/mod.rs"]
mod support;

mod completion;
mod properties;
mod refusals;
mod rules;
mod tree;
mod truth;

use refutor::kernel::{Branch, NodeStatus, Tableau};

fn block(branch: &Branch) -> String {
    branch.block().map(ToString::to_string).collect::<Vec<_>>().join(", ")
}

/// The leaves from left to right, with their marks.
fn leaves(tableau: &Tableau) -> String {
    let leaves = tableau.subtree(refutor::kernel::NodeId::ROOT).into_iter().filter_map(|id| {
        let mark = match tableau.node_status(id) {
            NodeStatus::Inner => return None,
            NodeStatus::Open => "",
            NodeStatus::Closed => " ×",
            NodeStatus::CompletedOpen => " ⊙",
        };
        Some(block(tableau.branch(id)) + mark)
    });
    leaves.collect::<Vec<_>>().join(" | ")
}

#[track_caller]
fn check(root: &str, moves: &str, expected: &str) {
    assert_eq!(leaves(&support::play(root, moves)), expected);
}

/// The branch of the newest node.
fn last(root: &str, moves: &str) -> Branch {
    let tableau = support::play(root, moves);
    tableau.branch(tableau.nodes().last().unwrap()).clone()
}

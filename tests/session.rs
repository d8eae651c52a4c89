//! A student at work: moves, undo, the textbook rules, and what the page may tell.

mod support;

use std::rc::Rc;

use refutor::kernel::{Move, NodeId, NodeStatus, Status, Step};
use refutor::random::Random;
use refutor::tutor::exercise::{Cut, Exercise, Options, Question, Standing, Verdict, Work};
use refutor::tutor::rewriting::Rewriting;
use refutor::tutor::session::{Action, Offer, Session};
use refutor::tutor::timeline::Timeline;
use refutor::tutor::{terms, wording};
use refutor::words::branch::{step_made, still_to_do};
use support::generate::{self, FRAGMENTS};
use support::{action, formula, play, sequent, term};

fn begin(exercise: Exercise) -> Session {
    Session::new(Rc::new(exercise), &Work::default()).unwrap()
}

fn start(root: &str) -> Session {
    begin(sequent(root).into())
}

fn textbook(root: &str) -> Session {
    start(root).with_options(Options { textbook: true, ..Options::default() })
}

/// Makes moves parted by `;` at the selected node, as a click would. A refusal comes back in words.
fn make(session: &mut Session, moves: &str) -> Result<(), String> {
    for text in moves.split("; ") {
        let leaf = session.leaf().or(session.next_open()).unwrap_or(session.selected());
        let act = match text.split_once(" @ ") {
            Some((principal, with)) => {
                let with = terms::split(with).into_iter().map(term).collect();
                Action::Instantiate(leaf, formula(principal), with)
            }
            None => match action(text) {
                Move::Expand(principal) => Action::Expand(leaf, principal),
                other => Action::Apply(leaf, other),
            },
        };
        session.act(act).map_err(|refused| refused.explanation.text.to_string())?;
    }
    Ok(())
}

fn block(session: &Session) -> String {
    let block = session.tableau().branch(session.selected()).block();
    block.map(ToString::to_string).collect::<Vec<_>>().join(", ")
}

fn status(session: &Session) -> String {
    wording::status(session).to_string()
}

#[test]
fn a_stale_witness_changes_nothing_and_points_at_its_entry() {
    let mut session = start("A ∧ B, ∃x P(x) ⇒ ∀x P(x)");
    make(&mut session, "A ∧ B; ∃x P(x) @ b").unwrap();
    let (before, leaf) = (session.clone(), session.selected());
    let stale = Action::Instantiate(leaf, formula("¬∀x P(x)"), vec![term("b")]);
    let refused = session.act(stale).unwrap_err();
    assert!(session == before);
    assert_eq!(
        refused.explanation.text.to_string(),
        "b is not fresh: it entered this branch at step 2. A witness must be a name about which \
         nothing is assumed yet. Try c."
    );
    assert_eq!(refused.explanation.places, [(leaf, Some(formula("P(b)")))]);
    assert_eq!(refused.stale, Some((formula("¬∀x P(x)"), term("b"))));
}

#[test]
fn each_wrong_move_says_what_is_wrong() {
    for (root, moves, words) in [
        ("∃x P(x), Q(a) ⇒", "∃x P(x) @ a", "a is not fresh: it occurs in the exercise"),
        ("∃x P(x) ⇒", "∃x P(x) @ a0", "a₀ is not fresh: it is reserved"),
        ("∃x P(x), Q(f(a)) ⇒", "∃x P(x) @ f(a)", "f(a) cannot be a witness"),
        ("∃x P(x), Q(f(a)) ⇒", "∃x P(x) @ f", "f takes 1 argument, not 0"),
        ("∀x P(x), Q(a) ⇒", "∀x P(x) @ c", "Choose a₀ or a."),
        ("∀x P(x) ⇒", "∀x P(x) @ g(a0)", "uses g, which is not on this branch"),
        ("∃x A, ∀x P(x) ⇒", "∃x A @ b; ∀x P(x) @ b", "Step 1 named it as a witness"),
        ("∀x ∀y R(x,y) ⇒", "∀x ∀y R(x,y) @ a0, a0", "This rule takes one term"),
        ("A, B ∧ C ⇒", "A", "A is a literal"),
        ("A, B ∧ C ⇒ A", "B ∧ C", "This block is closed: it holds both A and ¬A"),
        ("A ∧ (B ∧ C) ⇒", "A ∧ (B ∧ C); A ∧ (B ∧ C)", "no longer in this block"),
        ("A ∧ B ⇒", "cut A", "allows no lemmas"),
    ] {
        let refusal = make(&mut start(root), moves).unwrap_err();
        assert!(refusal.contains(words), "{root}: {refusal}");
    }
}

#[test]
fn taking_back_keeps_the_other_branch_and_can_be_undone() {
    let mut session = start("(A ∧ B) ∨ (C ∧ D) ⇒ A");
    make(&mut session, "(A ∧ B) ∨ (C ∧ D); A ∧ B; C ∧ D").unwrap();
    let (whole, left) = (session.tableau().clone(), session.tableau().children(NodeId::ROOT)[0]);
    session.act(Action::TakeBack(left)).unwrap();
    assert_eq!(*session.tableau(), play("(A ∧ B) ∨ (C ∧ D) ⇒ A", "(A ∧ B) ∨ (C ∧ D); 2: C ∧ D"));
    assert_eq!(session.leaf(), Some(left));
    session.act(Action::Undo).unwrap();
    assert!(session.tableau().is_same(&whole));
}

#[test]
fn reopened_work_is_undone_step_by_step_down_to_the_given_steps() {
    let root = "A ∧ (B ∧ (C ∧ D)) ⇒ D";
    let given = vec![play(root, "A ∧ (B ∧ (C ∧ D))").steps()];
    let mut first = begin(Exercise { given, ..sequent(root).into() });
    assert!(!first.can_undo());
    make(&mut first, "B ∧ (C ∧ D); C ∧ D").unwrap();
    let mut session = Session::new(first.exercise().clone(), first.work()).unwrap();
    assert!(session.act(Action::TakeBack(NodeId::ROOT)).is_err());
    for (act, steps) in [(Action::Undo, 2), (Action::Undo, 1), (Action::Undo, 1), (Action::Redo, 2)]
    {
        session.act(act).unwrap();
        assert_eq!(session.tableau().step_count(), steps);
    }
}

#[test]
fn joined_steps_undo_as_one_and_hints_stay_counted() {
    let mut session = start("A ∧ (B ∧ C) ⇒ C");
    for (node, text) in [(0, "A ∧ (B ∧ C)"), (1, "B ∧ C")] {
        let steps = vec![Step::new(node, action(text))];
        session.act(Action::Extend { steps, joined: node > 0 }).unwrap();
    }
    session.act(Action::Hinted).unwrap();
    session.act(Action::Solved).unwrap();
    session.act(Action::Undo).unwrap();
    let work = session.work();
    assert_eq!((session.tableau().step_count(), work.hints, work.solutions), (0, 1, 1));
    session.act(Action::Redo).unwrap();
    assert_eq!(session.standing(), Standing::Earned(Verdict::Valid));
}

#[test]
fn a_chain_is_one_move_by_the_textbook_rules_alone() {
    let mut session = textbook("A ∧ (B ∧ C) ∧ D ⇒ E ∨ F ∨ G");
    make(&mut session, "A ∧ (B ∧ C) ∧ D; ¬(E ∨ F ∨ G)").unwrap();
    assert_eq!(session.tableau().branch(session.selected()).size(), 7);
    session.act(Action::Undo).unwrap();
    assert_eq!(session.tableau().step_count(), 3);

    for (mut session, leaves) in [(textbook("A ∨ B ∨ C ⇒"), 3), (start("A ∨ B ∨ C ⇒"), 2)]
    {
        make(&mut session, "A ∨ B ∨ C").unwrap();
        assert_eq!(session.tableau().leaf_count(), leaves);
    }
}

#[test]
fn a_run_takes_a_term_for_each_like_quantifier() {
    let mut session = textbook("∃x ∃y ∀z S(x,y,z) ⇒");
    let principal = "∃x ∃y ∀z S(x,y,z)";
    assert!(make(&mut session, &format!("{principal} @ b, b")).unwrap_err().contains("second"));
    assert!(make(&mut session, &format!("{principal} @ b, c, d")).is_err());
    make(&mut session, &format!("{principal} @ b, c")).unwrap();
    assert_eq!(block(&session), formula("∀z S(b,c,z)").to_string());
    session.act(Action::Undo).unwrap();
    assert_eq!(session.tableau().step_count(), 0);
}

#[test]
fn a_textbook_owes_four_instances_where_the_paper_owes_nine() {
    let symmetry = "∀x ∀y (R(x,y) → R(y,x))";
    let root = format!("{symmetry}, R(a,b) ⇒ R(a,a)");
    for (session, owed) in [(start(&root), 9), (textbook(&root), 4)] {
        let branch = session.tableau().branch(NodeId::ROOT);
        assert_eq!(terms::choices(branch, &formula(symmetry), 2).len(), owed);
    }
    let mut session = textbook(&root);
    make(&mut session, &format!("{symmetry} @ a, a; {symmetry} @ a, b")).unwrap();
    assert_eq!(session.tableau().step_count(), 3, "the step on a is not made twice");
}

#[test]
fn a_pair_closes_only_by_the_textbook_rules_and_only_spelt_alike() {
    let theta = formula("∃x ∃y L(x,y)");
    let close = || Action::ClosePair(NodeId::ROOT, theta.clone());
    assert!(start("∃x ∃y L(x,y) ⇒ ∃x ∃y L(x,y)").act(close()).is_err());
    assert!(textbook("∃x ∃y L(x,y) ⇒ ∃y ∃x L(y,x)").act(close()).is_err());

    let mut session = textbook("∃x ∃y L(x,y) ⇒ ∃x ∃y L(x,y)");
    assert_eq!(session.offer(NodeId::ROOT, &theta.negated()), Ok(Offer::Pair));
    session.act(close()).unwrap();
    assert_eq!(session.tableau().status(), Status::Closed);
    session.act(Action::Undo).unwrap();
    assert_eq!(session.tableau().step_count(), 0);
}

#[test]
fn a_lemma_splits_the_block_where_the_exercise_allows_it() {
    let mut session =
        start("A ∧ B ⇒ A").with_options(Options { cut: Cut::Any, ..Options::default() });
    make(&mut session, "cut C").unwrap();
    assert_eq!(session.tableau().leaf_count(), 2);
    let mut session = session.with_options(Options { cut: Cut::Analytic, ..Options::default() });
    assert!(make(&mut session, "cut D").unwrap_err().contains("D is not part of the exercise"));
}

#[test]
fn a_rewriting_replaces_the_chosen_occurrences() {
    let mut session = start("a = b, R(a,f(a)) ⇒ R(a,f(b))");
    let (root, literal) = (session.tableau().branch(NodeId::ROOT), formula("R(a,f(a))"));
    let ways: Vec<_> = Rewriting::involving(root, &literal).collect();
    assert_eq!((ways.len(), ways[0].occurrences), (1, 2));
    assert_eq!(Rewriting::involving(root, &formula("a = b")).count(), 3);
    session.act(Action::Apply(NodeId::ROOT, ways[0].action(&|place| place == 1))).unwrap();
    assert_eq!(session.tableau().status(), Status::Closed);
}

#[test]
fn the_builder_fills_gaps_from_the_left_and_wraps_what_is_whole() {
    let presses = [("g", 2), ("f", 1), ("a", 0), ("b", 0), ("f", 1)];
    let built = presses.iter().fold(String::new(), |text, &(s, n)| terms::build(&text, s, n));
    assert_eq!(built, "f(g(f(a), b))");
}

#[test]
fn practice_tells_nothing_before_the_student_does() {
    let practice = Options { practice: true, ..Options::default() };
    let mut session = start("A ∧ B ⇒ A").with_options(practice);
    assert!(session.act(Action::Declare(NodeId::ROOT)).is_err());
    make(&mut session, "A ∧ B").unwrap();
    let leaf = session.selected();
    assert_eq!((session.status_of(leaf), session.progress().closed), (NodeStatus::Open, 0));
    assert_eq!(session.standing(), Standing::Unfinished);

    session.act(Action::Declare(leaf)).unwrap();
    assert_eq!(status(&session), "Your work settles the question. Now state your verdict.");
    session.act(Action::State(Some(Verdict::Invalid))).unwrap();
    assert!(status(&session).starts_with("That is not what your work shows."));
    session.act(Action::State(Some(Verdict::Valid))).unwrap();
    assert!(status(&session).starts_with("Right: Valid."));
    assert_eq!(session.work().slips, [("wrong verdict".to_owned(), 1)]);
}

#[test]
fn each_kind_has_its_own_verdict() {
    let mut session = begin(Exercise::new(Question::Consistency(vec![formula("A ∧ B")])));
    make(&mut session, "A ∧ B").unwrap();
    assert!(status(&session).starts_with("Consistent. A branch is completed open. Its model"));

    let mut session = begin(Exercise::new(Question::Classification(formula("A ∧ B"))));
    make(&mut session, "¬(A ∧ B)").unwrap();
    assert!(status(&session).starts_with("Unfinished. The sentence can be false."));
    session.act(Action::ShowTree(1)).unwrap();
    make(&mut session, "A ∧ B").unwrap();
    assert!(status(&session).starts_with("Contingent."));
}

#[test]
fn the_panels_say_what_was_done_and_what_is_left() {
    let mut session = start("∀x P(x), Q(a) ∨ P(b) ⇒ P(a)");
    make(&mut session, "∀x P(x) @ b").unwrap();
    let left = still_to_do(session.tableau().branch(session.selected()));
    let left: Vec<_> = left.map(|(_, task)| task.to_string()).collect();
    assert_eq!(left, ["is still to be used on a₀ and a", "splits the branch"]);
    let leaf = session.selected();
    make(&mut session, "∀x P(x) @ a").unwrap();
    assert_eq!(
        step_made(session.tableau(), leaf, true).to_string(),
        "Rule ∀ on ∀x P(x), with a. The block gains P(a), and closes: it holds both P(a) and ¬P(a)."
    );
}

#[test]
fn after_any_actions_the_timeline_ends_at_the_tree_and_undo_leads_back_to_the_start() {
    let mut random = Random::new(7);
    for round in 0..150 {
        let root = generate::sequent(&mut random, FRAGMENTS[round % 5], 4);
        let options = Options { textbook: round % 2 == 0, ..Options::default() };
        let mut session = begin(Exercise { options, ..root.into() });
        for _ in 0..60 {
            let node = *random.pick(&session.tableau().nodes().collect::<Vec<_>>());
            let leaf = session.next_open().unwrap_or(node);
            let legal = generate::legal_move(&mut random, session.tableau().branch(leaf));
            let act = match (random.below(20), legal) {
                (0, _) => Action::TakeBack(node),
                (1, _) => Action::Undo,
                (2, _) => Action::Redo,
                (_, Some(Move::Expand(formula))) => Action::Expand(leaf, formula),
                (_, Some(action)) => Action::Apply(leaf, action),
                (_, None) => Action::Select(node),
            };
            let before = session.clone();
            assert!(session.act(act).is_ok() || session == before);
            assert!(session.tableau().contains(session.selected()));
        }
        let mut timeline = Timeline::of(session.tableau());
        assert_eq!(timeline.at(usize::MAX).0, *session.tableau());
        while session.can_undo() {
            session.act(Action::Undo).unwrap();
        }
        assert_eq!(session.tableau().step_count(), 0);
    }
}

#[test]
fn work_on_two_trees_resumes_at_the_one_that_matters() {
    let resumed = |session: &Session| {
        Session::new(session.exercise().clone(), session.work()).unwrap().tree()
    };
    let classify = |text| begin(Exercise::new(Question::Classification(formula(text))));
    let mut contingent = classify("P → Q");
    assert_eq!(resumed(&contingent), 0);
    make(&mut contingent, "¬(P → Q)").unwrap();
    assert_eq!((contingent.tree_to_do(), resumed(&contingent)), (Some(1), 1));

    let mut contradiction = classify("P ∧ ¬P");
    contradiction.act(Action::ShowTree(1)).unwrap();
    make(&mut contradiction, "P ∧ ¬P").unwrap();
    assert_eq!((contradiction.tree_to_do(), resumed(&contradiction)), (None, 1));
}

#[test]
fn one_completed_branch_leaves_nothing_to_do() {
    let mut session = start("P ∨ (Q ∧ R) ⇒");
    make(&mut session, "P ∨ (Q ∧ R)").unwrap();
    assert_eq!(session.summary().to_string(), "1 branch completed open, 1 not needed. 1 step.");
}

#[test]
fn the_picker_offers_simple_terms_first() {
    let session = textbook("∀x P(x), Q(f(f(a))) ⇒");
    let choices = terms::choices(session.tableau().branch(NodeId::ROOT), &formula("∀x P(x)"), 1);
    let offered: Vec<_> = choices.into_iter().flat_map(|choice| choice.terms).collect();
    assert_eq!(offered, ["a", "f(a)", "f(f(a))"].map(term));
}

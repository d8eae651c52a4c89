use refutor::syntax::read;

use crate::support::sequent;

#[test]
fn the_first_mend_gives_the_other_reading() {
    let mut failures = String::new();
    for (text, mended) in [
        ("∀x P(x) → Q(x)", "∀x (P(x) → Q(x))"),
        ("(x)Fx ⊃ Gx, Fa ∴ Ga", "∀x (F(x) → G(x)), F(a) ⇒ G(a)"),
        ("(∀x)(∃y)Rxy & Gx", "∀x ∃y (R(x,y) ∧ G(x))"),
        ("A ∧ (∃xFx ∧ Gx)", "A ∧ ∃x (F(x) ∧ G(x))"),
        ("A ⊢ P(x) → Q(x)", "A ⇒ ∀x (P(x) → Q(x))"),
        ("P ∧ Q ∨ R", "P ∧ (Q ∨ R)"),
        ("A → P ∨ ¬Q ∧ (R → S)", "A → ((P ∨ ¬Q) ∧ (R → S))"),
        ("P → Q ∧ R → S", "(P → (Q ∧ R)) → S"),
        ("P => Q", "P ⇒ Q"),
        ("P -> Q => R", "P → (Q → R)"),
        ("∀x: P(x) → Q", "∀x P(x) → Q"),
        ("P ⇒ Q ⇔ R", "(P → Q) ↔ R"),
        ("∀x. P(x) ⇒ Q(x)", "∀x P(x) ⇒ Q(x)"),
        ("A. P ⊢ P", "P ⇒ P"),
        ("∀x xRa → xRb", "∀x (R(x,a) → R(x,b))"),
        ("∀x Sx ≠ 0", "∀x s(x) ≠ 0"),
        ("\\neg P \\lor ~Q", "¬P ∨ ¬Q"),
        ("Ram", "R(a,m)"),
        ("- P\n- Q\n∴ P", "P, Q ⇒ P"),
        ("Pf(a)", "P(f(a))"),
        ("∀x fx = x", "∀x f(x) = x"),
        ("\\forall x~P(x)", "∀x ¬P(x)"),
    ] {
        let warnings = read::sequent(text).unwrap().warnings;
        let mend = warnings.iter().flat_map(|warning| &warning.mends).next();
        let read =
            mend.and_then(|mend| read::sequent(&mend.text).ok()).map(|reading| reading.value);
        if read != Some(sequent(mended)) {
            failures += &format!("{text}: {warnings:?}\n");
        }
    }
    assert!(failures.is_empty(), "{failures}");
}

#[test]
fn likely_slips_are_named() {
    for (text, message) in [
        ("∀x P(x) → Q(x)", "This x is outside the scope of ∀x, so it was read as a constant."),
        ("∃x P(a)", "∃x binds nothing: its variable does not occur in its scope."),
        ("∀x (P(x) → ∃x Q(x))", "∃x stands inside another quantifier over x, and hides it."),
        ("p → P", "“p” and “P” were read as the same symbol."),
        ("P = Q", "“P” stands where a term belongs, so it was read as the name p."),
        ("∀x Rxfx", "In Rxfx, f was read as a constant. A function needs brackets, as in f(x)."),
        (
            "f(a) ∧ f(a) = b",
            "“f” names a thing elsewhere, but here it was read as the predicate F.",
        ),
        ("P → Q → R", "With no brackets, “A → B → C” was read as A → (B → C)."),
    ] {
        assert_eq!(read::sequent(text).unwrap().warnings[0].message, message);
    }
}

#[test]
fn a_plain_text_gets_no_warning() {
    for text in [
        "∀x (P(x) → Q(x)), P(a) ⇒ Q(a)",
        "P ∧ Q ∧ R → P ∨ Q",
        "(x)(Fx ⊃ Gx), Rab ∴ (∃y)Gy",
        "Rain -> Wet, Rain |- Wet",
        "forall x. F(x) -> G(x)",
        "∀x Loves(x, Mary)",
    ] {
        assert_eq!(read::sequent(text).unwrap().warnings, [], "{text}");
    }
}

#[test]
fn what_the_language_lacks_is_refused_with_what_to_write() {
    for (text, advice) in [
        ("∃!x Fx ⊢ ∃x Fx", "exactly one"),
        ("\\exists! x Fx", "exactly one"),
        ("P xor Q", "¬(A ↔ B)"),
        ("P ⊕ Q", "¬(A ↔ B)"),
        ("P \\uparrow Q", "nand"),
        ("P <- Q", "Turn the conditional round"),
        ("P if Q", "B → A"),
        ("If P, Q", "if P then Q"),
        ("P + Q", "Between formulae"),
        ("(P & Q) = (Q & P)", "Between formulae"),
        ("P : Q", "turnstile"),
        ("a >= b", "write ≤"),
        ("a/b = c", "Give the operation a name"),
        ("x^2 = y", "Give the operation a name"),
        ("a ∪ b = c", "union(a,b)"),
        ("![X]: (p(X) <= q(X))", "Turn the conditional round"),
        ("∀p (p → p)", "cannot bind a predicate"),
        ("P unless Q", "¬B → A"),
        ("\\Box P", "Modal"),
        ("P ⊭ Q", "plain turnstile"),
        ("P \\nvDash Q", "plain turnstile"),
        ("P \\not\\models Q", "plain turnstile"),
        ("All men are mortal. Socrates is a man.", "Only symbols"),
        ("Show that P ⊢ Q", "Only symbols"),
        ("there is an x such that (Fx", "Close the bracket"),
        ("P & <-> Q", "Put a formula there"),
        ("P north", "Join the two parts"),
    ] {
        let error = read::sequent(text).unwrap_err();
        assert!(error.advice.contains(advice), "{text}: {error}");
    }
}

// The field in which formulae are typed.
import { accessible, block, button, expect, formula, open, step, test } from "./support.js";

const field = (page) => page.getByRole("textbox", { name: "Sequent", exact: true });
const preview = (page) => page.locator(".formula-preview .math");
const warnings = (page) => page.locator(".formula-warnings .note");

test("the preview follows the text, and a doubt is settled in one click", async ({ page }) => {
  await open(page);
  await field(page).fill("forall x P(x) -> Q(x)");
  await expect(preview(page)).toHaveText("⇒ ∀x P(x) → Q(x)");
  await expect(warnings(page)).toContainText("outside the scope");
  await accessible(page);
  await button(page, "Extend ∀x over it").click();
  await expect(preview(page)).toHaveText("⇒ ∀x (P(x) → Q(x))");
  await expect(warnings(page)).toHaveCount(0);

  await field(page).fill("P => Q");
  await expect(preview(page)).toHaveText("⇒ P → Q");
  await button(page, "Read it as the turnstile").click();
  await expect(preview(page)).toHaveText("P ⇒ Q");

  await field(page).fill("(P");
  await button(page, "Insert and").click();
  await expect(field(page)).toHaveValue("(P ∧ ");
  await field(page).press("Enter");
  await expect(page.getByRole("alert")).toContainText("Expected a formula");
  await expect(field(page)).toHaveValue("(P ∧ ");

  await field(page).fill("fof(a, axiom, ![X]: p(X)).\nfof(c, conjecture, p(b)).");
  await expect(preview(page)).toHaveText("∀x P(x) ⇒ P(b)");
});

test("an argument pasted in compact notation is proved", async ({ page }) => {
  await open(page);
  await field(page).fill("1. (𝑥)(𝐹𝑥 ⊃ 𝐺𝑥)\n2. Fa\n∴ Ga");
  await expect(preview(page)).toHaveText("∀x (F(x) → G(x)), F(a) ⇒ G(a)");
  await field(page).press("Enter");
  await expect(formula(page, 0, "¬G(a)")).toBeVisible();
  await step(page, 0, "∀x (F(x) → G(x))", "a");
  await step(page, 1, "F(a) → G(a)");
  await expect(block(page, 3)).toHaveAttribute("data-status", "closed");
  await expect(page.getByRole("status")).toContainText("Valid.");
});

// Hints, solutions, models and the fair construction.
import { namesAreUnambiguous, nodes } from "./solving.js";
import { PHONE, accessible, block, button, expect, fitsTheScreen, formula, solve, step, test } from "./support.js";

const hint = (page) => page.locator(".hint");

/** Asks for all three stages of a hint, and does as the last says. */
async function follow(page, action = "Make this move") {
  for (const stage of [1, 2, 3]) {
    await button(page, "Hint").click();
    await expect(hint(page)).toContainText(`Hint ${stage} of 3`);
  }
  await button(hint(page), action).click();
  await expect(hint(page)).toHaveCount(0);
}

/** Keeps the worker from loading until the function that this gives is called. */
async function holdTheWorker(page) {
  let resolve;
  const promise = new Promise((release) => (resolve = release));
  await page.context().route(/worker.*\.wasm/, async (route) => {
    await promise;
    await route.continue().catch(() => {});
  });
  return resolve;
}

test("a hint tells where, then the rule, then the move", async ({ page }) => {
  await solve(page, "∀x P(x) ⇒ P(a)");
  await button(page, "Hint").click();
  await expect(hint(page)).toContainText("Look at");
  await expect(hint(page)).not.toContainText("Use the rule");
  await button(page, "Tell me more").click();
  await expect(hint(page)).toContainText("Use the rule");
  await expect(hint(page)).not.toContainText("Instantiate it on");
  await button(page, "Tell me more").click();
  await expect(hint(page)).toContainText("Instantiate it on a");
  await namesAreUnambiguous(page);
  await accessible(page);
  await button(page, "Make this move").click();
  await expect(page.getByRole("status")).toContainText("Valid.");
  await expect(page.getByRole("tree")).toBeFocused();
});

test("hints go on from the student's own steps to a completed branch", async ({ page }) => {
  await solve(page, "∃x P(x) ⇒ ∀x P(x)");
  await step(page, 0, "¬∀x P(x)", "e");
  await follow(page);
  await expect(block(page, 2)).toHaveAttribute("data-status", "completed-open");

  const truths = page.getByRole("list", { name: "Truth values" });
  await truths.getByRole("button", { name: /Conclusion.*false/ }).click();
  await expect(truths).toContainText("It fails at e.");
});

test("where no branch can complete, hints say why and lead to a countermodel", async ({ page }) => {
  await solve(page, "∀x ∃y R(x,y) ⇒ ∃y ∀x R(x,y)");
  await button(page, "Hint").click();
  await expect(hint(page)).toContainText("no branch can complete");
  await button(hint(page), "Dismiss").click();
  await follow(page, "Use this model");
  await expect(page.getByRole("status")).toContainText("Your model checks");
});

test("hints lead through both trees of an equivalence, and through identity", async ({ page }) => {
  await solve(page, "equivalent: a = b, b = a");
  await follow(page);
  await follow(page);
  await expect(page.getByRole("status")).toContainText("Equivalent.");
});

test("a solution is one undo, and greys the step that was not needed", async ({ page }) => {
  await solve(page, "A ∧ B, P → Q, P ⇒ Q ∨ R");
  await step(page, 0, "A ∧ B");
  await button(page, "Show a solution").click();
  await expect(page.locator(".coach-card")).toContainText("Par is 2. 1 step was not needed");
  await expect(page.getByRole("status")).toContainText("Valid.");
  await button(page, "Undo").click();
  await nodes(page, 2);
});

test("the routine steps stop at a choice, and one branch can be finished alone", async ({ page }) => {
  await solve(page, "∃x (P(x) ∧ Q(x)), A ∨ B ⇒ ∃x P(x)");
  await button(page, "Do the routine steps").click();
  await expect(formula(page, 2, "Q(b)")).toBeVisible();
  await step(page, 2, "A ∨ B");
  await button(page, "Finish this branch").click();
  await expect(block(page, 5)).toHaveAttribute("data-status", "closed");
  await expect(block(page, 4)).toHaveAttribute("data-status", "open");
});

test("Stop ends a search, and so does a change to the tree", async ({ page }) => {
  const release = await holdTheWorker(page);
  await solve(page, "A ∧ B, P ∧ Q ⇒ P");
  await button(page, "Show a solution").click();
  await button(page, "Stop").click();
  await expect(button(page, "Stop")).toHaveCount(0);

  await button(page, "Show a solution").click();
  await expect(button(page, "Stop")).toBeVisible();
  await step(page, 0, "A ∧ B");
  await expect(button(page, "Stop")).toHaveCount(0);
  release();
  await button(page, "Hint").click();
  await expect(hint(page)).toContainText("Look at");
  await nodes(page, 2);
});

test("a stale witness is refuted by a small model", async ({ page }) => {
  await solve(page, "∃x P(x) ⇒ ∀x P(x)");
  await step(page, 0, "∃x P(x)", "b");
  await formula(page, 1, "¬∀x P(x)").click();
  const term = page.getByRole("dialog").getByRole("textbox", { name: "Term" });
  await term.fill("b");
  await term.press("Enter");
  await expect(page.getByRole("alert")).toContainText("Take two things, where only b is P");
  await expect(page.getByRole("alert")).toContainText("“proved” something false");
  await expect(page.getByRole("alert").getByRole("img", { name: /A model of/ })).toBeVisible();
});

test("the fair construction is watched with its queue, and leaves the student's tree alone", async ({ page }) => {
  await solve(page, "P ∨ P, ∀x ∃y R(x,y), ¬P ∧ Q ⇒");
  await button(page, "Watch the fair construction").click();
  const dialog = page.getByRole("dialog");
  const next = dialog.getByRole("list", { name: "Queue" }).getByRole("listitem").first();
  await expect(next).toContainText("β");
  await button(dialog, "By priority").click();
  for (const family of ["α", "γ", "δ", "β"]) {
    await expect(next).toContainText(family);
    await button(dialog, "Step").click();
  }
  await expect(dialog).toContainText("Every branch has closed, after 4 steps.");
  await button(dialog, "Back").click();
  await expect(next).toContainText("β");
  await accessible(page);
  await button(dialog, "Play").click();
  await expect(dialog).toContainText("Every branch has closed");
  await button(dialog, "Close").click();
  await nodes(page, 1);
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("a wrong countermodel is told where it fails, and a right one settles the exercise", async ({ page }) => {
    await solve(page, "∀x ∃y R(x,y) ⇒ ∃y ∀x R(x,y)");
    await button(page, "Give a countermodel").click();
    const dialog = page.getByRole("dialog");
    await dialog.getByRole("checkbox", { name: "R(0,0)" }).check();
    await button(dialog, "Check the model").click();
    await expect(dialog.getByRole("alert")).toContainText("Where x is 1");
    await fitsTheScreen(page);
    await accessible(page);
    await button(dialog, "Close").click();
    await button(page, "Give a countermodel").click();
    await expect(dialog.getByRole("checkbox", { name: "R(0,0)" })).toBeChecked();
    await dialog.getByRole("checkbox", { name: "R(1,1)" }).check();
    await button(dialog, "Check the model").click();
    await expect(page.getByRole("status")).toContainText("Your model checks");

    await button(page, "Explore this model").click();
    await button(dialog, "Add an element").click();
    await dialog.getByRole("button", { name: /Premise.*false/ }).click();
    await expect(dialog).toContainText("It fails at 2.");
  });
});

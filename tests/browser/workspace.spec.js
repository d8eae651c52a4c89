import { begin, holds, inOptions, namesAreUnambiguous, nodes, picker, termField, verdict } from "./solving.js";
import { PHONE, accessible, block, button, expect, fitsTheScreen, formula, solve, step, test } from "./support.js";

const status = (page, node, value) => expect(block(page, node)).toHaveAttribute("data-status", value);

test("example 1 is completed open in two steps, and shows its countermodel", async ({ page }) => {
  await solve(page, "∃x P(x) ⇒ ∀x P(x)");
  await holds(page, 0, ["∃x P(x)", "¬∀x P(x)"]);
  await formula(page, 0, "∃x P(x)").click();
  await button(picker(page), "Use b").click();
  await holds(page, 1, ["¬∀x P(x)", "P(b)"]);
  await step(page, 1, "¬∀x P(x)", "c");
  await holds(page, 2, ["P(b)", "¬P(c)"]);
  await status(page, 2, "completed-open");
  await expect(verdict(page)).toContainText("Invalid. A branch is completed open.");
  await expect(page.getByRole("img", { name: /A model of .* only b is P/ })).toBeVisible();
  await expect(page.getByRole("row", { name: "b true" })).toBeVisible();
  await expect(page.getByRole("list", { name: "Truth values" })).toContainText(/Premise.*true.*Conclusion.*false/);
  await namesAreUnambiguous(page);
  await accessible(page);
});

test("example 2 closes in five steps", async ({ page }) => {
  const root = "¬∃x (P(x) → ∀y P(y))";
  await solve(page, "⇒ ∃x (P(x) → ∀y P(y))");
  await step(page, 0, root, "a0");
  await holds(page, 1, [root, "¬(P(a0) → ∀y P(y))"]);
  await step(page, 1, "¬(P(a0) → ∀y P(y))");
  await holds(page, 2, [root, "P(a0)", "¬∀y P(y)"]);
  await step(page, 2, "¬∀y P(y)", "b");
  await holds(page, 3, [root, "P(a0)", "¬P(b)"]);
  await formula(page, 3, root).click();
  await expect(button(picker(page), "a₀ used")).toBeVisible();
  await button(picker(page), "b").click();
  await holds(page, 4, [root, "P(a0)", "¬P(b)", "¬(P(b) → ∀y P(y))"]);
  await step(page, 4, "¬(P(b) → ∀y P(y))");
  await holds(page, 5, [root, "P(a0)", "¬P(b)", "P(b)", "¬∀y P(y)"]);
  await status(page, 5, "closed");
  await expect(verdict(page)).toContainText("Valid. Every branch is closed.");
});

test("example 3 closes in four steps, by the keyboard alone", async ({ page }) => {
  await solve(page, "∃x ∀y R(x,y) ⇒ ∀y ∃x R(x,y)");
  const tree = page.getByRole("tree");
  while (!(await tree.evaluate((element) => element === document.activeElement))) await page.keyboard.press("Tab");

  const use = async (node, text, term) => {
    await expect(tree).toBeFocused();
    // The cursor goes along the block's formulae from its first.
    const all = await block(page, node).locator("[data-formula]").evaluateAll((all) => all.map((one) => one.dataset.formula));
    for (let place = 0; place <= all.indexOf(text); place += 1) await page.keyboard.press(place ? "ArrowRight" : "Enter");
    await page.keyboard.press("Enter");
    await expect(termField(page)).toBeFocused();
    await page.keyboard.type(term);
    await page.keyboard.press("Enter");
    await status(page, node, "inner");
  };
  await use(0, "∃x ∀y R(x,y)", "");
  await holds(page, 1, ["∀y R(b,y)", "¬∀y ∃x R(x,y)"]);
  await use(1, "¬∀y ∃x R(x,y)", "c");
  await holds(page, 2, ["∀y R(b,y)", "¬∃x R(x,c)"]);
  await use(2, "∀y R(b,y)", "c");
  await holds(page, 3, ["∀y R(b,y)", "¬∃x R(x,c)", "R(b,c)"]);
  await expect(page.locator(".workspace-news")).toContainText("The block gains R of b, c.");
  await use(3, "¬∃x R(x,c)", "b");
  await holds(page, 4, ["∀y R(b,y)", "¬∃x R(x,c)", "R(b,c)", "¬R(b,c)"]);
  await expect(verdict(page)).toContainText("Valid.");

  await page.keyboard.press("Control+z");
  await nodes(page, 4);
  await page.keyboard.press("Control+y");
  await nodes(page, 5);
  await page.keyboard.press("?");
  await expect(page.getByRole("dialog", { name: "Keys" })).toContainText("Take back from this block");
  await accessible(page);
});

test("example 4 is still open after twenty steps, and the page says why", async ({ page }) => {
  await solve(page, "∀y ∃x R(x,y) ⇒ ∃x ∀y R(x,y)");
  const notice = page.getByText("This branch may never finish.");
  await expect(notice).toHaveCount(0);
  for (let round = 0, newest = "a0"; round < 5; round += 1, newest = `c${round}`) {
    const [node, b, c] = [4 * round, `b${round + 1}`, `c${round + 1}`];
    await step(page, node, "∀y ∃x R(x,y)", newest);
    await step(page, node + 1, `∃x R(x,${newest})`, b);
    await step(page, node + 2, "¬∃x ∀y R(x,y)", b);
    await step(page, node + 3, `¬∀y R(${b},y)`, c);
  }
  await status(page, 20, "open");
  await expect(verdict(page)).toContainText("Unfinished.");
  await expect(notice).toBeAttached();
});

test("each wrong choice is explained, and changes nothing", async ({ page }) => {
  const alert = page.getByRole("alert");
  const refused = async (term, words) => {
    await page.getByLabel("Term").fill(term);
    await page.getByLabel("Term").press("Enter");
    await expect(alert).toContainText(words);
  };
  await solve(page, "∃x P(x), ∀x Q(f(x)), R(a) ⇒ ∀x P(x), Q(f(a))");
  await step(page, 0, "∃x P(x)", "b");
  await formula(page, 1, "¬∀x P(x)").click();
  await refused("b", "b is not fresh: it entered this branch at step 1.");
  await expect(formula(page, 1, "P(b)")).toHaveClass(/refused/);
  await refused("a", "it occurs in the exercise itself");
  await refused("a0", "it is reserved");
  await refused("f(a)", "cannot be a witness");
  await refused("f(", "cannot be read");
  await refused("", "No term is given");
  await namesAreUnambiguous(page);
  await accessible(page);
  await page.keyboard.press("Escape");
  await expect(picker(page)).toHaveCount(0);

  await formula(page, 1, "∀x Q(f(x))").click();
  await refused("d", "d is not a parameter of this branch.");
  await refused("g(a)", "uses g, which is not on this branch");
  await button(picker(page), "Close").click();
  await formula(page, 1, "R(a)").click();
  await expect(alert).toContainText("is a literal");
  await formula(page, 0, "¬∀x P(x)").click();
  await expect(alert).toContainText("A rule has been applied to this block already.");
  await nodes(page, 2);

  await step(page, 1, "∀x Q(f(x))", "a");
  await expect(alert).toHaveCount(0);
  await formula(page, 2, "¬∀x P(x)").click();
  await expect(alert).toContainText("This block is closed");
  await nodes(page, 3);
});

test("taking back keeps the other branch, and the panels follow the selection", async ({ page }) => {
  await solve(page, "(A ∧ B) ∨ (C ∧ ∃x P(x)) ⇒ A");
  await expect(button(page, "Undo")).toBeDisabled();
  await formula(page, 0, "(A ∧ B) ∨ (C ∧ ∃x P(x))").hover();
  await expect(page.locator(".rule-card")).toContainText("One part is true");
  await step(page, 0, "(A ∧ B) ∨ (C ∧ ∃x P(x))");
  await step(page, 1, "A ∧ B");
  await step(page, 2, "C ∧ ∃x P(x)");
  await expect(page.getByText("1 branch closed, 1 to do. 3 steps.", { exact: true })).toBeVisible();
  await expect(page.locator(".tasks")).toHaveText("∃x P(x) needs a witness");

  await formula(page, 1, "A ∧ B").click();
  await page.getByRole("button", { name: /^Take back/ }).click();
  await status(page, 1, "open");
  await holds(page, 3, ["C", "∃x P(x)", "¬A"]);
  await button(page, "Undo").click();
  await status(page, 3, "closed");
  await button(page, "Redo").click();
  await status(page, 1, "open");
});

test("an identity proof rewrites the chosen occurrence", async ({ page }) => {
  await solve(page, "a = b, R(a,a) ⇒ R(a,b)");
  await formula(page, 0, "a = b").click();
  await picker(page).getByRole("radio", { name: "Put b for a in R(a,a)" }).check();
  await picker(page).getByRole("checkbox", { name: "Occurrence 1" }).uncheck();
  await expect(picker(page)).toContainText("Gives R(a,b)");
  await accessible(page);
  await button(picker(page), "Apply").click();
  await status(page, 1, "closed");
  await expect(verdict(page)).toContainText("Valid.");
});

test("a function term is built key by key", async ({ page }) => {
  await solve(page, "∀x P(x) ⇒ ∃x P(g(f(x),a))");
  await step(page, 0, "¬∃x P(g(f(x),a))", "a");
  await expect(page.getByText("Function symbols make infinitely many terms")).toBeVisible();
  await formula(page, 1, "∀x P(x)").click();
  for (const symbol of ["g", "f", "a", "a"]) await button(picker(page), `Insert ${symbol}`).click();
  await expect(termField(page)).toHaveValue("g(f(a), a)");
  await button(picker(page), "Apply").click();
  await expect(verdict(page)).toContainText("Valid.");
});

test("the textbook rules take runs, chains and pairs in one move", async ({ page }) => {
  await solve(page, "∃x ∃y (R(x,y) ∧ A ∧ (B ∨ C)) ⇒ B ∨ C");
  await inOptions(page, async (dialog) => {
    await dialog.getByRole("checkbox", { name: "Textbook rules" }).check();
    await accessible(page);
  });
  await formula(page, 0, "∃x ∃y (R(x,y) ∧ A ∧ (B ∨ C))").click();
  await button(picker(page), "Use b, c").click();
  await step(page, 2, "R(b,c) ∧ A ∧ (B ∨ C)");
  await holds(page, 4, ["R(b,c)", "A", "B ∨ C", "¬(B ∨ C)"]);
  await formula(page, 4, "B ∨ C").click();
  await button(picker(page), "Close the branch").click();
  await expect(verdict(page)).toContainText("Valid.");
  for (const left of [5, 3, 1]) {
    await button(page, "Undo").click();
    await nodes(page, left);
  }

  await button(page, "Redo").click();
  await button(page, "Redo").click();
  await inOptions(page, (dialog) => dialog.getByRole("checkbox", { name: "Textbook rules" }).uncheck());
  await expect(page.getByText("a block closes only on an atom and its negation")).toBeVisible();
  await status(page, 4, "open");
});

test("a lemma splits the block, and an analytic cut takes only parts of the exercise", async ({ page }) => {
  await begin(page, { question: { valid: "A → B, B → C ⇒ A → C" }, options: { cut: "analytic" } });
  await button(page, "Use a lemma").click();
  const field = picker(page).getByRole("textbox", { name: "Lemma" });
  await field.fill("D");
  await field.press("Enter");
  await expect(page.getByRole("alert")).toContainText("D is not part of the exercise.");
  await field.fill("B");
  await field.press("Enter");
  await holds(page, 1, ["A → B", "B → C", "¬(A → C)", "B"]);
  await holds(page, 2, ["A → B", "B → C", "¬(A → C)", "¬B"]);
});

test("the timeline replays the proof, in presentation mode too, and loses nothing", async ({ page }) => {
  await solve(page, "A ∧ (B ∧ C) ⇒ C");
  await step(page, 0, "A ∧ (B ∧ C)");
  await step(page, 1, "B ∧ C");
  await button(page, "Replay").click();
  await button(page, "Present").click();
  await expect(page.getByRole("navigation", { name: "Sections" })).toBeHidden();
  await page.getByRole("slider", { name: "Timeline" }).fill("0");
  await nodes(page, 1);
  await button(page, "Next step").click();
  await expect(verdict(page)).toContainText("Step 1. Rule ∧");
  await nodes(page, 2);
  await accessible(page);
  await button(page, "Play").click();
  await nodes(page, 3);
  await button(page, "Previous step").click();
  await nodes(page, 2);
  await button(page, "Stop presenting").click();
  await status(page, 2, "closed");
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("a proof is tapped out, with the picker as a bottom sheet", async ({ page }) => {
    await solve(page, "∀x (P(x) → Q(x)), P(a) ⇒ Q(a)");
    await formula(page, 0, "∀x (P(x) → Q(x))").tap();
    const choice = button(picker(page), "a");
    await expect(choice).toBeVisible();
    const [sheet, target] = [await picker(page).boundingBox(), await choice.boundingBox()];
    expect([sheet.x, sheet.width, Math.round(sheet.y + sheet.height)]).toEqual([0, 360, 740]);
    expect(Math.min(target.width, target.height)).toBeGreaterThanOrEqual(44);
    const root = await block(page, 0).boundingBox();
    expect(root.y + root.height).toBeLessThan(sheet.y);
    await accessible(page);
    await choice.tap();
    await formula(page, 1, "P(a) → Q(a)").tap();
    await expect(verdict(page)).toContainText("Valid.");
    await expect(verdict(page)).toBeInViewport();
    await fitsTheScreen(page);
  });
});

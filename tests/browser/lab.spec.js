import { PHONE, accessible, block, button, downloaded, expect, fitsTheScreen, formula, open, solve, step, test } from "./support.js";

const bench = (page) => page.getByRole("region", { name: "Try it" });
const account = (page) => bench(page).getByRole("status");
const figure = (page, name) => page.getByRole("figure", { name, exact: true });
const rules = (scope) => scope.locator(".derivation .bar");

/** Follows a link to a chapter, and waits for its example. */
async function turn(page, title) {
  await page.getByRole("link", { name: title }).last().click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(title);
  await expect(bench(page)).toBeVisible();
}

async function enter(scope, name, text) {
  const field = scope.getByRole("textbox", { name });
  await field.fill(text);
  await field.press("Enter");
}

/** Clicks a formula of an open LK sequent, and waits until the derivation has one more inference. */
async function infer(page, goal, side, text, term) {
  const line = page.locator(`.derivation [data-line="${goal}"]`);
  await line.locator(`[data-side="${side}"][data-formula="${text}"]`).click();
  if (term) await enter(page.getByRole("dialog"), "Term", term);
  await expect(line.locator(".bar")).toHaveCount(1);
}

test("the paper's example goes from the workspace to LK, and is built again by clicking", async ({ page }) => {
  await solve(page, "P ∨ Q ⇒ ¬P → Q");
  await step(page, 0, "¬(¬P → Q)");
  await step(page, 1, "P ∨ Q");
  await button(page, "Options").click();
  await button(page.getByRole("dialog"), "Open in the lab").click();
  await expect(page.getByText("Closed: 2 steps, height 2, no cut.")).toBeVisible();
  await accessible(page);

  await turn(page, "From tableaux to LK");
  await expect(button(page, "Your tableau")).toHaveAttribute("aria-pressed", "true");
  await expect(rules(page)).toHaveText([/→d/, /∨s/, /¬s|Ax/, /Ax/, /Ax|¬s/]);
  await button(page, "Write out and check each line").click();
  await expect(account(page)).toContainText("The LK checker accepts the derivation");
  await expect(page.getByRole("region", { name: "Lines" }).getByRole("row").last()).toContainText("P ∨ Q ⇒ ¬P → Q");
  await accessible(page);
  const saved = await downloaded(page, button(page, "Save the derivation"));

  await turn(page, "From LK to tableaux");
  await infer(page, 0, "right", "¬P → Q");
  await page.locator('.derivation [data-side="right"][data-formula="Q"]').click();
  await expect(bench(page).getByRole("alert")).toContainText("No rule takes Q apart");
  await infer(page, 1, "left", "P ∨ Q");
  await infer(page, 2, "left", "¬P");
  await infer(page, 3, "left", "Q");
  await infer(page, 4, "right", "P");
  await button(page, "Translate to a tableau").click();
  await expect(account(page)).toContainText("The kernel finds the tableau closed: 2 steps, height 2, no cut.");

  const file = JSON.parse(saved.bytes);
  file.lk.at(-1).right.push("R");
  await page.getByText("Another sequent, or a file").click();
  await page.getByLabel("An LK file").setInputFiles({ name: "wrong.json", mimeType: "application/json", buffer: Buffer.from(JSON.stringify(file)) });
  await expect(bench(page).getByRole("alert")).toContainText(`Line ${file.lk.length - 1} is refused.`);
});

test("a derivation is built with a cut, translated, and freed of the cut", async ({ page }) => {
  await open(page, "#/lab/from-lk");
  await page.getByText("Another sequent, or a file").click();
  await enter(page, "Sequent", "∀x P(x) ⇒ ∀y (P(y) ∨ Q(a))");
  await page.locator('.derivation [data-formula="∀y (P(y) ∨ Q(a))"]').click();
  await enter(page.getByRole("dialog"), "Term", "a");
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText("a cannot be the proper parameter");
  await accessible(page);
  await button(page.getByRole("dialog"), "Use b").click();
  await expect(rules(page)).toHaveCount(1);
  await button(page, "Cut on a lemma").click();
  await enter(page.getByRole("dialog"), "Lemma", "P(b)");
  await expect(account(page)).toContainText("2 sequents are still open.");
  await infer(page, 2, "left", "∀x P(x)", "b");
  await expect(page.locator('[data-line="4"] [data-formula="∀x P(x)"]')).toBeVisible();
  await infer(page, 4, "left", "P(b)");
  await infer(page, 3, "right", "P(b) ∨ Q(a)");
  await infer(page, 5, "right", "P(b)");
  await expect(account(page)).toContainText(/accepts the derivation: .* 1 Cut\./);

  await button(page, "Translate to a tableau").click();
  await expect(account(page)).toContainText("closed: 4 steps, height 3, 1 cut.");
  await button(page, "Remove the cuts").click();
  await expect(account(page)).toContainText(/The cuts are gone\..* no Cut\./);
  await expect(rules(figure(page, "3. Back in LK")).filter({ hasText: "∀d" })).toHaveCount(1);
  await expect(rules(figure(page, "3. Back in LK")).filter({ hasText: "Cut" })).toHaveCount(0);

  await page.getByText("The lines, and the three lemmas").click();
  await button(page, "Make the parameters pure").click();
  await expect(account(page)).toContainText(/Height (\d+) before, \1 after\./);
  await enter(page, "New name", "e");
  await expect(page.getByRole("region", { name: "Lines" }).getByRole("row").last()).toContainText("Q(e)");
  await accessible(page);
});

test("each structural lemma shows the height before and after", async ({ page }) => {
  await open(page, "#/lab");
  await turn(page, "Generalized closure");
  await button(page, "Close the leaves").click();
  await expect(account(page)).toContainText("Height 0 before, 4 after. Degree 2 allows 4 more.");

  await turn(page, "Renaming a witness");
  await enter(page, "New name", "c");
  await expect(bench(page).getByRole("alert")).toContainText("c is in use");
  await enter(page, "New name", "w");
  await expect(account(page)).toContainText("Height 4 before, 4 after.");
  await expect(formula(figure(page, "After"), 1, "∀y R(w,y)")).toBeAttached();

  await turn(page, "Substitution");
  await button(page, "Substitute").click();
  await expect(account(page)).toContainText("Height 3 before, 2 after.");

  await turn(page, "Weakening");
  await button(page, "Weaken").click();
  await expect(account(page)).toContainText("Height 3 before, 3 after.");
  await expect(formula(figure(page, "After"), 1, "P(c)")).toBeAttached();

  await turn(page, "Inversion");
  await button(page, "Invert").click();
  await expect(account(page)).toContainText("Height 2 before, 0 and 1 after.");
  await accessible(page);
  await button(figure(page, "After: right half"), "Open in the workspace").click();
  await expect(page).toHaveURL(/#\/solve/);
  await expect(block(page, 2)).toHaveAttribute("data-status", "closed");
});

test("a tableau that is not closed gets the prover's proof, or the reason why there is none", async ({ page }) => {
  await open(page, "#/lab?w=1broken");
  await expect(page.getByRole("alert")).toBeVisible();
  await enter(page, "Sequent", "P ⇒ Q");
  await expect(page.getByText("Not closed: 0 steps")).toBeVisible();
  await turn(page, "Weakening");
  await button(page, "Use the prover’s proof").click();
  await expect(bench(page).getByRole("alert")).toContainText("has a countermodel");
  await page.locator(".lab-up").click();
  await enter(page, "Sequent", "P ∧ Q ⇒ Q");
  await expect(page.locator(".lab-root")).toHaveText("P ∧ Q ⇒ Q");
  await turn(page, "Weakening");
  await button(page, "Use the prover’s proof").click();
  await expect(figure(page, "Before")).toContainText("1 step, height 1");
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("a quantified cut is eliminated step by step", async ({ page }) => {
    await open(page, "#/lab/cut");
    const cases = ["Case 3a", "Case 3c: a universal formula", "Configuration 1", "Case 3c: a universal formula", "Configuration 1"];
    for (const [index, name] of cases.entries()) {
      await button(page, "Next reduction").click();
      await expect(account(page)).toContainText(`Reduction ${index + 1}. ${name}`);
      if (index === 0) await expect(account(page)).toContainText(/degree 1, heights 5.*degree 1, heights 4.*7 steps before, 11 after/);
    }
    await expect(account(page)).toContainText("The proof is free of cuts.");
    await expect(page.getByRole("region", { name: "The reductions so far" }).getByRole("row")).toHaveCount(cases.length + 1);
    await fitsTheScreen(page);
    await accessible(page);

    await button(page, "Back").click();
    await expect(account(page)).toContainText("Reduction 4.");
    await button(page, "Start again").click();
    await button(page, "Eliminate all").click();
    await expect(account(page)).toContainText("It ends with 5 steps, height 3, no cut.");
  });
});

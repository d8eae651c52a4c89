// The home page and the Rules page.
import { PHONE, accessible, block, button, expect, fitsTheScreen, formula, open, step, test } from "./support.js";

const field = (page, name) => page.getByRole("textbox", { name, exact: true });

test("a typed sequent starts an exercise, which the home page then offers to resume", async ({ page }) => {
  await open(page);
  await field(page, "Sequent").fill("P & Q, R | S |- R");
  await field(page, "Sequent").press("Enter");
  await step(page, 0, "P ∧ Q");

  await page.getByRole("link", { name: "Refutor" }).click();
  const resume = page.getByRole("link", { name: /P ∧ Q, R ∨ S ⇒ R.*1 step/ });
  await expect(resume).toBeVisible();
  await accessible(page);
  await resume.click();
  await expect(block(page, 0)).toHaveAttribute("data-status", "inner");
});

test("each kind of question has its own field, and starts its own tree", async ({ page }) => {
  await open(page);
  const kinds = [
    ["Consistent?", "Sentences", "P v Q, ~P", "P ∨ Q"],
    ["Classify", "Sentence", "P -> P", "¬(P → P)"],
    ["Equivalent?", "Two sentences", "P & Q, Q & P", "¬(Q ∧ P)"],
  ];
  for (const [kind, name, typed, inRoot] of kinds) {
    await button(page, kind).click();
    await field(page, name).fill(typed);
    await button(page, "Start").click();
    await expect(formula(page, 0, inRoot)).toBeVisible();
    await page.goBack();
  }
});

test("a slip can be edited, a text chooses its own kind, and the ticked rules hold for the next exercise", async ({ page }) => {
  await open(page);
  await page.getByRole("checkbox", { name: "Textbook rules" }).check();
  await field(page, "Sequent").fill("P & Q -||- P");
  await field(page, "Two sentences").press("Enter");
  await page.getByRole("link", { name: "Edit" }).click();
  await expect(field(page, "Two sentences")).toHaveValue("P ∧ Q, P");
  await field(page, "Two sentences").fill("P & P, P");
  await button(page, "Start").click();
  await step(page, 0, "P ∧ P");
  await button(page, "Go to the other tree").click();
  await step(page, 0, "¬(P ∧ P)");
  await page.getByRole("link", { name: "Start another exercise" }).click();
  await field(page, "Sequent").fill("P |- Q");
  await button(page, "Start").click();
  await expect(page.locator(".workspace-prompt")).toContainText("Textbook rules");
  await page.goBack();
  await expect(field(page, "Sequent")).toHaveValue("P |- Q");
});

test("one sentence is not enough to compare, and the text is kept", async ({ page }) => {
  await open(page);
  await field(page, "Sequent").fill("P & Q");
  await button(page, "Equivalent?").click();
  await expect(field(page, "Two sentences")).toHaveValue("P & Q");
  await field(page, "Two sentences").press("Enter");
  await expect(page.getByRole("alert")).toContainText("give two sentences");
  await expect(field(page, "Two sentences")).toHaveValue("P & Q");
});

test("a saved tableau opens, and a file of another kind is refused by name", async ({ page }) => {
  await open(page);
  await button(page, "Open a saved file").click();
  const choose = (name, text) =>
    page.getByLabel("A tableau, or saved work").setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(text) });
  await choose("notes.json", "shopping list");
  await expect(page.getByRole("alert")).toContainText("notes.json does not open");
  await choose("proof.json", '{"version":1,"sequent":"P ∧ Q ⇒ P","steps":[{"node":0,"rule":"∧","formula":"P ∧ Q"}]}');
  await expect(block(page, 1)).toHaveAttribute("data-status", "closed");
});

test("the Rules page shows every rule, marks the additions, and its examples are live", async ({ page }) => {
  await open(page, "#/rules");
  await expect(page.getByRole("heading", { name: /^Rule / })).toHaveCount(15);
  await expect(page.getByText("Not in the paper")).toHaveCount(3);
  await expect(page.getByRole("alert")).toHaveCount(0);
  const example = page.locator(".rules-example").first();
  await formula(example, 0, "P → Q").click();
  await expect(example.locator('[data-status="closed"]')).toHaveCount(2);
  await button(page, "How a branch ends").click();
  await expect(page.getByRole("heading", { name: "How a branch ends" })).toBeInViewport();
  await accessible(page);
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("both pages fit, targets are 44 px, the symbols sit on the keyboard, and an example opens", async ({ page }) => {
    await open(page, "#/rules");
    await expect(page.getByRole("heading", { name: "Additions to the paper" })).toBeVisible();
    await fitsTheScreen(page);
    await page.getByRole("link", { name: "Solve", exact: true }).tap();
    await expect(field(page, "Sequent")).toBeVisible();
    await fitsTheScreen(page);
    const small = (controls) =>
      controls.filter((one) => Math.min(one.offsetWidth, one.offsetHeight) < 44).map((one) => one.textContent);
    expect(await page.locator("a, button, textarea").evaluateAll(small)).toEqual([]);

    // Chrome on Android makes room for its keyboard by shrinking the window.
    await field(page, "Sequent").tap();
    await page.setViewportSize({ width: 360, height: 420 });
    const symbols = page.getByRole("group", { name: "Symbols" });
    await expect.poll(() => symbols.evaluate((row) => Math.round(row.getBoundingClientRect().bottom))).toBe(420);
    await button(page, "Insert for all").tap();
    await expect(field(page, "Sequent")).toHaveValue("∀");
    await expect(field(page, "Sequent")).toBeFocused();
    await page.setViewportSize(PHONE.viewport);
    await expect(symbols).toHaveCSS("position", "static");
    await page.getByRole("link", { name: /The drinker/ }).tap();
    await expect(formula(page, 0, "¬∃x (P(x) → ∀y P(y))")).toBeVisible();
  });
});

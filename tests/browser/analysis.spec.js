import { PHONE, accessible, button, expect, fitsTheScreen, open, test } from "./support.js";

const finding = (page, name) => page.getByRole("region", { name, exact: true });

test("a typed sequent is analysed, worked out, and analysed again", async ({ page }) => {
  await open(page, "#/lab/analysis");
  await expect(finding(page, "Subformulae")).toContainText("Every formula is an instance");
  await expect(finding(page, "Herbrand instances")).toContainText("rests on 2 instances");
  await expect(finding(page, "Parameters")).toContainText("more than 2 parameters");
  await accessible(page);

  await button(page, "Propositional").click();
  await expect(finding(page, "Height and leaves")).toContainText("a height of at most 7 and at most 128 leaves");

  const analyse = async (sequent) => {
    const field = page.getByRole("textbox", { name: "Sequent" });
    await field.fill(sequent);
    await field.press("Enter");
  };
  await analyse("∀x (∀y R(x,y) → Q(x)) ⇒ A");
  await expect(finding(page, "Termination")).toContainText("The block is δ-stratified. An end is not guaranteed");

  await analyse("∃x P(x) ⇒ ∀x P(x)");
  await expect(finding(page, "Degree and weight")).toContainText("degree 3 and weight 5");
  await expect(finding(page, "Hintikka conditions")).toContainText("fail for 2 formulae");
  await button(page, "Work it out").click();
  await expect(page.getByRole("status").filter({ hasText: "has completed a branch" })).toBeVisible();
  await expect(finding(page, "Hintikka conditions")).toContainText("meets all five conditions");
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("an odd cycle gives a finite subset, and an even one stays open", async ({ page }) => {
    await open(page, "#/lab/compactness");
    const stages = finding(page, "The stages");
    await expect(stages).toContainText("Still open, with 1 premise drawn");
    await button(page, "Next stage").click();
    await expect(stages).toContainText("Still open, with 2 premises drawn");
    await button(page, "Run on").click();
    await expect(stages).toContainText("These 3 have no model");
    await expect(finding(page, "Premises needed")).toContainText("3 of the 5 formulae");
    await fitsTheScreen(page);
    await accessible(page);

    await page.getByRole("combobox", { name: "The extra edge ends at" }).selectOption({ label: "vertex 3" });
    await expect(stages).toContainText("Still open, with 1 premise drawn");
    await button(page, "Run on").click();
    await expect(stages).toContainText("Still open, with 12 premises drawn");
  });
});

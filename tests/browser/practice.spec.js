// Practice mode: the student does the thinking, and the page gives nothing away.
import { begin, picker, termField, verdict } from "./solving.js";
import { PHONE, accessible, block, button, expect, fitsTheScreen, formula, test } from "./support.js";

const practise = (page, sequent) => begin(page, { question: { valid: sequent }, options: { practice: true } });
const alert = (page) => page.getByRole("alert");
const blank = (page, name) => picker(page).getByRole("textbox", { name, exact: true });
const choose = (page, name) => button(picker(page), name).click();
const stands = (page, node, status) => expect(block(page, node)).toHaveAttribute("data-status", status);

async function write(page, name, text) {
  await blank(page, name).fill(text);
  await choose(page, "Check");
}

async function close(page, node, text, partner) {
  await formula(page, node, text).click();
  await choose(page, "It closes the block");
  await choose(page, partner);
  await stands(page, node, "closed");
}

test("the student names the rule, writes its results, picks each pair and states the verdict", async ({ page }) => {
  await practise(page, "P → Q, P ⇒ Q");
  await formula(page, 0, "P → Q").click();
  await choose(page, "¬→");
  await expect(alert(page)).toContainText("One negation too many.");
  await accessible(page);
  await choose(page, "→");
  await write(page, "Result", "~P, Q");
  await expect(alert(page)).toContainText("Stacking instead of branching.");
  await choose(page, "Two branches");
  await blank(page, "Left branch").fill("P");
  await write(page, "Right branch", "Q");
  await expect(alert(page)).toContainText("Lost negation.");
  await write(page, "Left branch", "~P");
  await stands(page, 1, "open");
  await stands(page, 2, "open");

  await formula(page, 1, "P").click();
  await choose(page, "It closes the block");
  await choose(page, "¬Q");
  await expect(alert(page)).toContainText("These two do not clash.");
  await choose(page, "¬P");
  await stands(page, 1, "closed");
  await expect(verdict(page)).toContainText("Unfinished");
  await close(page, 2, "Q", "¬Q");
  await expect(verdict(page)).toContainText("state your verdict");
  await button(page, "Valid").click();
  await expect(verdict(page)).toContainText("Right: Valid.");
});

test("the student rewrites by an equation", async ({ page }) => {
  await practise(page, "a = b, P(a) ⇒ P(b)");
  await formula(page, 0, "P(a)").click();
  await choose(page, "=");
  await write(page, "Result", "Pb");
  await close(page, 1, "P(b)", "¬P(b)");
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("the student instantiates, declares ⊙ and enters the model", async ({ page }) => {
    await practise(page, "∀x R(x,x) ⇒ Q");
    await button(page, "Declare completed open").click();
    await expect(alert(page)).toContainText("An instance is still owed.");
    await formula(page, 0, "∀x R(x,x)").click();
    await choose(page, "∀");
    await termField(page).fill("a0");
    await write(page, "Result", "R(a0,x)");
    await expect(picker(page).getByRole("alert")).toContainText("Partial substitution.");
    await fitsTheScreen(page);
    await write(page, "Result", "R(a0,a0)");
    await stands(page, 1, "open");
    await button(page, "Declare completed open").click();
    await stands(page, 1, "completed-open");
    await button(page, "Invalid").click();

    await expect(button(page, "Enter the model")).toBeVisible();
    await expect(page.getByRole("list", { name: "Truth values" })).toHaveCount(0);
    await button(page, "Enter the model").click();
    await expect(picker(page)).toContainText("The completed block holds R(a₀,a₀) and ¬Q.");
    await choose(page, "Remove an element");
    await picker(page).getByRole("checkbox", { name: "R(0,0)" }).check();
    await choose(page, "Check the model");
    await expect(page.getByRole("list", { name: "Truth values" })).toContainText("Premise");
  });
});

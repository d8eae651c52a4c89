// The course, fresh exercises and symbolising.
import { PHONE, accessible, block, button, expect, fitsTheScreen, open, step, test } from "./support.js";
import { shared, verdict } from "./solving.js";
import { readFileSync } from "node:fs";

const link = (page, name) => page.getByRole("link", { name, exact: true });
const answer = (page) => page.getByRole("textbox", { name: "Your formula" });
const solved = (page) => page.getByRole("navigation", { name: "Course" }).getByText("Solved");

async function give(page, text) {
  await answer(page).fill(text);
  await answer(page).press("Enter");
}

test("a lesson leads from exercise to exercise, and progress outlasts a reload", async ({ page }) => {
  await open(page, "#/exercises");
  await link(page, "Start: First trees").click();
  await expect(page.getByRole("heading", { name: "First trees", level: 1 })).toBeVisible();
  await accessible(page);
  await link(page, "Start").click();
  await expect(block(page, 0)).toBeVisible();
  await expect(solved(page)).toHaveCount(0);
  await step(page, 0, "P ∧ Q");
  await expect(solved(page)).toBeVisible();
  await link(page, "Next").click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("P ∧ Q ⇒ R");
  await link(page, "Previous").click();
  await expect(block(page, 1)).toHaveAttribute("data-status", "closed");

  await open(page, "#/exercises");
  await expect(page.getByText(/^1 of \d+ solved$/)).toBeVisible();
  await expect(link(page, "Continue: First trees")).toHaveAttribute("href", "#/exercises/stacking/2");
  await accessible(page);
  await open(page, "#/exercises/stacking/99");
  await expect(page.getByRole("alert")).toContainText("names no lesson and no exercise");
});

test("a seed gives in the page the exercise that it gives natively, and another follows", async ({ page }) => {
  const frozen = readFileSync(new URL("../samples/generator-1.txt", import.meta.url), "utf8");
  const sequent = frozen.match(/^valid-nested-medium-1 \/ (.*?) \//m)[1];
  await open(page, "#/exercises");
  await link(page, "Fresh exercises").click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Fresh exercises");
  await page.getByRole("combobox", { name: "Logic" }).selectOption({ label: "Nested quantifiers" });
  await page.getByRole("textbox", { name: "Seed" }).fill("one");
  await button(page, "Make an exercise").click();
  await expect(page.getByRole("alert")).toContainText("A seed is a whole number");
  await page.getByRole("textbox", { name: "Seed" }).fill("1");
  await button(page, "Make an exercise").click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(sequent);
  await button(page, "Another like this").click();
  await expect(page).toHaveURL(/fresh\/valid-nested-medium-(?!1$)\d+$/);
  await expect(block(page, 0)).toBeVisible();
});

test("a wrong symbolisation gets a situation, a right one counts, and the link opens elsewhere", async ({ page, stranger }) => {
  await open(page, "#/exercises/symbolise-all/4");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Only members vote.");
  await give(page, "Ax(Mx <-> Vx)");
  await expect(verdict(page)).toContainText("does not vote and is a member");
  await expect(verdict(page)).toContainText("the sentence is true, but yours is false");
  await expect(page.getByText("goes both ways")).toBeVisible();
  await button(page, "Hint").click();
  await expect(page.getByText("You need M and V.")).toBeVisible();
  await accessible(page);
  await give(page, "Ax(Vx -> Qx)");
  await expect(verdict(page)).toContainText("The key gives Q no meaning");
  await expect(solved(page)).toHaveCount(0);
  await give(page, "~Ex(Vx & ~Mx)");
  await expect(verdict(page)).toContainText("Right.");
  await expect(solved(page)).toBeVisible();

  await open(stranger, await shared(page));
  await expect(stranger.getByRole("heading", { level: 1 })).toHaveText("Only members vote.");
  await expect(answer(stranger)).toHaveValue("");
  await give(stranger, "∀x (V(x) → M(x))");
  await expect(verdict(stranger)).toContainText("Right.");

  await page.reload();
  await expect(answer(page)).toHaveValue("¬∃x (V(x) ∧ ¬M(x))");
  await expect(verdict(page)).toContainText("Right.");
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("the list, a lesson and a sentence fit", async ({ page }) => {
    await open(page, "#/exercises");
    await expect(button(page, "Make an exercise")).toBeVisible();
    await fitsTheScreen(page);
    await page.getByRole("link", { name: /Into symbols/ }).tap();
    await expect(link(page, "Start")).toBeVisible();
    await fitsTheScreen(page);
    await link(page, "Start").tap();
    await expect(answer(page)).toBeVisible();
    await fitsTheScreen(page);
  });
});

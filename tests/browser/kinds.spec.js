import { begin, nodes, picker, shared, verdict } from "./solving.js";
import { accessible, button, expect, formula, open, solve, step, test } from "./support.js";

const tree = (page, name) => page.getByRole("group", { name: "Tree" }).getByRole("button", { name });

const KINDS = [
  {
    question: { valid: "A ∧ B ⇒ A" },
    prompt: "Is this sequent valid?",
    work: (page) => step(page, 0, "A ∧ B"),
    wrong: "Invalid",
    right: "Valid",
  },
  {
    question: { consistent: ["A ∧ B", "¬C"] },
    prompt: "Are these sentences consistent?",
    work: (page) => step(page, 0, "A ∧ B"),
    wrong: "Inconsistent",
    right: "Consistent",
  },
  {
    question: { classify: "A → B" },
    prompt: "A logical truth, a contradiction, or contingent?",
    work: async (page) => {
      await step(page, 0, "¬(A → B)");
      await expect(verdict(page)).toContainText("The sentence can be false.");
      await tree(page, "Can it be true?").click();
      await step(page, 0, "A → B");
    },
    wrong: "Logical truth",
    right: "Contingent",
  },
  {
    question: { equivalent: ["A ∧ A", "A"] },
    prompt: "Are these two sentences equivalent?",
    work: async (page) => {
      await step(page, 0, "A ∧ A");
      await expect(verdict(page)).toContainText("The other direction is still to do.");
      await tree(page, "Second to first").click();
      await step(page, 0, "¬(A ∧ A)");
      await accessible(page);
    },
    wrong: "Not equivalent",
    right: "Equivalent",
  },
];

for (const { question, prompt, work, wrong, right } of KINDS) {
  test(`${Object.keys(question)}: the student commits, wrongly and then rightly`, async ({ page, stranger }) => {
    await begin(page, { question, options: { commit: true } });
    await work(page);
    await expect(verdict(page)).toHaveText("Your work settles the question. Now state your verdict.");
    await button(page, wrong).click();
    await expect(verdict(page)).toContainText("That is not what your work shows.");
    await button(page, right).click();
    await expect(verdict(page)).toContainText(`Right: ${right}.`);

    await open(stranger, await shared(page));
    await expect(stranger.getByText(prompt)).toBeVisible();
    await expect(verdict(stranger)).toContainText(`Right: ${right}.`);
  });
}

test("one countermodel shows that two sentences differ, from a link written by hand", async ({ page }) => {
  await open(page, `#/solve?s=${encodeURIComponent("equivalent: A v B, A")}`);
  await step(page, 0, "A ∨ B");
  await expect(verdict(page)).toContainText("Not equivalent.");
});

test("finish this tree: a link gives the steps, and they stay", async ({ page, stranger }) => {
  await solve(page, "A ∧ (B ∧ C) ⇒ C");
  await step(page, 0, "A ∧ (B ∧ C)");
  await button(page, "Share").click();
  const link = picker(page).getByRole("textbox", { name: "Link" });
  const withWork = await link.inputValue();
  await picker(page).getByRole("radio", { name: "As a tree to finish" }).check();
  await expect(link).not.toHaveValue(withWork);

  await open(stranger, await link.inputValue());
  await expect(stranger.getByText("Finish this tree.")).toBeVisible();
  await expect(button(stranger, "Undo")).toBeDisabled();
  await formula(stranger, 0, "¬C").click();
  await stranger.getByRole("button", { name: /^Take back/ }).click();
  await expect(stranger.getByRole("alert")).toContainText("That step came with the exercise");
  await nodes(stranger, 2);
  await step(stranger, 1, "B ∧ C");
  await expect(verdict(stranger)).toContainText("Valid.");
});

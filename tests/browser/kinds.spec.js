import { begin, nodes, shared, verdict } from "./solving.js";
import { accessible, block, button, expect, formula, open, step, test } from "./support.js";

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

test("finish this tree: the given steps stay", async ({ page, stranger }) => {
  const given = [[{ node: 0, rule: "∧", formula: "A ∧ (B ∧ C)" }]];
  await begin(page, { question: { valid: "A ∧ (B ∧ C) ⇒ C" }, given });
  await expect(button(page, "Undo")).toBeDisabled();
  await formula(page, 0, "¬C").click();
  await page.getByRole("button", { name: /^Take back/ }).click();
  await expect(page.getByRole("alert")).toContainText("That step came with the exercise");
  await nodes(page, 2);

  await open(stranger, await shared(page));
  await expect(stranger.getByText("Finish this tree.")).toBeVisible();
  await step(stranger, 1, "B ∧ C");
  await expect(block(stranger, 2)).toHaveAttribute("data-status", "closed");
  await expect(verdict(stranger)).toContainText("Valid.");
});

import { holds, inOptions, nodes, picker, shared, verdict } from "./solving.js";
import { accessible, block, button, downloaded, expect, open, solve, step, test } from "./support.js";

const CHAIN = "A ∧ (B ∧ (C ∧ D)) ⇒ D";

async function begun(page) {
  await solve(page, CHAIN);
  await step(page, 0, "A ∧ (B ∧ (C ∧ D))");
}

test("Share copies a link, with the work or without, and the notation goes with it", async ({ page, context, stranger }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await begun(page);
  await inOptions(page, (dialog) => dialog.getByRole("combobox", { name: "Notation" }).selectOption({ label: "The Logic Book" }));
  await button(page, "Share").click();
  const field = picker(page).getByRole("textbox", { name: "Link" });
  await expect(picker(page)).toContainText("Copied.");
  const withWork = await page.evaluate(() => navigator.clipboard.readText());
  await expect(field).toHaveValue(withWork);
  await accessible(page);
  await picker(page).getByRole("radio", { name: "The exercise alone" }).check();
  await expect(field).not.toHaveValue(withWork);

  await open(stranger, await field.inputValue());
  await nodes(stranger, 1);
  await open(stranger, withWork);
  await holds(stranger, 1, ["A", "B ∧ (C ∧ D)", "¬D"]);
  await expect(stranger.getByRole("heading", { level: 1 })).toHaveText("A & (B & (C & D)) ⊨ D");
});

test("work is there after a reload, in a second tab, and after going back and forward", async ({ page, context }) => {
  await begun(page);
  await page.reload();
  await nodes(page, 2);

  const tab = await context.newPage();
  await tab.goto(page.url());
  await step(tab, 1, "B ∧ (C ∧ D)");
  await nodes(page, 3);
  await tab.close();

  await page.evaluate(() => (location.hash = "#/solve?s=P%7C-P"));
  await expect(verdict(page)).toContainText("Valid.");
  await page.goBack();
  await nodes(page, 3);
  await button(page, "Undo").click();
  await nodes(page, 2);
  await page.goForward();
  await expect(verdict(page)).toContainText("Valid.");
});

test("a damaged link, or one with other work, harms no saved work", async ({ page }) => {
  await begun(page);
  const link = await shared(page);
  await step(page, 1, "B ∧ (C ∧ D)");

  await open(page, link.slice(0, -20));
  await expect(page.getByRole("alert")).toContainText("This link is cut short.");
  await accessible(page);

  await open(page, link);
  await button(page, "Undo").click();
  await nodes(page, 1);
  await page.reload();
  await button(page, "Go back to the link’s own work").click();
  await nodes(page, 2);

  await solve(page, CHAIN);
  await nodes(page, 3);
});

test("a link written by hand is read generously, and a likely slip is offered its mend", async ({ page }) => {
  await open(page, "#/solve?s=Fa&Ga |- Fa");
  await holds(page, 0, ["F(a) ∧ G(a)", "¬F(a)"]);

  await solve(page, "∀x P(x) → Q(x)");
  await page.locator(".solve-notices").getByRole("button").first().click();
  await holds(page, 0, ["¬∀x (P(x) → Q(x))"]);

  await open(page, `#/solve?s=${encodeURIComponent("P ∧ ⇒ P")}`);
  await expect(page.getByRole("heading", { name: "This exercise cannot be read" })).toBeVisible();
  const field = page.getByRole("textbox", { name: "Sequent" });
  await field.fill("P ∧ Q ⇒ P");
  await field.press("Enter");
  await holds(page, 0, ["P ∧ Q", "¬P"]);
});

test("work is saved as a tableau's file, and opened from it", async ({ page, stranger, site }) => {
  await begun(page);
  await button(page, "Options").click();
  const file = await downloaded(page, button(page, "Save as a file"));
  expect(JSON.parse(file.bytes)).toEqual({ version: 1, sequent: CHAIN, steps: [{ node: 0, rule: "∧", formula: "A ∧ (B ∧ (C ∧ D))" }] });

  await open(stranger, site.url);
  await button(stranger, "Open a saved file").click();
  const input = stranger.getByRole("dialog").locator("input[type=file]");
  await input.setInputFiles({ name: "notes.json", mimeType: "application/json", buffer: Buffer.from("{") });
  await expect(stranger.getByRole("alert")).toContainText("notes.json does not open");
  await input.setInputFiles(file.path);
  await expect(block(stranger, 1)).toBeVisible();
});

test("saved work that cannot be read is put aside, not written over", async ({ page }) => {
  await begun(page);
  await page.reload();
  await nodes(page, 2);
  await page.evaluate(() => {
    for (const key of Object.keys(localStorage).filter((key) => key.includes("/work/"))) localStorage[key] = '{"version": 2}';
  });
  await page.reload();
  await expect(page.getByText("It has been put aside")).toBeVisible();
  await step(page, 0, "A ∧ (B ∧ (C ∧ D))");
  expect(await page.evaluate(() => Object.values(localStorage))).toContain('{"version": 2}');
});

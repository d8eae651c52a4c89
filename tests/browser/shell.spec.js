// What surrounds every page: the header, the settings, the policy, and what happens when things fail.
import { accessible, block, button, downloaded, expect, formula, open, solve, step, test } from "./support.js";

const DARK = "rgb(20, 22, 27)";

test("the header marks the current page, and an unknown address says so", async ({ page }) => {
  await open(page, "#/nowhere");
  await expect(page.getByRole("alert")).toContainText("leads to no page");
  const rules = page.getByRole("navigation").getByRole("link", { name: "Rules" });
  await rules.click();
  await expect(rules).toHaveAttribute("aria-current", "page");
  await expect(page).toHaveTitle("The rules · Refutor");
  await expect(page.getByRole("main")).toBeFocused();
});

test("the theme and the notation reach another tab, and outlast a reload", async ({ page, context }) => {
  const other = await context.newPage();
  await open(other);
  await open(page);
  await button(page, "Settings").press("Enter");
  await expect(page.getByRole("dialog", { name: "Settings" })).toBeVisible();
  await accessible(page);
  await button(page, "Dark").click();
  await page.getByLabel("Notation").selectOption({ label: "The Logic Book" });
  await page.keyboard.press("Escape");
  await expect(button(page, "Settings")).toBeFocused();

  await expect(other.locator("body")).toHaveCSS("background-color", DARK);
  await expect(other.getByRole("link", { name: /Some, so all/ })).toContainText("(∃x)Px");
  await open(page);
  await expect(page.locator("body")).toHaveCSS("background-color", DARK);
});

test("saved work is deleted only after a second click, and a backup brings it back", async ({ page }) => {
  await solve(page, "P ∧ Q ⇒ R");
  await step(page, 0, "P ∧ Q");
  await button(page, "Settings").click();
  const { path } = await downloaded(page, button(page, "Download a backup"));
  await button(page, "Delete saved work…").click();
  await button(page, "Delete everything").click();
  await expect(page.getByRole("textbox", { name: "Sequent" })).toBeVisible();
  await solve(page, "P ∧ Q ⇒ R");
  await expect(block(page, 0)).toHaveAttribute("data-status", "open");

  await open(page);
  await button(page, "Open a saved file").click();
  await page.getByLabel("A tableau, or saved work").setInputFiles(path);
  await expect(page.getByRole("status")).toContainText("restored");
  await solve(page, "P ∧ Q ⇒ R");
  await expect(block(page, 0)).toHaveAttribute("data-status", "inner");
});

test("the policy stops an inline script", async ({ page, faults }) => {
  await open(page);
  await page.evaluate(() => {
    document.head.append(Object.assign(document.createElement("script"), { text: "globalThis.ran = true" }));
  });
  await expect.poll(() => faults.join()).toMatch(/Content.Security.Policy/);
  expect(await page.evaluate(() => globalThis.ran)).toBeUndefined();
  faults.length = 0;
});

test("a part that fails to load says so, and loads at the next try", async ({ page }) => {
  await open(page);
  await page.route("**/split_*.wasm", (route) => route.abort());
  await page.getByRole("navigation").getByRole("link", { name: "Rules" }).click();
  await expect(page.getByRole("alert")).toContainText("could not be loaded");
  await page.unroute("**/split_*.wasm");
  await button(page, "Try again").click();
  await expect(page.getByRole("heading", { name: "How a branch ends" })).toBeVisible();
});

test("after a panic the work is offered as a file, which opens again", async ({ page, faults, stranger, site }) => {
  await solve(page, "P ∧ Q ⇒ P");
  await step(page, 0, "P ∧ Q");
  // The program takes the header for granted, and so panics at the next change of address.
  await page.evaluate(() => {
    document.getElementById("sections").remove();
    location.hash = "#/rules";
  });
  await expect(page.getByRole("alert")).toContainText("has stopped");
  const { path } = await downloaded(page, button(page, "Download my work"));
  await page.close();
  expect(faults.join()).toMatch(/panicked/);
  faults.length = 0;

  await open(stranger, site.url);
  await button(stranger, "Open a saved file").click();
  await stranger.getByLabel("A tableau, or saved work").setInputFiles(path);
  await expect(block(stranger, 1)).toHaveAttribute("data-status", "closed");
});

test("a formula nested to the limit is drawn, taken apart and hinted at in the worker", async ({ page }) => {
  await solve(page, `${"P → ".repeat(497)}Q, ¬¬R ⇒ R`);
  await button(page, "Hint").click();
  await expect(page.getByRole("heading", { name: /^Hint 1 of/ })).toBeVisible();
  await formula(page, 0, "¬¬R").dispatchEvent("click");
  await expect(page.getByRole("status")).toContainText(/\bvalid/i);
});

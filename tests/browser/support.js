// What every spec shares. Any test fails on an uncaught error, a panic, a breach of the Content-Security-Policy or a
// request to another host.
import AxeBuilder from "@axe-core/playwright";
import { test as base, expect } from "@playwright/test";
import { readFile } from "node:fs/promises";
import { host } from "./server.js";

export { expect };

/** For `test.use(PHONE)`. */
export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };

function watch(context, faults) {
  context.on("weberror", (error) => faults.push(String(error.error())));
  context.on("console", (message) => {
    if (/panicked|Content.Security.Policy/.test(message.text())) faults.push(message.text());
  });
  context.on("request", (request) => {
    if (!/^(http:\/\/127\.0\.0\.1:|blob:|data:)/.test(request.url())) faults.push(`asked for ${request.url()}`);
  });
}

export const test = base.extend({
  site: [
    async ({}, use) => {
      const site = await host();
      await use(site);
      site.close();
    },
    { scope: "worker" },
  ],
  baseURL: ({ site }, use) => use(site.url),

  /** What has gone wrong so far. A test that causes a fault on purpose empties it. */
  faults: [
    async ({ context }, use) => {
      const faults = [];
      watch(context, faults);
      await use(faults);
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],

  /** Makes a page in a browser context of its own, which shares no storage with any other. */
  visitor: async ({ browser, faults }, use) => {
    const contexts = [];
    await use(async () => {
      const context = await browser.newContext();
      contexts.push(context);
      watch(context, faults);
      return context.newPage();
    });
    await Promise.all(contexts.map((context) => context.close()));
  },
  stranger: async ({ visitor }, use) => use(await visitor()),
});

/** Loads the site afresh at a route such as "#/rules", or at a whole link, and waits until it has started. */
export async function open(page, route = "#/") {
  if (page.url() !== "about:blank") await page.goto("about:blank");
  await page.goto(route);
  await expect(page.locator("#main > .view")).toBeAttached();
  // Text moves when its font comes.
  await page.evaluate(() => document.fonts.ready.then(() => {}));
}

/** Opens the exercise "is this sequent valid?". */
export async function solve(page, sequent) {
  await open(page, `#/solve?s=${encodeURIComponent(sequent)}`);
  await expect(block(page, 0)).toBeVisible();
}

export const button = (scope, name) => scope.getByRole("button", { name, exact: true });

export const block = (scope, node) => scope.locator(`[data-node="${node}"]`);

/** A formula of a block, by its canonical text. */
export const formula = (scope, node, text) => block(scope, node).locator(`[data-formula="${text}"]`);

/** Applies the rule of a formula of a leaf, with `term` for γ and δ, and waits until the leaf has children. */
export async function step(page, node, text, term) {
  await formula(page, node, text).click();
  if (term) {
    const field = page.getByRole("dialog").getByRole("textbox", { name: "Term" });
    await field.fill(term);
    await field.press("Enter");
  }
  await expect(block(page, node)).toHaveAttribute("data-status", "inner");
}

/** Clicks `control`, and returns the name, path and bytes of the file that it gives. */
export async function downloaded(page, control) {
  const [download] = await Promise.all([page.waitForEvent("download"), control.click()]);
  const path = await download.path();
  return { name: download.suggestedFilename(), path, bytes: await readFile(path) };
}

/** Checks the page as it stands against WCAG 2.2 AA, then its contrast in the dark theme. */
export async function accessible(page) {
  await expect(page.locator(".busy.late")).toHaveCount(0);
  const check = async (colorScheme, choose) => {
    await page.emulateMedia({ colorScheme });
    await page.waitForFunction(() => {
      const { theme, dark } = document.documentElement.dataset;
      return theme !== "system" || (dark !== undefined) === matchMedia("(prefers-color-scheme: dark)").matches;
    });
    // The site has no frames, and the legacy mode opens no second page to gather their results.
    const { violations } = await choose(new AxeBuilder({ page }).setLegacyMode()).analyze();
    const found = violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.target} ${node.failureSummary}`));
    expect(found, `accessibility in the ${colorScheme} theme`).toEqual([]);
  };
  await check("dark", (axe) => axe.withRules(["color-contrast", "link-in-text-block"]));
  await check("light", (axe) => axe.withTags(["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"]));
}

/** Checks that nothing makes the page scroll sideways. */
export async function fitsTheScreen(page) {
  const overflow = () => page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth);
  await expect.poll(overflow).toBeLessThanOrEqual(0);
}

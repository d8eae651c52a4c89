// Playwright drives only its own build of Firefox, so the installed one is driven by WebDriver BiDi, through Puppeteer.
import { expect, test } from "@playwright/test";
import puppeteer from "puppeteer-core";
import { onPath } from "./browsers.js";
import { host } from "./server.js";

const executablePath = onPath("firefox-esr", "firefox");

test("the paper's example 3 is solved in Firefox, in four steps", async () => {
  test.skip(!executablePath, "Firefox is not on the PATH");
  test.slow();
  const site = await host();
  const browser = await puppeteer.launch({ browser: "firefox", executablePath, timeout: 0 });
  try {
    const page = await browser.newPage();
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.setDefaultTimeout(0);
    await page.setViewport({ width: 1360, height: 820 });
    await page.goto(`${site.url}#/solve?s=${encodeURIComponent("∃x ∀y R(x,y) ⇒ ∀y ∃x R(x,y)")}`);

    const steps = [
      ["∃x ∀y R(x,y)", "b"],
      ["¬∀y ∃x R(x,y)", "c"],
      ["∀y R(b,y)", "c"],
      ["¬∃x R(x,c)", "b"],
    ];
    for (const [node, [formula, term]] of steps.entries()) {
      await page.locator(`[data-node="${node}"] [data-formula="${formula}"]`).click();
      const field = await page.waitForSelector(":is(dialog, [role=dialog]) input");
      await field.evaluate((input) => (input.focus(), input.select()));
      await page.keyboard.type(term);
      await page.keyboard.press("Enter");
      await page.waitForSelector(`[data-node="${node}"][data-status="inner"]`);
    }

    await page.waitForSelector('[data-node="4"][data-status="closed"]');
    await expect.poll(() => page.$eval("[role=status]", (status) => status.textContent)).toMatch(/\bvalid\b/i);
    expect(faults).toEqual([]);
  } finally {
    await browser.close();
    site.close();
  }
});

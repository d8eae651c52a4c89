// Times the page's gradebook, from the choice of a zip to the table of marks.
// Run `scripts/build` and `cargo bench --bench grading`, which makes the zips, and then `node benches/grading.js`.
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { launchOptions } from "../tests/browser/browsers.js";
import { host } from "../tests/browser/server.js";

const { chromium } = createRequire(new URL("../tests/browser/", import.meta.url))("@playwright/test");
const RUNS = 3;
const file = (name) => resolve(process.env.CARGO_TARGET_DIR ?? "target", "tmp/grading", name);
const [site, browser] = [await host(), await chromium.launch(launchOptions)];

/** Each run has a new browser context, so it includes loading the worker. */
async function grade(students) {
  const page = await browser.newPage({ serviceWorkers: "block" });
  page.setDefaultTimeout(200_000);
  await page.goto(`${site.url}#/assignments`);
  await page.getByLabel("Load an assignment").setInputFiles(file("assignment.json"));
  await page.getByRole("link", { name: "Grade", exact: true }).click();
  const input = page.getByLabel("Submissions");
  await input.waitFor();
  const began = performance.now();
  await input.setInputFiles(file(`class-${students}.zip`));
  await page.locator(".gb-figures", { hasText: `${students} graded` }).waitFor();
  const seconds = (performance.now() - began) / 1000;
  await page.close();
  return seconds;
}

for (const students of process.argv.length > 2 ? process.argv.slice(2) : [500, 5000]) {
  const runs = [];
  while (runs.length < RUNS) runs.push(await grade(students));
  console.log(`${students} submissions in the page: ${runs.sort((a, b) => a - b)[RUNS >> 1].toFixed(2)} s`);
}
await browser.close();
site.close();

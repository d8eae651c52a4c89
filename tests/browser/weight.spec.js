// The first load: every file that the page asks for before the student's first step is shown. It needs a release build.
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { DIST } from "./server.js";
import { expect, open, solve, step, test } from "./support.js";

const BUDGET = 350_000;

test(`the home page and the workspace together weigh at most ${BUDGET} bytes gzipped`, async ({ page, site }) => {
  // A browser without a window does not ask for these two.
  const files = new Set(["manifest.webmanifest"]);
  page.on("request", (request) => files.add(request.url().slice(site.url.length).split("#")[0] || "index.html"));
  await open(page);
  await expect(page.getByRole("textbox", { name: "Sequent" })).toBeVisible();
  files.add(await page.locator("link[rel=icon]").getAttribute("href"));
  await solve(page, "∃x P(x), Q ∧ R ⇒ ∀x P(x)");
  await step(page, 0, "Q ∧ R");
  await step(page, 1, "∃x P(x)", "b");

  const counted = [...files].filter((file) => !/\/(start-)?worker(_bg)?\.\w+$/.test(file));
  const sizes = await Promise.all(counted.map(async (file) => gzipSync(await readFile(join(DIST, file))).length));
  const total = sizes.reduce((sum, size) => sum + size);
  console.log(`First load: ${total} bytes gzipped, in ${counted.length} files`);
  expect(counted.join()).toMatch(/app_bg\.wasm/);
  expect(counted.join()).toMatch(/math\.woff2/);
  expect(total, counted.map((file, index) => `${sizes[index]} ${file}`).join("\n")).toBeLessThanOrEqual(BUDGET);
});

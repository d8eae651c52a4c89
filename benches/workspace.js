// The workspace on large tableaux, in Chromium: `node benches/workspace.js [WORD…]` after `scripts/build`.
// A word such as `deep`, `classic` or `10000` keeps only the rows that it names. docs/benchmarks.md has the method.
import { createRequire } from "node:module";
import { launchOptions } from "../tests/browser/browsers.js";
import { host } from "../tests/browser/server.js";
import { bushy, deep, linkTo } from "../tests/browser/trees.js";

const { chromium } = createRequire(new URL("../tests/browser/", import.meta.url))("@playwright/test");

const CLICKS = 60;
const OPENINGS = 5;
/** In milliseconds, by the number of nodes. */
const TARGETS = { 1000: { click: 16, open: 500 }, 10000: { click: 50, open: Infinity } };
const VIEWS = { blocks: "Blocks", classic: "Classic tree", lk: "LK" };
/** Longer than the pause after which a large tree is saved. */
const PAUSE = 1000;

const site = await host();
const browser = await chromium.launch(launchOptions);

const percentile = (values, share) => values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1];

/** Not through `page.evaluate`, whose own script would count as the page's. */
const frames = (devtools) =>
  devtools.send("Runtime.evaluate", { expression: "new Promise((done) => requestAnimationFrame(() => setTimeout(done)))", awaitPromise: true });

/** Opens a link in a browser that has never seen the site. `ms` runs from the navigation to the first frame with the tree. */
async function visit(tableau) {
  const context = await browser.newContext({ viewport: { width: 1360, height: 820 }, serviceWorkers: "block", reducedMotion: "reduce" });
  const page = await context.newPage();
  await page.addInitScript(() => {
    const instantiate = WebAssembly.instantiateStreaming;
    WebAssembly.instantiateStreaming = async (...all) => {
      const made = await instantiate(...all);
      window.wasm ??= made.instance.exports.memory;
      return made;
    };
    window.opened = new Promise((done) => {
      const observer = new MutationObserver(() => {
        if (!document.querySelector("[data-node]")) return;
        observer.disconnect();
        requestAnimationFrame(() => setTimeout(() => done(performance.now())));
      });
      observer.observe(document, { childList: true, subtree: true });
    });
  });
  // The browser is still starting the context's processes.
  await page.waitForTimeout(PAUSE);
  await page.goto(site.url + linkTo(tableau), { waitUntil: "commit" });
  return { page, ms: await page.evaluate(() => window.opened), devtools: await context.newCDPSession(page) };
}

/** The module's memory, which never shrinks, and the JavaScript and DOM heaps after a collection, in MB. */
async function memory(page, devtools) {
  await devtools.send("HeapProfiler.collectGarbage");
  const wasm = await page.evaluate(() => window.wasm.buffer.byteLength);
  const { usedSize, embedderHeapUsedSize = 0 } = await devtools.send("Runtime.getHeapUsage");
  return (wasm + usedSize + embedderHeapUsedSize) / 1e6;
}

/** The main thread's processor time during `act`: that of script, style and layout, and the whole, with input and paint. */
async function work(devtools, act) {
  const busy = async () => {
    const { metrics } = await devtools.send("Performance.getMetrics");
    const value = (name) => metrics.find((metric) => metric.name === name).value;
    const ours = value("ScriptDuration") + value("RecalcStyleDuration") + value("LayoutDuration");
    return [ours, value("TaskDuration") - value("DevToolsCommandDuration")];
  };
  const before = await busy();
  await act();
  const [ours, whole] = (await busy()).map((seconds, at) => 1000 * (seconds - before[at]));
  return { ours, whole };
}

/** Scrolls to what a student would click next: the picker's first choice, or else a formula that a rule takes apart. */
function aim() {
  const choice = document.querySelector(".picker .primary, .picker .choices button");
  const usable = document.querySelectorAll('[aria-selected="true"]:not([data-status="closed"]) [data-formula][role="button"]:not(:has(+ .ticked))');
  const compound = [...usable].filter((one) => /[∧∨∀∃]/.test(one.dataset.formula));
  const next = [...document.querySelectorAll("button")].find((button) => button.title === "Next open branch");
  const target = choice ?? compound.find((one) => one.dataset.formula.startsWith("∃")) ?? compound[0] ?? next;
  target.scrollIntoView({ block: "nearest", inline: "nearest", behavior: "instant" });
  const { x, y, width, height } = target.getBoundingClientRect();
  return [x + width / 2, y + height / 2];
}

async function measure(tableau, view, isWide) {
  const openings = [];
  for (let count = 1; count < OPENINGS && view === "blocks"; count += 1) {
    const { page, ms } = await visit(tableau);
    openings.push(ms);
    await page.context().close();
  }
  const { page, ms, devtools } = await visit(tableau);
  await page.getByRole("button", { name: VIEWS[view], exact: true }).click();
  if (view === "lk") await page.locator(".derivation").waitFor();
  await devtools.send("Performance.enable", { timeDomain: "threadTicks" });
  const clicks = [];
  while (clicks.length < CLICKS) {
    // The classic tree has each premise once, at the root, so each step jumps across the tree.
    if (view === "classic" && isWide) await page.getByRole("tree").press("Home");
    await page.mouse.move(...(await page.evaluate(aim)));
    await frames(devtools);
    clicks.push(await work(devtools, () => Promise.all([page.mouse.down(), page.mouse.up()]).then(() => frames(devtools))));
  }
  const save = await work(devtools, () => page.waitForTimeout(PAUSE));
  const steps = Number((await page.getByText(/\d steps\./).first().innerText()).match(/([\d,]+) steps\./)[1].replaceAll(",", ""));
  if (steps < tableau.steps.length + CLICKS / 2) throw new Error(`the clicks made only ${steps - tableau.steps.length} steps`);
  const megabytes = await memory(page, devtools);
  await page.context().close();
  const open = view === "blocks" ? percentile([...openings, ms], 0.5) : undefined;
  const [ours, whole] = [clicks.map((click) => click.ours), clicks.map((click) => click.whole)];
  return { median: percentile(ours, 0.5), p95: percentile(ours, 0.95), painted: percentile(whole, 0.95), save: save.whole, open, megabytes };
}

console.log("| Tree | Nodes | View | Click, median | Click, 95th percentile | With paint | Saving | Link opens | Memory |");
console.log("|---|---|---|---|---|---|---|---|---|");
const time = (ms) => (ms === undefined ? "" : `${ms.toFixed(ms < 100 ? 1 : 0)} ms`);
for (const [shape, grow] of Object.entries({ bushy, deep })) {
  for (const view of Object.keys(VIEWS)) {
    let smaller;
    for (const [nodes, target] of Object.entries(TARGETS)) {
      if (!process.argv.slice(2).every((word) => [shape, view, nodes].includes(word))) continue;
      const { median, p95, painted, save, open, megabytes } = await measure(grow(Number(nodes)), view, grow === bushy);
      const isMissed = p95 >= target.click || open >= target.open || megabytes > 10 * smaller;
      const cells = [shape, nodes, view, ...[median, p95, painted, save, open].map(time), `${megabytes.toFixed(1)} MB`];
      console.log(`| ${cells.join(" | ")} |${isMissed ? " misses a target" : ""}`);
      if (isMissed) process.exitCode = 1;
      smaller = megabytes;
    }
  }
}
await browser.close();
site.close();

// Times the prover in the site's web worker against the command line, on each problem that is neither `identity` nor
// `hard`. After `scripts/build` and `cargo build --release`: node benches/worker.mjs [FOLDER]
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { launchOptions } from "../tests/browser/browsers.js";
import { host } from "../tests/browser/server.js";

const { chromium } = createRequire(new URL("../tests/browser/", import.meta.url))("@playwright/test");

const BINARY = resolve(process.env.CARGO_TARGET_DIR ?? "target", "release/refutor");
const RUNS = 3;
const allowed = (nativeMs) => 3 * nativeMs + 50;

const problems = readFileSync(join(process.argv[2] ?? "../shared/problems", "sequents.jsonl"), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line))
  .filter(({ tags }) => !tags.includes("identity") && !tags.includes("hard"));

function native(sequent) {
  const run = () => JSON.parse(execFileSync(BINARY, ["prove", "--json", sequent], { stdio: "pipe" }));
  return Math.min(...Array.from({ length: RUNS }, () => run().ms));
}

/** The bytes of the job that settles an exercise: its name, a zero, and a string in postcard. */
function request(sequent) {
  const json = Buffer.from(JSON.stringify({ question: { valid: sequent } }));
  const length = [];
  for (let rest = json.length; rest > 0; rest >>= 7) length.push((rest & 127) | (rest > 127 ? 128 : 0));
  return [...Buffer.from("homework::Settle\0"), ...length, ...json];
}

/** Runs in the page. The time is from the request to the answer. */
function settle(bytes) {
  const start = performance.now();
  return new Promise((done) => {
    const settled = (outcome) => {
      const ms = performance.now() - start;
      if (typeof outcome === "string") return done({ ms, verdict: outcome });
      const json = new TextDecoder().decode(outcome.subarray(outcome.findIndex((byte) => byte < 128) + 1));
      done({ ms, verdict: JSON.parse(json).verdict });
    };
    window.refutor.startJob(new Uint8Array(bytes), settled, () => {});
  });
}

const site = await host();
const browser = await chromium.launch(launchOptions);
const page = await browser.newPage({ serviceWorkers: "block" });
await page.goto(site.url);
await page.locator("#main > .view").waitFor();
const loading = await page.evaluate(settle, request("P ⇒ P"));

const rows = [];
for (const { id, sequent, verdict } of problems) {
  const answer = await page.evaluate(settle, request(sequent));
  if (answer.verdict !== verdict) throw new Error(`${id} is ${verdict}, and the worker says ${answer.verdict}`);
  const nativeMs = native(sequent);
  rows.push({ id, nativeMs, workerMs: answer.ms, share: answer.ms / allowed(nativeMs) });
}
await browser.close();
site.close();

const median = (field) => rows.map((row) => row[field]).sort((a, b) => a - b)[rows.length >> 1];
const within = rows.filter(({ share }) => share <= 1).length;
console.log(`Loading the worker, once: ${loading.ms.toFixed(0)} ms`);
console.log(`Median: ${median("workerMs").toFixed(2)} ms in the worker, ${median("nativeMs").toFixed(2)} ms natively`);
for (const { id, nativeMs, workerMs, share } of rows.sort((a, b) => b.share - a.share).slice(0, 5)) {
  console.log(`  ${id}: ${workerMs.toFixed(1)} ms against ${nativeMs.toFixed(1)} ms, ${(100 * share).toFixed(0)}% of its allowance`);
}
console.log(`Within 3 times the native time plus 50 ms, at the first try: ${within} of ${rows.length}`);
process.exitCode = within === rows.length ? 0 : 1;

// Working offline, and going from one version of the site to the next. These need a release build.
import { cp, mkdtemp, readdir, readFile, rename, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { DIST, host } from "./server.js";
import { block, button, expect, open, solve, step, test as base } from "./support.js";

const test = base.extend({
  serviceWorkers: "allow",

  /** A host of the test's own, which it may take down or publish to. */
  webSpace: async ({}, use) => {
    const site = await host();
    await use(site);
    site.close();
  },
  baseURL: ({ webSpace }, use) => use(webSpace.url),

  /** Makes a folder that holds the same site under another build id. */
  version: async ({}, use) => {
    const [folders, first] = [await mkdtemp(join(tmpdir(), "refutor-")), await firstBuild()];
    await use(async (build) => {
      const folder = join(folders, build);
      await cp(DIST, folder, { recursive: true });
      await rename(join(folder, first), join(folder, build));
      for (const name of await readdir(folder, { recursive: true })) {
        if (!/\.(js|html|webmanifest)$/.test(name)) continue;
        const path = join(folder, name);
        await writeFile(path, (await readFile(path, "utf8")).replaceAll(first, build));
      }
      return folder;
    });
    await rm(folders, { recursive: true });
  },
});

const firstBuild = async () => (await readdir(DIST)).find((name) => /^[0-9a-f]{12}$/.test(name));

const runningBuild = (page) => page.evaluate(() => globalThis.refutor.build());

async function keptBuilds(page) {
  const names = await page.evaluate(() => caches.keys());
  return names.map((name) => name.split(" ").pop()).filter((name) => name !== "entry");
}

/** The builds that some tab is running. */
const heldBuilds = (page) => page.evaluate(async () => (await navigator.locks.query()).held.map((lock) => lock.name));

/** Waits until the whole site is cached, and the page is served from the cache. */
async function installed(page) {
  const state = () => page.evaluate(() => navigator.serviceWorker.controller?.state);
  await expect.poll(state, { timeout: 60_000 }).toBe("activated");
}

/** Looks for a new version until `done`, since a look that began before it was published may answer for a later one. */
async function lookUntil(page, done) {
  const look = async () => {
    await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update().catch(() => {})));
    return done();
  };
  await expect.poll(look, { timeout: 60_000 }).toBe(true);
}

const offered = (page) => lookUntil(page, () => page.getByText("A new version of Refutor is ready").isVisible());

async function accept(page) {
  await Promise.all([page.waitForEvent("load"), button(page, "Reload").click()]);
  await expect(page.locator("#main > .view")).toBeAttached();
}

test("after one visit to the home page the whole site works offline, hints included", async ({ page, webSpace }) => {
  await open(page);
  await installed(page);
  webSpace.down = true;

  await solve(page, "∀x P(x) ⇒ P(a)");
  await button(page, "Hint").click();
  await expect(page.getByRole("heading", { name: /^Hint 1 of/ })).toBeVisible();
  await step(page, 0, "∀x P(x)", "a");
  await expect(block(page, 1)).toHaveAttribute("data-status", "closed");
  await open(page, "index.html?from=mail#/rules");
  await expect(page.getByRole("heading", { name: "How a branch ends" })).toBeVisible();
});

test("a new version is offered, keeps the work, and leaves an old tab its own files", async ({
  page,
  context,
  webSpace,
  version,
}) => {
  const first = await firstBuild();
  await solve(page, "P ∧ Q, R ∨ S ⇒ R");
  await step(page, 0, "P ∧ Q");
  await installed(page);
  const oldTab = await context.newPage();
  await open(oldTab);
  await expect.poll(() => heldBuilds(oldTab)).toEqual([first, first]);

  for (const [running, next] of [[first, "second"], ["second", "third"], ["third", "fourth"]]) {
    webSpace.root = await version(next);
    await offered(page);
    expect(await runningBuild(page)).toBe(running);
    await accept(page);
    expect(await runningBuild(page)).toBe(next);
    await expect(block(page, 0)).toHaveAttribute("data-status", "inner");
    await expect.poll(async () => (await heldBuilds(page)).sort()).toEqual([first, next].sort());
  }
  expect(await keptBuilds(page)).toEqual([first, "third", "fourth"]);

  // This tab has not yet loaded the part, nor the prose, that the Rules page needs, and the host has neither.
  await oldTab.getByRole("link", { name: "Rules", exact: true }).click();
  await expect(oldTab.getByRole("heading", { name: "How a branch ends" })).toBeVisible();
  expect(await runningBuild(oldTab)).toBe(first);
});

test("a version that is only half uploaded is not installed", async ({ page, webSpace, version }) => {
  await open(page);
  await installed(page);
  await page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    registration.addEventListener("updatefound", () => {
      const worker = registration.installing;
      worker?.addEventListener("statechange", () => (globalThis.outcome = worker.state));
    });
  });

  const half = await version("half");
  await rm(join(half, "half", "worker_bg.wasm"));
  webSpace.root = half;
  await lookUntil(page, () => page.evaluate(() => globalThis.outcome === "redundant"));
  await open(page);
  expect(await runningBuild(page)).toBe(await firstBuild());
  expect(await keptBuilds(page)).toEqual([await firstBuild()]);
});

test("the browser accepts the manifest, and each of its icons loads", async ({ page, context }) => {
  await open(page);
  const { url, errors, data } = await (await context.newCDPSession(page)).send("Page.getAppManifest");
  const manifest = JSON.parse(data);
  expect(errors).toEqual([]);
  expect(manifest.display).toBe("standalone");
  const width = (src) =>
    page.evaluate(async (src) => {
      const image = Object.assign(new Image(), { src });
      await image.decode();
      return image.naturalWidth;
    }, new URL(src, url).href);
  const pictures = manifest.icons.filter((icon) => icon.type === "image/png");
  expect(await Promise.all(pictures.map((icon) => width(icon.src)))).toEqual([192, 512]);
});

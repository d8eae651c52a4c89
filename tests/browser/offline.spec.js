// Working offline, and going from one version of the site to the next. These need a release build.
import { cp, mkdtemp, readdir, readFile, rename, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { DIST, host } from "./server.js";
import { block, button, expect, open, solve, step, test as base } from "./support.js";

const NEXT = "nextbuild000";

const test = base.extend({
  serviceWorkers: "allow",

  /** A host of the test's own, which it may take down or publish to. */
  webSpace: async ({}, use) => {
    const site = await host();
    await use(site);
    site.close();
  },
  baseURL: ({ webSpace }, use) => use(webSpace.url),

  /** A folder that holds the same site under another build id. */
  nextVersion: async ({}, use) => {
    const folder = await mkdtemp(join(tmpdir(), "refutor-"));
    const build = await firstBuild();
    await cp(DIST, folder, { recursive: true });
    await rename(join(folder, build), join(folder, NEXT));
    for (const name of await readdir(folder, { recursive: true })) {
      if (!/\.(js|html|webmanifest)$/.test(name)) continue;
      const path = join(folder, name);
      await writeFile(path, (await readFile(path, "utf8")).replaceAll(build, NEXT));
    }
    await use(folder);
    await rm(folder, { recursive: true });
  },
});

const firstBuild = async () => (await readdir(DIST)).find((name) => /^[0-9a-f]{12}$/.test(name));

const runningBuild = (page) => page.evaluate(() => globalThis.refutor.build());

const keptBuilds = (page) => page.evaluate(async () => (await caches.keys()).map((name) => name.split(" ").pop()));

/** Waits until the whole site is cached, and the page is served from the cache. */
async function installed(page) {
  const state = () => page.evaluate(() => navigator.serviceWorker.controller?.state);
  await expect.poll(state, { timeout: 60_000 }).toBe("activated");
}

/** Looks for a new version as the browser does from time to time, and tells how its installation ended. */
function update(page) {
  return page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    // A look that began before the new version was published may answer for this one.
    while (!registration.installing && !registration.waiting) await registration.update();
    const worker = registration.installing ?? registration.waiting;
    while (worker.state === "installing") await new Promise((changed) => (worker.onstatechange = changed));
    return worker.state;
  });
}

async function acceptUpdate(page) {
  await Promise.all([page.waitForEvent("load"), button(page, "Reload").click()]);
  await expect(page.locator("#main > .view")).toBeAttached();
}

test("after one visit to the home page the whole site works offline, hints included", async ({ page, webSpace }) => {
  await open(page);
  await installed(page);
  webSpace.down = true;

  await solve(page, "P ∧ Q ⇒ P");
  await button(page, "Hint").click();
  await expect(page.locator("HINT")).toBeVisible();
  await step(page, 0, "P ∧ Q");
  await expect(block(page, 1)).toHaveAttribute("data-status", "closed");
  await open(page, "index.html?from=mail#/rules");
  await expect(page.getByRole("heading", { name: "How a branch ends" })).toBeVisible();
});

test("a new version waits to be accepted, keeps the work, and leaves an old tab its own files", async ({
  page,
  context,
  webSpace,
  nextVersion,
}) => {
  const first = await firstBuild();
  await solve(page, "P ∧ Q, R ∨ S ⇒ R");
  await step(page, 0, "P ∧ Q");
  await installed(page);
  const oldTab = await context.newPage();
  await open(oldTab);

  webSpace.root = nextVersion;
  expect(await update(page)).toBe("installed");
  await expect(page.getByText("A new version of Refutor is ready")).toBeVisible();
  expect(await runningBuild(page)).toBe(first);

  webSpace.down = true;
  await acceptUpdate(page);
  expect(await runningBuild(page)).toBe(NEXT);
  await expect(block(page, 0)).toHaveAttribute("data-status", "inner");

  // This tab has not yet loaded the part, nor the prose, that the Rules page needs.
  await oldTab.getByRole("link", { name: "Rules", exact: true }).click();
  await expect(oldTab.getByRole("heading", { name: "How a branch ends" })).toBeVisible();
  expect(await runningBuild(oldTab)).toBe(first);

  await oldTab.close();
  await expect(async () => {
    await open(page);
    expect(await keptBuilds(page)).toEqual([NEXT]);
  }).toPass();
});

test("a version that is only half uploaded is not installed", async ({ page, webSpace, nextVersion }) => {
  await open(page);
  await installed(page);
  await rm(join(nextVersion, NEXT, "worker_bg.wasm"));
  await page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    registration.addEventListener("updatefound", () => {
      const worker = registration.installing;
      worker?.addEventListener("statechange", () => (globalThis.outcome = worker.state));
    });
  });

  webSpace.root = nextVersion;
  const look = () =>
    page.evaluate(async () => globalThis.outcome ?? void (await (await navigator.serviceWorker.ready).update()));
  await expect.poll(look).toBe("redundant");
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

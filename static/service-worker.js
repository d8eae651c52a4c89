// Keeps one whole build of the site for use offline.
//
// Each build has its own folder and its own cache, so files of two builds never share an address. One more cache
// holds the entry files, and so decides which build a page starts. A new worker writes it as the last step of its
// installation, and the old worker serves from it too: nothing waits for the browser to change workers.

/** `scripts/pack` puts the build's id and its files here. */
const BUILD = "development";
const FILES = ["style.css"];

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const { scope } = worker.registration;

/** Several copies of the site may share a host, and with it the caches. */
const FAMILY = `refutor ${scope} `;
const ENTRY = "entry";

async function install() {
  const [page, manifest, ...files] = await Promise.all(["./", "manifest.webmanifest", ...FILES].map(whole));
  // The page keeps its address from build to build, and an upload may be under way.
  if (!(await page.clone().text()).includes(BUILD)) throw new Error("The page is of another build");
  const own = await caches.open(FAMILY + BUILD);
  await Promise.all(files.map((response, index) => own.put(FILES[index], response)));

  const entry = await caches.open(FAMILY + ENTRY);
  await sweep(await (await entry.match("build"))?.text());
  await entry.put("manifest.webmanifest", manifest);
  await entry.put("./", page);
  await entry.put("build", new Response(BUILD));
  new BroadcastChannel(scope).postMessage(BUILD);
}

/**
 * Reads a file to its end, which frees its connection for the next one.
 * @param {string} file
 */
async function whole(file) {
  const response = await fetch(file, { cache: file.startsWith(BUILD) ? "default" : "reload" });
  if (!response.ok) throw new Error(`${file}: ${response.status}`);
  return new Response(await response.blob());
}

/**
 * Deletes the builds that no tab is running.
 * @param {string | undefined} previous It stays, since a tab may be starting it just now.
 */
async function sweep(previous) {
  const { held = [] } = await navigator.locks.query();
  const needed = [ENTRY, BUILD, previous, ...held.map((lock) => lock.name)].map((name) => FAMILY + name);
  const unused = (await caches.keys()).filter((name) => name.startsWith(FAMILY) && !needed.includes(name));
  await Promise.all(unused.map((name) => caches.delete(name)));
}

/**
 * @param {Request} request
 * @param {string} file Its path within the site.
 */
async function respond(request, file) {
  const cacheName = FAMILY + (file.match(/^(\w+)\//)?.[1] ?? ENTRY);
  const kept = await caches.match(scope + (file === "index.html" ? "" : file), { cacheName });
  return kept ?? fetch(request);
}

worker.addEventListener("install", (event) => event.waitUntil(install()));

worker.addEventListener("activate", (event) => event.waitUntil(worker.clients.claim()));

worker.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(scope)) return;
  event.respondWith(respond(request, request.url.slice(scope.length).replace(/[?#].*/, "")));
});

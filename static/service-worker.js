// Keeps one whole build of the site for use offline.
//
// Each build has its own folder and its own cache, so files of two builds never share an address. A new build takes
// over when the user accepts it (`scripts/offline.js`), or when every tab of the old one has closed.

/** `scripts/pack` puts the build's id and its files here. */
const BUILD = "development";
const FILES = ["./"];

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const { scope } = worker.registration;

/** Several copies of the site may share a host, and with it the caches. */
const FAMILY = `refutor ${scope} `;

async function install() {
  const fetched = await Promise.all(FILES.map(async (file) => ({ file, response: await whole(file) })));
  // The page alone keeps its address from build to build, and an upload may be under way.
  if (!(await fetched[0].response.clone().text()).includes(BUILD)) throw new Error("The page is of another build");
  const cache = await caches.open(FAMILY + BUILD);
  await Promise.all(fetched.map(({ file, response }) => cache.put(file, response)));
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

/** Deletes the builds that no tab is running. */
async function sweep() {
  const names = await caches.keys();
  const { held = [] } = await navigator.locks.query();
  if (worker.registration.installing || worker.registration.waiting) return;
  const needed = [BUILD, ...held.map((lock) => lock.name)].map((build) => FAMILY + build);
  const unused = names.filter((name) => name.startsWith(FAMILY) && !needed.includes(name));
  await Promise.all(unused.map((name) => caches.delete(name)));
}

/**
 * @param {Request} request
 * @param {string} file Its path within the site.
 */
async function respond(request, file) {
  const build = file.match(/^(\w+)\//)?.[1] ?? BUILD;
  const kept = await caches.match(scope + (file === "index.html" ? "" : file), { cacheName: FAMILY + build });
  return kept ?? fetch(request);
}

worker.addEventListener("install", (event) => event.waitUntil(install()));

worker.addEventListener("activate", (event) => event.waitUntil(worker.clients.claim().then(sweep)));

worker.addEventListener("message", (event) => {
  if (event.data === "take-over") event.waitUntil(worker.skipWaiting());
});

worker.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(scope)) return;
  event.respondWith(respond(request, request.url.slice(scope.length).replace(/[?#].*/, "")));
  if (request.mode === "navigate") event.waitUntil(sweep());
});

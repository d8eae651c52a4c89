// Installs the service worker, and offers a new version once all its files are at hand.
import { notice } from "./notices.js";
import { build } from "./services.js";

/** The rest of the site is fetched only when the visitor has had the first page for this long. */
const HEAD_START_MS = 1500;
const CHECK_INTERVAL_MS = 60 * 60 * 1000;

export function keepOffline() {
  if (build() === "development" || !("serviceWorker" in navigator)) return;
  // The service worker keeps a build's files for as long as some tab holds its lock.
  navigator.locks.request(build(), { mode: "shared" }, () => new Promise(() => {})).catch(() => {});
  // Where the browser refuses a service worker, the site still works while it is online.
  setTimeout(() => register().catch(() => {}), navigator.serviceWorker.controller ? 0 : HEAD_START_MS);
}

async function register() {
  const registration = await navigator.serviceWorker.register("service-worker.js", { updateViaCache: "none" });
  const watch = (/** @type {ServiceWorker | null} */ worker) => {
    const look = () => worker?.state === "installed" && registration.active && offer(registration);
    worker?.addEventListener("statechange", look);
    look();
  };
  registration.addEventListener("updatefound", () => watch(registration.installing));
  watch(registration.installing);
  watch(registration.waiting);
  setInterval(() => registration.update().catch(() => {}), CHECK_INTERVAL_MS);
}

/** @type {HTMLElement | undefined} */
let offered;

/** @param {ServiceWorkerRegistration} registration */
function offer(registration) {
  offered?.remove();
  offered = notice("news", "A new version of Refutor is ready. Your saved work stays as it is.", {
    Reload() {
      // Another tab may have let the new version in already.
      if (!registration.waiting) return location.reload();
      navigator.serviceWorker.addEventListener("controllerchange", () => location.reload());
      registration.waiting.postMessage("take-over");
    },
    Later: () => offered?.remove(),
  });
}

// Installs the service worker, and offers a new version once all its files are at hand.
import { notice } from "./notices.js";
import { build } from "./services.js";

/** The rest of the site is fetched only when the visitor has had the first page for this long. */
const HEAD_START_MS = 2000;
const CHECK_INTERVAL_MS = 60 * 60 * 1000;

export function keepOffline() {
  if (build() === "development" || !("serviceWorker" in navigator)) return;
  // The service worker keeps a build's files for as long as some tab holds its lock.
  navigator.locks.request(build(), { mode: "shared" }, () => new Promise(() => {})).catch(() => {});
  new BroadcastChannel(new URL(".", location.href).href).onmessage = ({ data }) => offer(data);
  // Where the browser refuses a service worker, the site still works while it is online.
  setTimeout(() => register().catch(() => {}), navigator.serviceWorker.controller ? 0 : HEAD_START_MS);
}

async function register() {
  const registration = await navigator.serviceWorker.register("service-worker.js", { updateViaCache: "none" });
  setInterval(() => registration.update().catch(() => {}), CHECK_INTERVAL_MS);
}

/** @type {HTMLElement | undefined} */
let offered;

/** @param {string} installed The build that the next page will start. */
function offer(installed) {
  offered?.remove();
  if (installed === build()) return;
  offered = notice("news", "A new version of Refutor is ready. Your saved work stays as it is.", {
    Reload: () => location.reload(),
    Later: () => offered?.remove(),
  });
}

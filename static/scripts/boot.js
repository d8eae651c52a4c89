// Starts the page, and gives it the services that `src/bin/app/browser.rs` and `worker.rs` declare.
import init from "../app.js";
import { startJob } from "./jobs.js";
import "./keyboard.js";
import { crashed, notice, offerWork } from "./notices.js";
import { keepOffline } from "./offline.js";
import * as services from "./services.js";

/** `scripts/pack` lists here the files that read saved work. @type {string[]} */
const READER = [];

// A link with work needs them before it shows anything, so they load beside the main module and not after it.
if (/[?&]w=/.test(location.hash)) {
  services.lateStyles();
  for (const href of READER.map(services.asset)) {
    document.head.append(Object.assign(document.createElement("link"), { rel: "preload", as: "fetch", crossOrigin: "", href }));
  }
}

Object.assign(globalThis, { refutor: { ...services, startJob, crashed, offerWork } });

// A link to "#main" would be taken for a route.
document.getElementById("skip")?.addEventListener("click", () => document.getElementById("main")?.focus());

// A trap, such as running out of memory, bypasses Rust's panic hook.
const onTrap = (/** @type {unknown} */ error) => error instanceof WebAssembly.RuntimeError && crashed(error.message);
addEventListener("error", (event) => onTrap(event.error));
addEventListener("unhandledrejection", (event) => onTrap(event.reason));

init().then(keepOffline, (/** @type {unknown} */ error) => {
  console.error(error);
  notice("bad", "Refutor could not start. Check your connection, and that your browser is up to date.", {
    Reload: () => location.reload(),
  });
});

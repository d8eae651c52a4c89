// Notices under the header. They are plain DOM, since one of them says that the program has stopped.
import { backup, download } from "./services.js";

/**
 * @param {"bad" | "news"} tone
 * @param {string} words
 * @param {Record<string, () => void>} actions A button for each.
 */
export function notice(tone, words, actions) {
  const bar = Object.assign(document.createElement("section"), { className: `notice ${tone}` });
  bar.setAttribute("aria-label", "Notice");
  if (tone === "bad") bar.setAttribute("role", "alert");
  bar.append(Object.assign(document.createElement("p"), { textContent: words }));
  for (const [textContent, onclick] of Object.entries(actions)) {
    bar.append(Object.assign(document.createElement("button"), { className: "button", textContent, onclick }));
  }
  document.getElementById("notices")?.append(bar);
  return bar;
}

/** @type {string | undefined} */
let work;
let hasCrashed = false;

/** @param {string} json The work in hand, as a file that Refutor opens. */
export function offerWork(json) {
  work = json;
}

/** @param {string} message */
export function crashed(message) {
  if (hasCrashed) return;
  hasCrashed = true;
  console.error(message);
  for (const dialog of document.querySelectorAll("dialog")) dialog.remove();
  for (const id of ["main", "page-tools", "site-tools"]) document.getElementById(id)?.setAttribute("inert", "");
  addEventListener("hashchange", () => location.reload());
  const words = "Refutor has met a fault of its own, and has stopped. Download your work to be safe, then reload.";
  const bar = notice("bad", words, {
    "Download my work": () => download("refutor-work.json", "application/json", work ?? backup()),
    Reload: () => location.reload(),
  });
  bar.append(Object.assign(document.createElement("small"), { textContent: message }));
  bar.querySelector("button")?.focus();
}

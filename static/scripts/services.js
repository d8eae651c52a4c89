// What the page needs of the browser, where it is shorter here than in Rust.

/** `scripts/pack` puts the build's id here. */
const BUILD = "development";

export const build = () => BUILD;

/** @param {string} path A file of `static/`. */
export const asset = (path) => new URL(`../${path}`, import.meta.url).href;

/** @param {string} path A file of `static/`. */
export async function fetchBytes(path) {
  const response = await fetch(asset(path));
  if (!response.ok) throw new Error(`${path}: ${response.status}`);
  return new Uint8Array(await response.arrayBuffer());
}

/** @type {Promise<boolean> | undefined} */
let styled;

/** Adds the styles of the views that load on need, and tells whether they came. If not, the next call tries again. */
export function lateStyles() {
  return (styled ??= new Promise((settle) => {
    const link = Object.assign(document.createElement("link"), { rel: "stylesheet", href: asset("late.css") });
    link.onload = () => settle(true);
    link.onerror = () => {
      link.remove();
      styled = undefined;
      settle(false);
    };
    document.head.append(link);
  }));
}

/**
 * @param {string} name
 * @param {string} type
 * @param {BlobPart} content
 */
export function download(name, type, content) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** The address, and all that is saved. It is written here so that the panic notice can offer it. */
export function backup() {
  /** @type {[string, string][]} */
  let saved = [];
  try {
    saved = Object.entries(localStorage).filter(([key]) => key.startsWith("refutor/"));
  } catch {
    // Storage is blocked, so the address is all there is.
  }
  return JSON.stringify({ version: 1, address: location.href, saved: Object.fromEntries(saved) });
}

/** @param {string} text */
export async function copy(text) {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    // A site on plain http has no `navigator.clipboard`.
    const fill = (/** @type {ClipboardEvent} */ event) => {
      event.clipboardData?.setData("text/plain", text);
      event.preventDefault();
    };
    document.addEventListener("copy", fill);
    const copied = document.execCommand("copy");
    document.removeEventListener("copy", fill);
    if (!copied) throw new Error("The browser refused to copy");
  }
}

/**
 * @param {FileList} files
 * @returns {Promise<[string, Uint8Array][]>} Each file's name and bytes; no bytes if it cannot be read.
 */
export function readFiles(files) {
  const bytes = (/** @type {File} */ file) => file.arrayBuffer().catch(() => new ArrayBuffer(0));
  return Promise.all([...files].map(async (file) => [file.name, new Uint8Array(await bytes(file))]));
}

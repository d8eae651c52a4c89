// The worker's side of `jobs.js`. To each request it posts any number of [done, total], then the outcome.

/** `scripts/pack` puts the build's id here. */
const BUILD = "development";

importScripts("../worker.js");

const loaded = wasm_bindgen({ module_or_path: "../worker_bg.wasm" }).then(
  () => true,
  () => false,
);

Object.assign(self, {
  reportProgress: (/** @type {number} */ done, /** @type {number} */ total) => postMessage([done, total]),
});

/** @param {{build: string, request: Uint8Array}} message */
async function outcome({ build, request }) {
  if (build !== BUILD) return "other-version";
  if (!(await loaded)) return "not-loaded";
  try {
    return wasm_bindgen.serve(request) ?? "crashed";
  } catch (error) {
    console.error(error);
    return "crashed";
  }
}

onmessage = async ({ data }) => postMessage(await outcome(data));

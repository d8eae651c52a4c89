// A small pool of workers. A busy worker hears no message, so the only way to stop its job is to end it.
import { asset, build } from "./services.js";

/**
 * @typedef {Uint8Array | "not-loaded" | "other-version" | "crashed"} Outcome
 * @typedef {object} Job
 * @property {Uint8Array} request
 * @property {(outcome: Outcome) => void} settled
 * @property {(done: number, total: number) => void} progress
 */

const MOST_WORKERS = 3;

/** @type {Job[]} */
let waiting = [];
/** @type {Map<Job, Worker>} */
const running = new Map();
/** @type {Worker[]} */
const idle = [];

/**
 * @param {Uint8Array} request A view of the page's memory, good only during this call.
 * @param {Job["settled"]} settled
 * @param {Job["progress"]} progress
 * @returns {() => void} Stops the job, unless it has ended.
 */
export function startJob(request, settled, progress) {
  const job = { request: request.slice(), settled, progress };
  waiting.push(job);
  // A job that is dropped within the same render then costs no worker.
  queueMicrotask(dispatch);
  return () => {
    waiting = waiting.filter((other) => other !== job);
    release(job, false);
  };
}

/**
 * @param {Job} job
 * @param {boolean} sound Whether its worker can take another job.
 */
function release(job, sound) {
  const worker = running.get(job);
  if (!worker) return;
  running.delete(job);
  worker.onmessage = worker.onerror = null;
  if (sound) idle.push(worker);
  else worker.terminate();
  queueMicrotask(dispatch);
}

function dispatch() {
  for (const job of waiting.splice(0, MOST_WORKERS - running.size)) {
    const worker = idle.pop() ?? new Worker(asset("scripts/start-worker.js"));
    const settle = (/** @type {Outcome} */ outcome) => {
      release(job, typeof outcome !== "string");
      job.settled(outcome);
    };
    running.set(job, worker);
    worker.onmessage = ({ data }) => (Array.isArray(data) ? job.progress(data[0], data[1]) : settle(data));
    worker.onerror = (event) => {
      event.preventDefault();
      settle("not-loaded");
    };
    worker.postMessage({ build: build(), request: job.request }, [job.request.buffer]);
  }
}

/** Follows a job over a WebSocket. After any break it resumes behind the last iteration, so none is seen twice. */
import { getJob, Refused } from "./api.js";
import { hasEnded } from "./messages.js";
import { pause } from "./timing.js";

/** @import { Iteration, Job } from "./messages.js" */

/**
 * @typedef {object} Watcher
 * @property {(job: Job) => void} onJob
 * @property {(iterations: Iteration[]) => void} onIterations these come without their arcs
 * @property {(connected: boolean) => void} onConnection
 */

const NORMAL_CLOSURE = 1000;
const FIRST_RETRY_MS = 250;
const LAST_RETRY_MS = 3000;
/** The server repeats the job as a sign of life well within this time. */
const SILENCE_MS = 45_000;

/**
 * Resolves when the job has ended and all its iterations have come, or when the signal fires.
 * Rejects if there is no such job.
 * @param {string} id
 * @param {Watcher} watcher
 * @param {AbortSignal} signal
 */
export async function watchJob(id, watcher, signal) {
  let after = 0;
  let ended = false;
  let retry = FIRST_RETRY_MS;
  /** @param {{ job?: Job, iterations?: Iteration[] }} news */
  const receive = ({ job, iterations = [] }) => {
    retry = FIRST_RETRY_MS;
    watcher.onConnection(true);
    if (iterations.length > 0) {
      after = iterations[iterations.length - 1].sequence;
      watcher.onIterations(iterations);
    }
    if (job !== undefined) {
      ended = hasEnded(job);
      watcher.onJob(job);
    }
  };
  while (!signal.aborted) {
    // A browser hides why a WebSocket was refused, so a plain request finds a missing job or token first.
    if (await isReachable(id)) {
      const complete = await listen(`v1/jobs/${id}/watch?after=${after}&omitArcs=true`, receive, signal);
      if (signal.aborted || (complete && ended)) return;
    }
    watcher.onConnection(false);
    await pause(retry, signal);
    retry = Math.min(2 * retry, LAST_RETRY_MS);
  }
}

/** @param {string} id */
async function isReachable(id) {
  try {
    await getJob(id);
    return true;
  } catch (failure) {
    if (failure instanceof Refused && failure.refusal.code === "ERROR_CODE_NOT_FOUND") throw failure;
    return false;
  }
}

/**
 * @param {string} path
 * @param {(news: object) => void} receive
 * @param {AbortSignal} signal
 * @returns {Promise<boolean>} whether the server closed the socket because it had said everything
 */
function listen(path, receive, signal) {
  if (signal.aborted) return Promise.resolve(false);
  return new Promise((resolve) => {
    const socket = new WebSocket(new URL(path, location.href).href.replace(/^http/, "ws"));
    /** @param {boolean} complete */
    const end = (complete) => {
      clearTimeout(watchdog);
      signal.removeEventListener("abort", giveUp);
      socket.onmessage = socket.onclose = null;
      socket.close();
      resolve(complete);
    };
    const giveUp = () => end(false);
    let watchdog = setTimeout(giveUp, SILENCE_MS);
    signal.addEventListener("abort", giveUp);
    socket.onclose = (event) => end(event.code === NORMAL_CLOSURE);
    socket.onmessage = (event) => {
      clearTimeout(watchdog);
      watchdog = setTimeout(giveUp, SILENCE_MS);
      receive(JSON.parse(event.data));
    };
  });
}

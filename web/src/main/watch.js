/** Follows a job over a WebSocket. After any break it resumes behind the last iteration, so none is seen twice. */
import { getJob } from "./api.js";
import { CONNECTION_LOST, Retries } from "./connection.js";
import { hasEnded } from "./messages.js";
import { pause } from "./timing.js";

/** @import { Iteration, Job } from "./messages.js" */

/**
 * @typedef {object} Watcher
 * @property {(job: Job) => void} onJob
 * @property {(iterations: Iteration[]) => void} onIterations these come without their arcs
 */

const NORMAL_CLOSURE = 1000;
/** The server repeats the job as a sign of life well within this time. */
const SILENCE_MS = 45_000;

/**
 * Resolves when the job has ended and all its iterations have come, or when the signal fires.
 * Rejects if the server refuses the job, as it does one that is gone.
 * @param {string} id
 * @param {Watcher} watcher
 * @param {AbortSignal} signal
 */
export async function watchJob(id, watcher, signal) {
  const retries = new Retries();
  let after = 0;
  let ended = false;
  /** @param {{ job?: Job, iterations?: Iteration[] }} news */
  const receive = ({ job, iterations = [] }) => {
    retries.over();
    if (iterations.length > 0) {
      after = iterations[iterations.length - 1].sequence;
      watcher.onIterations(iterations);
    }
    if (job !== undefined) {
      ended = hasEnded(job);
      watcher.onJob(job);
    }
  };
  try {
    while (!signal.aborted) {
      // A browser hides why a WebSocket was refused, so a plain request finds a missing job or token first.
      const job = await getJob(id);
      if (signal.aborted) return;
      watcher.onJob(job);
      const close = await listen(`v1/jobs/${id}/watch?after=${after}&omitArcs=true`, receive, signal);
      if (signal.aborted || (close?.code === NORMAL_CLOSURE && ended)) return;
      await pause(retries.failed(`${CONNECTION_LOST}${close?.reason ? ` (${close.reason})` : ""}`), signal);
    }
  } finally {
    retries.over();
  }
}

/**
 * @param {string} path
 * @param {(news: object) => void} receive
 * @param {AbortSignal} signal
 * @returns {Promise<CloseEvent | undefined>} how the socket closed, unless the page gave up on it
 */
function listen(path, receive, signal) {
  if (signal.aborted) return Promise.resolve(undefined);
  return new Promise((resolve) => {
    const socket = new WebSocket(new URL(path, location.href).href.replace(/^http/, "ws"));
    /** @param {CloseEvent} [close] */
    const end = (close) => {
      clearTimeout(watchdog);
      signal.removeEventListener("abort", giveUp);
      socket.onmessage = socket.onclose = null;
      socket.close();
      resolve(close);
    };
    const giveUp = () => end();
    let watchdog = setTimeout(giveUp, SILENCE_MS);
    signal.addEventListener("abort", giveUp);
    socket.onclose = end;
    socket.onmessage = (event) => {
      clearTimeout(watchdog);
      watchdog = setTimeout(giveUp, SILENCE_MS);
      receive(JSON.parse(event.data));
    };
  });
}

/** A job's name and size, and while it runs its phase, its progress and a way to cancel it. */
import { aimTitle } from "../aims.js";
import { cancelJob, explain } from "../api.js";
import { button, element, errorBox, fill, hint, setText, toolbar } from "../dom.js";
import { hasEnded, isMatrix, nameOf, stageOf } from "../messages.js";
import { count, counted, figure } from "../numbers.js";

/** @import { Job } from "../messages.js" */

/** The name that a server has when it is not part of a cluster. */
const SINGLE_SERVER = "local";

/** @param {number} seconds */
function duration(seconds) {
  return seconds < 1 ? `${figure(1000 * seconds, 2)} ms` : `${figure(seconds, 3)} s`;
}

/** @param {Job} job */
function facts(job) {
  const { input, summary, member, attempts } = job;
  const size = input?.vertices ?? 0;
  return [
    aimTitle(job),
    input && (isMatrix(job) ? `${count(size)} × ${count(size)} matrix` : counted(size, "vertex", "vertices")),
    summary && counted(summary.arcs, "arc"),
    summary && counted(summary.strongComponents, "strong component"),
    summary && `solved in ${duration(summary.solveSeconds)}`,
    member && member !== SINGLE_SERVER && `on ${member}`,
    attempts > 1 && `started ${attempts} times`,
  ]
    .filter(Boolean)
    .join(" · ");
}

/**
 * Writes a job's phase or state on its badge.
 * @param {HTMLElement} badge
 * @param {Job} job
 */
export function showStage(badge, job) {
  setText(badge, stageOf(job));
  badge.dataset.state = job.summary?.warnings.length ? "warned" : job.state;
}

export class JobHeader {
  #name = element("h1", { tabIndex: -1 }, "Job");
  #stage = element("span", { className: "stage", role: "status" }, "Loading");
  #facts = hint();
  #bar = element("progress", { ariaLabel: "Progress of this phase" });
  #clusters = element("span", { className: "clusters" });
  #error = errorBox();
  #running;

  /** @param {string} id */
  constructor(id) {
    const cancel = button("Cancel", async () => fill(this.#error, await cancelJob(id).then(() => undefined, explain)));
    this.#running = Object.assign(toolbar(this.#bar, this.#clusters, cancel), { hidden: true });
    this.root = element(
      "div",
      { className: "job-header" },
      toolbar(this.#name, this.#stage),
      this.#facts,
      this.#running,
      this.#error,
    );
  }

  /** @param {Job} job */
  update(job) {
    document.title = `${nameOf(job)} · maxbalance`;
    setText(this.#name, nameOf(job));
    showStage(this.#stage, job);
    setText(this.#facts, facts(job));
    this.#running.hidden = hasEnded(job);
    this.#bar.value = job.progress;
    setText(this.#clusters, job.clusters > 0 ? `${counted(job.clusters, "cluster")} left` : "");
  }
}

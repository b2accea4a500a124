/** One job: its state and its chart while it runs, and every view of its answer once it has one. */
import { explain, Refused } from "../api.js";
import { element, fill } from "../dom.js";
import { findsBestCycle, gives, hasEnded, hasSucceeded } from "../messages.js";
import { watchJob } from "../watch.js";
import { comparisonCard } from "./comparison.js";
import { downloads } from "./downloads.js";
import { gainCard } from "./gain-card.js";
import { HeatMaps } from "./heat-maps.js";
import { JobHeader } from "./job-header.js";
import { LiveMap } from "./live-map.js";
import { MeansChart } from "./means-chart.js";
import { PotentialPlot } from "./potential-plot.js";
import { repeatCard } from "./repeat.js";
import { runAgainCard } from "./run-again.js";
import { verdictCards } from "./verdict.js";
import { isDrawable, Walkthrough } from "./walkthrough.js";

/** @import { DoneJob, Iteration, Job } from "../messages.js" */
/** @import { Watcher } from "../watch.js" */

/**
 * @param {DoneJob} job
 * @param {AbortSignal} signal
 */
function viewsOf(job, signal) {
  if (job.summary.vertices === 0) return [];
  const hasPotential = gives(job, "potential") && !(job.summary.cycleMean ?? job.summary.cycleRatio)?.acyclic;
  const maps = new HeatMaps(job, () => potential?.refresh(), signal);
  /** @type {PotentialPlot | undefined} */
  const potential = hasPotential ? new PotentialPlot(job, () => maps.order(), signal) : undefined;
  const walkthrough = isDrawable(job) ? new Walkthrough(job, signal) : undefined;
  return [maps, walkthrough, potential].map((view) => view?.root).filter((root) => root !== undefined);
}

/**
 * @param {HTMLElement} main
 * @param {string} id
 * @param {AbortSignal} signal fires when the user leaves
 */
export async function showJob(main, id, signal) {
  const header = new JobHeader(id);
  /** The chart, and beside it the map while the job runs. */
  const progress = element("div", { className: "live-views" });
  const body = element("div", { className: "stack" }, progress);
  fill(main, header.root, body);
  /** @type {MeansChart | undefined} */
  let chart;
  /** Iterations that overtook the news of what the input is, without which there is no chart. @type {Iteration[]} */
  const early = [];
  let concluded = false;
  const live = new LiveMap(progress, signal);

  /** @param {Job} job */
  const conclude = (job) => {
    concluded = true;
    body.prepend(...verdictCards(job, signal), comparisonCard(job), runAgainCard(job, signal));
    if (hasSucceeded(job)) {
      const [maps, ...details] = viewsOf(job, signal);
      progress.before(gainCard(job, signal) ?? "", maps ?? "");
      body.append(...details, downloads(job));
    }
    body.append(repeatCard(job));
  };

  /** @type {Watcher} */
  const watcher = {
    onJob(job) {
      header.update(job);
      if (chart === undefined && job.input !== undefined && !findsBestCycle(job)) {
        chart = new MeansChart(job, signal);
        progress.prepend(chart.root);
        if (early.length > 0) chart.append(early.splice(0));
      }
      live.update(job);
      if (hasEnded(job) && !concluded) conclude(job);
    },
    onIterations: (iterations) => (chart ? chart.append(iterations) : iterations.forEach((next) => early.push(next))),
  };

  try {
    await watchJob(id, watcher, signal);
  } catch (failure) {
    if (signal.aborted) return;
    const back = element("a", { href: "#/" }, "See the jobs that there are");
    const gone = failure instanceof Refused && failure.refusal.code === "ERROR_CODE_NOT_FOUND";
    const title = element("h1", {}, gone ? "No such job" : "This job cannot be shown");
    fill(main, title, element("p", {}, gone ? "It may have been deleted." : explain(failure)), back);
  }
}

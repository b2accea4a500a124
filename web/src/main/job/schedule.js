/** A graph's potential as a schedule: the arcs' slacks, and the cycle that allows no better. */
import { element } from "../dom.js";
import { findsBestCycle, fixedVertices, isMinimising, usesRatios } from "../messages.js";
import { count, counted, figure } from "../numbers.js";
import { exhibit, named, numberTable } from "./figures.js";
import { histogramPicture } from "./histogram.js";
import { levelOf } from "./units.js";

/** @import { DoneJob } from "../messages.js" */
/** @import { ArcSlack, Slacks } from "./gain-messages.js" */

/** Otherwise the weights are slacks themselves. @param {DoneJob} job */
const hasPeriod = (job) => usesRatios(job) || findsBestCycle(job);

/** @param {number} slack */
const slackCell = (slack) => element("span", { className: slack < 0 ? "missed" : "" }, figure(slack, 6));

/**
 * @param {DoneJob} job
 * @param {string} description
 * @param {ArcSlack[]} arcs
 */
function arcTable(job, description, arcs) {
  const given = [hasPeriod(job) && "Weight", usesRatios(job) && "Transit"].filter((heading) => heading !== false);
  const rows = arcs.map(({ tail, head, weight, transitTime, before, after }) => [
    element("span", {}, named(tail), " → ", named(head)),
    ...[weight, transitTime].slice(0, given.length).map((value) => figure(value, 6)),
    slackCell(before),
    slackCell(after),
  ]);
  return numberTable(description, ["Arc", ...given, "Slack before", "Slack after"], rows);
}

/**
 * @param {DoneJob} job
 * @param {Slacks} slacks
 * @param {AbortSignal} signal
 */
function slackExhibit(job, { histogram, negativeBefore, negativeAfter }, signal) {
  if (histogram === undefined) return undefined;
  const level = figure(job.summary.maxCycleMean ?? 0, 6);
  const [was, is] = [histogram.before, histogram.after].map(({ smallest }) => figure(smallest));
  const missed = `${counted(negativeBefore, "arc")} had a negative slack; now ${negativeAfter ? count(negativeAfter) : "none"} ${negativeAfter > 1 ? "have" : "has"}. `;
  const meaning = hasPeriod(job)
    ? `An arc's slack is how far its weight could ${isMinimising(job) ? "fall" : "grow"} and still fit the ${isMinimising(job) ? levelOf(job) : "period"} of ${level}.`
    : "Each weight is taken as a slack.";
  return exhibit(
    "Slacks",
    [negativeBefore + negativeAfter > 0 && missed, `The least slack went from ${was} to ${is}.`],
    histogramPicture(
      histogram,
      { axis: "slack", counted: ["arc", "arcs"], logarithmic: false, marked: "smallest", negativeIsBad: true },
      signal,
    ),
    `${meaning} Before, no vertex is shifted in time; after, each is shifted by its potential.`,
  );
}

/**
 * @param {DoneJob} job
 * @param {Slacks} slacks
 */
function criticalExhibit(job, { critical, criticalGoesOn }) {
  const level = figure(job.summary.maxCycleMean ?? 0, 6);
  const total = figure(
    d3.sum(critical, ({ weight }) => weight),
    6,
  );
  const time = figure(
    d3.sum(critical, ({ transitTime }) => transitTime),
    6,
  );
  const sum = usesRatios(job)
    ? `It weighs ${total} over a transit time of ${time}, which gives ${level}.`
    : `It weighs ${total} over ${counted(critical.length, "arc")}, which gives ${level} for each.`;
  const fixed = fixedVertices(job).length > 1 ? " The fixed vertices count as one." : "";
  return exhibit(
    "Critical cycle",
    [criticalGoesOn ? `Its ${levelOf(job)} is ${level}. These are its first ${critical.length} arcs.` : sum],
    arcTable(job, "The critical cycle's arcs", critical),
    `No shift changes a cycle's total, so only a change to one of these arcs can improve that figure.${fixed}`,
  );
}

/**
 * @param {DoneJob} job
 * @param {Slacks} slacks
 * @param {AbortSignal} signal
 */
export function scheduleExhibits(job, slacks, signal) {
  const tightest = exhibit(
    "Tightest arcs",
    ["These had the least slack before."],
    arcTable(job, "The tightest arcs", slacks.tightest),
    "",
  );
  return [slackExhibit(job, slacks, signal), criticalExhibit(job, slacks), tightest];
}

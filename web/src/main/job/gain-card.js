/** What a job gained, at a glance: first what its options aim at, then the sizes and the balance. */
import { explain, getGain } from "../api.js";
import { card, element, errorBox, fill, hint } from "../dom.js";
import { isBalancing, isMatrix, isMinimising, taskOf } from "../messages.js";
import { count, counted, figure, figureOfExp } from "../numbers.js";
import { movedExhibit, totalsExhibit } from "./accounts.js";
import { exhibit } from "./figures.js";
import { histogramPicture } from "./histogram.js";
import { scatterExhibit } from "./scatter.js";
import { scheduleExhibits } from "./schedule.js";
import { unitsOf } from "./units.js";

/** @import { DoneJob } from "../messages.js" */
/** @import { DiagonalChange, GainView, Histogram } from "./gain-messages.js" */

const BAR_HEIGHTS = "A bar's height is the square root of its count, so that single ones show.";

/**
 * @param {DoneJob} job
 * @param {Histogram} sizes
 * @param {AbortSignal} signal
 */
function sizesExhibit(job, sizes, signal) {
  const marked = isMinimising(job) ? "smallest" : "largest";
  const { noun, show } = unitsOf(job);
  const [was, is] = [sizes.before[marked], sizes.after[marked]];
  const apart = Math.abs(is - was);
  const by = isMatrix(job) ? `a factor of ${figureOfExp(apart, 3)}` : figure(apart);
  const moved = `${is < was ? "fell" : "rose"}${isMatrix(job) && apart < 0.1 ? "" : ` by ${by},`}`;
  const change = show(was) === show(is) ? `stayed at ${show(is)}` : `${moved} from ${show(was)} to ${show(is)}`;
  return exhibit(
    isMatrix(job) ? "Sizes of the entries" : "Weights of the arcs",
    [`The ${marked} ${noun} ${change}.`],
    histogramPicture(
      sizes,
      isMatrix(job)
        ? { axis: "size of an entry", counted: ["entry", "entries"], logarithmic: true, marked }
        : { axis: "weight", counted: ["arc", "arcs"], logarithmic: false, marked },
      signal,
    ),
    `${isMatrix(job) ? "The diagonal is" : "Loops are"} left out. ${BAR_HEIGHTS}`,
  );
}

/**
 * @param {DoneJob} job
 * @param {DiagonalChange} diagonal
 * @param {AbortSignal} signal
 */
function diagonalExhibit({ summary: { vertices } }, { sizes, zeros, leadingRows, movedRows }, signal) {
  const was =
    zeros > 0
      ? `${count(zeros)} of ${counted(vertices, "diagonal entry", "diagonal entries")} ${zeros > 1 ? "were" : "was"} zero. `
      : "";
  return exhibit(
    "The diagonal",
    [was, "Now each has the size 1, and nothing in the matrix is larger."],
    sizes &&
      histogramPicture(
        sizes,
        {
          axis: "size of a diagonal entry",
          zeros,
          counted: ["entry", "entries"],
          logarithmic: true,
          marked: "smallest",
        },
        signal,
      ),
    `The diagonal entry was the largest of its row in ${count(leadingRows)} of ${counted(vertices, "row")}. Rows that moved: ${count(movedRows)}.`,
  );
}

/**
 * @param {DoneJob} job
 * @param {GainView} gain
 * @param {AbortSignal} signal
 */
function exhibits(job, { sizes, vertices, diagonal, accounts, slacks }, signal) {
  const moved = job.summary.totals?.mostChanged ?? [];
  return [
    accounts.length > 0 && totalsExhibit(job, accounts),
    moved.length > 0 && movedExhibit(moved),
    diagonal && diagonalExhibit(job, diagonal, signal),
    ...(slacks ? scheduleExhibits(job, slacks, signal) : []),
    sizes && sizesExhibit(job, sizes, signal),
    vertices && scatterExhibit(job, vertices, signal),
  ];
}

/**
 * The card, if the job can have one. It fills itself.
 * @param {DoneJob} job
 * @param {AbortSignal} signal
 */
export function gainCard(job, signal) {
  const schedules = taskOf(job) !== "verify" && !isMatrix(job) && job.summary.maxCycleMean !== undefined;
  if (!schedules && !(isBalancing(job) && job.summary.arcs > 0)) return undefined;
  const [body, error] = [element("div", { className: "exhibits" }, hint("Preparing the figures…")), errorBox()];
  getGain(job.id).then(
    (gain) => signal.aborted || fill(body, ...exhibits(job, gain, signal)),
    (failure) => {
      fill(body);
      fill(error, explain(failure));
    },
  );
  return card(isBalancing(job) ? "What changed" : "The schedule", error, body);
}

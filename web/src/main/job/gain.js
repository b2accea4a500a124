/** What a job gained, as one sentence in the words of its aim, and what to do with the result. */
import { aimOfJob } from "../aims.js";
import { isMatrix, isMinimising, taskOf, usesRatios } from "../messages.js";
import { figure } from "../numbers.js";
import { unitsOf } from "./units.js";

/** @import { AimName } from "../aims.js" */
/** @import { DoneJob } from "../messages.js" */

/** Totals that differ by less than this share of the largest cell or total count as equal. */
const AGREEMENT = 1e-7;

/** From this factor on, a change is also given as a factor. */
const NOTABLE_FACTOR = 2;

/**
 * @param {number} from
 * @param {number} to
 * @param {boolean} multiplicative
 */
function moved(from, to, multiplicative) {
  if (figure(from) === figure(to)) return `stays at ${figure(to)}`;
  const factor = Math.max(from / to, to / from);
  const times = multiplicative && factor >= NOTABLE_FACTOR && factor < Infinity ? ` ${figure(factor, 3)} times,` : "";
  return `${to < from ? "fell" : "rose"}${times} from ${figure(from)} to ${figure(to)}`;
}

/** @param {DoneJob} job */
function extreme(job) {
  const which = isMinimising(job) ? "smallest" : "largest";
  const { before = {}, after = {}, maxCycleMean } = job.summary;
  if (maxCycleMean === undefined) return "No cycle joins two or more vertices.";
  if (usesRatios(job)) return `The ${which} ratio of weight to transit time is now ${figure(maxCycleMean, 6)}.`;
  const what = isMatrix(job) ? "entry off the diagonal" : "weight";
  return `The ${which} ${what} ${moved(before[which] ?? 0, after[which] ?? 0, isMatrix(job))}.`;
}

/**
 * Whether a table's totals still differ after balancing.
 * @param {DoneJob} job
 */
export function totalsDiffer({ summary: { totals, after } }) {
  if (totals === undefined) return false;
  const { rowTotal, columnTotal } = totals.after;
  return Math.abs(rowTotal - columnTotal) > AGREEMENT * Math.max(after?.largest ?? 0, Math.abs(rowTotal));
}

/** Each gives nothing where the job lacks its figures. @type {Record<AimName, (job: DoneJob) => string | undefined>} */
const GAINS = {
  eigenvalues({ summary: { before, after, spread } }) {
    if (spread === 0) return "This matrix needs no scaling, and was left as it is.";
    const [from, to] = [before?.frobeniusNorm, after?.frobeniusNorm];
    if (from === undefined || to === undefined) return undefined;
    return `The eigenvalues are the same, and the matrix's norm ${moved(from, to, true)}.`;
  },
  solve({ summary: { before, after } }) {
    const rest = after?.largest === undefined ? "" : `, and no other is above ${figure(after.largest)}`;
    const zeros = before?.smallestDiagonal === 0 ? "The diagonal has lost its zeros: each entry there" : undefined;
    return `${zeros ?? "Each entry of the diagonal"} now has size 1${rest}.`;
  },
  accounts(job) {
    const { totals } = job.summary;
    if (totals === undefined) return undefined;
    const [from, to] = [totals.before, totals.after].map(({ rowTotal, columnTotal }) =>
      Math.abs(rowTotal - columnTotal),
    );
    if (totalsDiffer(job)) return `Some totals still differ: the worst gap ${moved(from, to, false)}.`;
    if (from === 0) return "Each account's row and column totals agreed already.";
    const within = to === 0 ? "" : ` to within ${figure(to, 2)}`;
    return `Each account's row and column totals now agree${within}, where they were up to ${figure(from)} apart.`;
  },
  schedule(job) {
    const { before, after, maxCycleMean } = job.summary;
    if (maxCycleMean === undefined || isMatrix(job) || usesRatios(job) === isMinimising(job)) return undefined;
    if (usesRatios(job))
      return `With this schedule, the paths between registers allow a period of ${figure(maxCycleMean, 6)}.`;
    return `The worst slack between registers ${moved(before?.smallest ?? 0, after?.smallest ?? 0, false)}.`;
  },
  cycle(job) {
    const value = job.summary.cycleMean?.mean ?? job.summary.cycleRatio?.ratio;
    const what = usesRatios(job) ? "ratio" : "mean";
    if (value === undefined) return `There is no cycle ${what}.`;
    if (!isMatrix(job) && !isMinimising(job)) return `The slowest cycle sets a cycle time of ${figure(value, 6)}.`;
    const shown = `${isMatrix(job) ? "geometric " : ""}${what} of ${unitsOf(job).show(value, 6)}`;
    return `The ${isMinimising(job) ? "lightest" : "heaviest"} cycle has a ${shown}.`;
  },
  paper: extreme,
};

/** @param {DoneJob} job */
export function gainOf(job) {
  if (taskOf(job) === "verify") {
    const claim = `${isMinimising(job) ? "min" : "max"}-balanced${usesRatios(job) ? " in its ratios" : ""}`;
    return `The input is ${job.summary.verification?.balanced ? "" : "not "}${claim}.`;
  }
  return GAINS[aimOfJob(job)?.name ?? "paper"](job) ?? extreme(job);
}

/**
 * How the downloads serve the aim, where that is not plain.
 * @param {DoneJob} job
 */
export function nextStepOf(job) {
  switch (aimOfJob(job)?.name) {
    case "eigenvalues":
      return "Give the Result to your eigenvalue solver. Divide its right eigenvectors by the factors in the Potential file to get those of your matrix.";
    case "solve":
      return "Factor the Result. The Potential file has the order of the rows, and the logarithms of the factors for b and for x.";
    case "accounts":
      return "The Result is the adjusted table; its grand total is not kept. A cell that changed much may be a mistake in the input.";
    case "schedule":
      if (isMatrix(job) || usesRatios(job) === isMinimising(job)) return undefined;
      return usesRatios(job)
        ? "Let each register's clock arrive at the time that the Potential file gives it."
        : "Clock each register earlier by its value in the Potential file. The Result has the new slacks.";
    default:
      return undefined;
  }
}

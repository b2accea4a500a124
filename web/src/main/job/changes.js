/** What balancing changed, beginning with what the options aim at: the diagonal, the totals, or the weight that counts. */
import { isMatrix, isMinimising, usesRatios } from "../messages.js";
import { figure, figureOfExp } from "../numbers.js";
import { unitsOf } from "./units.js";

/** @import { AccountTotals, DoneJob, Magnitudes } from "../messages.js" */

/** @typedef {[term: string, value: string | undefined, note?: string]} Fact one without a value is left out */

const SPREAD = "largest factor over smallest";

/** @param {Magnitudes} sizes */
function diagonalRange({ smallestDiagonal = 0, largestDiagonal = Infinity }) {
  const [low, high] = [figure(smallestDiagonal), figure(largestDiagonal)];
  return low === high ? `all ${high}` : `${low} to ${high}`;
}

/**
 * @param {string} term
 * @param {AccountTotals} account
 * @returns {Fact}
 */
function gap(term, { label, rowTotal, columnTotal }) {
  const note = `${label}: row ${figure(rowTotal, 7)}, column ${figure(columnTotal, 7)}`;
  return [term, figure(Math.abs(rowTotal - columnTotal), 3), note];
}

/**
 * @param {DoneJob} job
 * @returns {Fact[]}
 */
function aims({ summary: { before = {}, after = {}, factorSpreads, totals } }) {
  if (totals) return [gap("Worst gap before", totals.before), gap("Worst gap after", totals.after)];
  if (!factorSpreads || after.largestDiagonal === undefined) return [];
  return [
    ["Diagonal", `${diagonalRange(before)} → ${diagonalRange(after)}`, "in size"],
    ["Row spread", figureOfExp(factorSpreads.rows), SPREAD],
    ["Column spread", figureOfExp(factorSpreads.columns), SPREAD],
  ];
}

/**
 * @param {DoneJob} job
 * @returns {Fact[]}
 */
export function changes(job) {
  const { before = {}, after = {}, spread = 0, factorSpreads } = job.summary;
  const { noun } = unitsOf(job);
  /** @param {"largest" | "smallest" | "frobeniusNorm"} name */
  const change = (name) => {
    const [from, to] = [before[name], after[name]];
    return from === undefined || to === undefined ? undefined : `${figure(from)} → ${figure(to)}`;
  };
  const which = isMatrix(job) ? "off the diagonal" : "loops aside";
  /** @type {Fact[]} */
  const extremes = [
    [`Largest ${noun}`, change("largest"), which],
    [`Smallest ${noun}`, change("smallest"), which],
  ];
  return [
    ...aims(job),
    // Weights with different transit times cannot be compared.
    ...(usesRatios(job) ? [] : isMinimising(job) ? extremes.reverse() : extremes),
    ["Frobenius norm", isMatrix(job) ? change("frobeniusNorm") : undefined, "before → after"],
    isMatrix(job)
      ? ["Spread of D", factorSpreads ? undefined : figureOfExp(spread), SPREAD]
      : ["Spread of the potential", figure(spread), "largest minus smallest"],
  ];
}

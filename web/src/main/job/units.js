/** A matrix is balanced on the logarithms of its entries, but people think in the entries. A graph has one unit. */
import { isMatrix, usesRatios } from "../messages.js";
import { figure, figureOfExp } from "../numbers.js";

/** @import { Job } from "../messages.js" */

/**
 * @typedef {object} Units
 * @property {string} noun what one value is called
 * @property {(value: number) => number} weigh a value's additive weight
 * @property {(weight: number, digits?: number) => string} show an additive weight as a value
 * @property {(weight: number) => string} showBoth the weight, and the value too where it differs
 */

/** @type {Units} */
const MATRIX = {
  noun: "entry",
  weigh: (value) => Math.log(Math.abs(value)),
  show: figureOfExp,
  showBoth: (weight) => `${figure(weight, 6)} (exp: ${figureOfExp(weight, 6)})`,
};

/** @type {Units} */
const GRAPH = { noun: "weight", weigh: (value) => value, show: figure, showBoth: (weight) => figure(weight, 6) };

/** @param {Job} job */
export function unitsOf(job) {
  return isMatrix(job) ? MATRIX : GRAPH;
}

/**
 * What a cycle's value is called.
 * @param {Job} job
 */
export function levelOf(job) {
  return usesRatios(job) ? "ratio" : "mean";
}

/**
 * Round values for an axis of logarithms: whole decades where several fit, else round numbers.
 * @param {number} low an additive weight
 * @param {number} high
 * @param {number} wanted about how many
 * @returns {number[]} additive weights
 */
export function logarithmicTicks(low, high, wanted) {
  const decades = d3.ticks(low / Math.LN10, high / Math.LN10, wanted);
  const whole = decades.filter(Number.isInteger);
  if (high - low > 2.5 * Math.LN10) return whole.map((decade) => decade * Math.LN10);
  if (Math.max(-low, high) > 700) return decades.map((decade) => decade * Math.LN10);
  const [from, to] = [Math.exp(low), Math.exp(high)];
  if (to < 5 * from) return d3.ticks(from, to, wanted - 1).map(Math.log);
  const multiples = d3.scaleLog([from, to], [0, 1]).ticks();
  return multiples.filter((value) => /^[125]/.test(value.toExponential(0))).map(Math.log);
}

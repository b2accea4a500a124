/**
 * The parts of maxbalance.v1 that the page reads, in their JSON form. The protos say what the fields mean.
 *
 * @typedef {{ sequence: number, mean?: number, residual?: number, tails: number[], heads: number[],
 *   clusters: number }} Iteration
 * @typedef {{ largest?: number, smallest?: number, frobeniusNorm?: number, largestDiagonal?: number,
 *   smallestDiagonal?: number }} Magnitudes
 * @typedef {{ code: string, message: string, options: Record<string, string> }} Advice
 * @typedef {{ label: string, rowTotal: number, columnTotal: number }} AccountTotals
 * @typedef {{ rowLabel: string, columnLabel: string, before: number, after: number }} CellChange
 * @typedef {{ before: AccountTotals, after: AccountTotals, mostChanged: CellChange[] }} Totals
 * @typedef {{ count: number, vertices: number[], labels: string[] }} VertexList
 * @typedef {{ inside: VertexList, heaviestOut: number, heaviestIn: number }} Cut
 * @typedef {{ balanced: boolean, tolerance: number, arcsBetweenComponents: number, worstCut?: Cut,
 *   brokenHardArc?: VertexList }} Verification
 * @typedef {{ acyclic: boolean, mean?: number, eigenvector: number[] }} CycleMean
 * @typedef {{ acyclic: boolean, ratio?: number }} CycleRatio
 * @typedef {{ vertices: number, arcs: number, strongComponents: number, iterations: number, maxCycleMean?: number,
 *   imbalance: number, solveSeconds: number, warnings: string[], kind: string, format: string, notes: string[],
 *   before?: Magnitudes, after?: Magnitudes, spread?: number, criticalCycle?: VertexList,
 *   verification?: Verification, cycleMean?: CycleMean, advice: Advice[], totals?: Totals,
 *   cycleRatio?: CycleRatio, factorSpreads?: { rows: number, columns: number } }} Summary
 * @typedef {Record<string, string | number | boolean | string[] | undefined>} Options
 * @typedef {Record<string, string | string[]>} TypedOptions As in an HTTP query, where a list repeats its name.
 * @typedef {"balance" | "norm" | "verify" | "cycle-mean" | "cycle-ratio"} TaskName
 * @typedef {{ code: string, message: string, option?: string, candidates?: string[] }} Refusal
 * @typedef {{ id: string, state: string, phase: string, progress: number, name: string, options: Options,
 *   input?: { vertices: number, entries: number, kind: string, extension: string }, clusters: number,
 *   summary?: Summary, error?: Refusal, createTime: string, member: string, attempts: number }} Job
 * @typedef {Job & { summary: Summary }} DoneJob
 * @typedef {{ row: number, column: number, role: string, text: string }} FileCell
 * @typedef {{ tail: string, head: string, value: number, imaginary?: number, transitTime?: number }} FirstEntry
 * @typedef {{ kind: string, vertices: number, entries: number, notes: string[], warnings: string[],
 *   parts: { role: string, place: string }[], firstCells: FileCell[], firstEntries: FirstEntry[] }} Inspection
 * @typedef {{ name: string, workers: number, memoryBytes: string, self: boolean }} Member
 * @typedef {{ low: number, high: number, clipped: boolean }} WeightRange
 * @typedef {{ row: number, column: number, step: number, cells: number[], before: number[], after: number[],
 *   rowLabels: string[], columnLabels: string[], range: WeightRange, settled?: SettledPart }} TileView
 * @typedef {{ iterations: number, percents: number[], entries: number, ofEntries: number }} SettledPart
 * @typedef {{ first: number, step: number, low: number[], high: number[], labels: string[] }} PotentialView
 */

import { definitions, isEnumerated, optionNamed } from "./definitions.js";

/** The cells along one side of a TileView. */
export const TILE_SIDE = 256;

/** The most bins of a PotentialView. */
export const POTENTIAL_BINS = 1000;

/** What an option holds when it was not given. An infinite norm is the default too. @type {Set<unknown>} */
const UNSET = new Set([false, "", "Infinity"]);

/**
 * The options that were set, as in JSON.
 * @param {{ options: Options }} job
 */
export function givenOptions({ options }) {
  return Object.entries(options).filter(([name, value]) => {
    if (Array.isArray(value)) return value.length > 0;
    return isEnumerated(name) ? !String(value).endsWith("_UNSPECIFIED") : !UNSET.has(value);
  });
}

/**
 * A protobuf constant as people type it: `cycle-mean` for `TASK_CYCLE_MEAN`.
 * @param {unknown} constant
 */
export function typedChoice(constant) {
  return String(constant).split("_").slice(1).join("-").toLowerCase();
}

/**
 * A job's options as the form holds them: as people type them, and without those that spell out a default.
 * @param {Options} options
 * @returns {TypedOptions}
 */
export function typedOptions(options) {
  const typed = givenOptions({ options }).map(([name, value]) => {
    if (!isEnumerated(name)) return [name, Array.isArray(value) ? value : String(value)];
    return [name, typedChoice(value) === optionNamed(name)?.unset ? "" : typedChoice(value)];
  });
  return Object.fromEntries(typed.filter(([, value]) => value !== ""));
}

/** @param {Job} job */
export function hasEnded(job) {
  return job.state !== "JOB_STATE_QUEUED" && job.state !== "JOB_STATE_RUNNING";
}

/**
 * @param {Job} job
 * @returns {job is DoneJob}
 */
export function hasSucceeded(job) {
  return job.summary !== undefined;
}

/**
 * Whether a job succeeded, but other options would probably serve better.
 * @param {Job} job
 */
export function hasAdvice(job) {
  return Boolean(job.summary?.advice.length);
}

/** @param {Job} job */
export function isMatrix(job) {
  return job.input?.kind === "KIND_MATRIX";
}

/** @param {Job} job */
export function isMinimising(job) {
  return job.options.objective === "OBJECTIVE_MIN";
}

/**
 * A job's task as the command line and the server's definitions name it.
 * @param {Job} job
 */
export function commandOf({ options }) {
  return options.task === "TASK_UNSPECIFIED" ? "balance" : typedChoice(options.task);
}

/**
 * What a job computes. Balancing a P-norm counts as a task of its own here, since it contracts no cycles.
 * @param {Job} job
 */
export function taskOf(job) {
  return /** @type {TaskName} */ (Number.isFinite(job.options.norm) ? "norm" : commandOf(job));
}

/**
 * Whether a job's task has this file.
 * @param {Job} job
 * @param {"result" | "potential" | "cut" | "events"} output
 */
export function gives(job, output) {
  return definitions.tasks.some(({ name, outputs }) => name === commandOf(job) && outputs.includes(output));
}

/**
 * Whether a job's answer is a rescaled input.
 * @param {Job} job
 */
export function isBalancing(job) {
  return gives(job, "result");
}

/**
 * Whether a job looks for one best cycle, and so has one iteration at most.
 * @param {Job} job
 */
export function findsBestCycle(job) {
  return taskOf(job) === "cycle-mean" || taskOf(job) === "cycle-ratio";
}

/**
 * Whether a job divides weights by transit times.
 * @param {Job} job
 */
export function usesRatios(job) {
  return taskOf(job) === "cycle-ratio" || job.options.ratio === true;
}

/**
 * The names of the vertices that keep the potential 0.
 * @param {Job} job
 */
export function fixedVertices({ options: { fix } }) {
  return Array.isArray(fix) ? fix : [];
}

/** @param {Job} job */
export function nameOf(job) {
  return job.name || "Unnamed job";
}

/**
 * A job's phase while it runs, and else its state, in a word or two.
 * @param {Job} job
 */
export function stageOf(job) {
  if (job.summary?.warnings.length) return hasAdvice(job) ? "Has advice" : "Has warnings";
  const constant = job.state === "JOB_STATE_RUNNING" && job.phase !== "PHASE_UNSPECIFIED" ? job.phase : job.state;
  const word = constant.slice(constant.lastIndexOf("_") + 1);
  return word[0] + word.slice(1).toLowerCase();
}

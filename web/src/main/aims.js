/** What people come to do, and the options that do it. A job stores no aim: its options tell which one it has. */
import { typedOptions } from "./messages.js";

/** @import { Job, TypedOptions } from "./messages.js" */

/** @typedef {"eigenvalues" | "solve" | "accounts" | "schedule" | "cycle" | "paper"} AimName */

/**
 * @typedef {object} Aim
 * @property {AimName} name
 * @property {string} title
 * @property {string} sentence
 * @property {TypedOptions} options what it sets; one with an empty value is only kept in view
 */

/** @type {Aim[]} */
export const AIMS = [
  {
    name: "eigenvalues",
    title: "Accurate eigenvalues",
    sentence:
      "Shrink a matrix's oversized entries without changing its eigenvalues, so that a solver may lose fewer digits.",
    options: { mild: "true", powerOfTwo: "true", as: "matrix" },
  },
  {
    name: "solve",
    title: "A sparse solve",
    sentence: "Reorder and scale the equations of A x = b so that the largest entries stand on the diagonal.",
    options: { hungarian: "true", mild: "true", as: "matrix" },
  },
  {
    name: "accounts",
    title: "Equal account totals",
    sentence: "Adjust a table of payments or flows until each account's row total equals its column total.",
    options: { norm: "1", signed: "true", as: "matrix" },
  },
  {
    name: "schedule",
    title: "A clock schedule",
    sentence: "Given the slack of each path in a circuit, shift the clocks so that the worst path has the most room.",
    options: { objective: "min", ratio: "", fix: "", as: "graph" },
  },
  {
    name: "cycle",
    title: "A cycle time or bottleneck",
    sentence: "Find the loop that holds back a production line, timetable or circuit, and the period that it allows.",
    options: { task: "cycle-ratio", objective: "", fix: "", as: "graph" },
  },
  {
    name: "paper",
    title: "Max-balancing",
    sentence:
      "Make the largest entry or weight as small as it can be, then the next, and so on, as in the paper below.",
    options: { task: "", objective: "", method: "" },
  },
];

/**
 * @param {TypedOptions} options
 * @returns {AimName | undefined}
 */
function nameOfAim({ task, hungarian, norm, mild, powerOfTwo, ratio, objective, as }) {
  if (task) return task === "verify" ? undefined : "cycle";
  if (hungarian) return "solve";
  if (Number(norm) === 1) return "accounts";
  if (objective === "min") return as === "matrix" || powerOfTwo ? undefined : "schedule";
  if (ratio) return "schedule";
  if (mild || powerOfTwo || norm) return as === "graph" ? undefined : "eigenvalues";
  return "paper";
}

/**
 * The aim that options serve, if it is one of ours.
 * @param {TypedOptions} options those that differ from their defaults
 */
export function aimOf(options) {
  return AIMS.find(({ name }) => name === nameOfAim(options));
}

/** @param {Job} job */
export function aimOfJob(job) {
  return aimOf(typedOptions({ ...job.options, ...(job.input && { as: job.input.kind }) }));
}

/** @param {Job} job */
export function aimTitle(job) {
  return aimOfJob(job)?.title ?? (job.options.task === "TASK_VERIFY" ? "Checking a balance" : "Another balance");
}

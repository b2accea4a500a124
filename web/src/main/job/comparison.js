/** A job's figures beside those of the job that it was run again from, which the address names. */
import { jobAddress, recall } from "../address.js";
import { aimTitle } from "../aims.js";
import { explain, getJob } from "../api.js";
import { optionNamed } from "../definitions.js";
import { card, element, hint, table } from "../dom.js";
import { hasSucceeded, isBalancing, stageOf, typedOptions } from "../messages.js";
import { count } from "../numbers.js";
import { changes } from "./changes.js";
import { gainOf } from "./gain.js";

/** @import { Job } from "../messages.js" */

/** @param {Job} job */
function optionsOf(job) {
  const settings = Object.entries(typedOptions(job.options)).map(([name, value]) => {
    const option = optionNamed(name);
    return option?.shape === "switch" ? option.title : `${option?.title ?? name}: ${[value].flat().join(", ")}`;
  });
  return settings.join("; ") || "None";
}

/**
 * @param {Job} job
 * @returns {Map<string, string>}
 */
function figuresOf(job) {
  const figures = new Map([
    ["Aim", aimTitle(job)],
    ["Options", optionsOf(job)],
    ["Outcome", hasSucceeded(job) ? gainOf(job) : (job.error?.message ?? stageOf(job))],
  ]);
  if (!hasSucceeded(job)) return figures;
  const { advice, warnings, iterations } = job.summary;
  figures.set("Advice against it", advice.length > 0 ? "Yes" : "None");
  figures.set("Other warnings", count(warnings.length - advice.length));
  for (const [term, value] of isBalancing(job) ? changes(job) : []) if (value !== undefined) figures.set(term, value);
  return figures.set("Iterations", count(iterations));
}

/**
 * @param {Job} earlier
 * @param {Job} job
 */
function sideBySide(earlier, job) {
  const both = [earlier, job].map(figuresOf);
  const terms = new Set(both.flatMap((figures) => [...figures.keys()]));
  const rows = [...terms].map((term) => {
    const [then, now] = both.map((figures) => figures.get(term) ?? "–");
    return [term, then, then === now ? now : element("strong", {}, now)];
  });
  return table(["Figure", "The earlier run", "This run"], rows);
}

/** @param {Job} job one that has ended */
export function comparisonCard(job) {
  const id = recall("beside");
  const root = Object.assign(card("Beside the earlier run"), { hidden: !/^\w+$/.test(id) });
  root.classList.add("comparison");
  if (!root.hidden) {
    const link = element("a", { href: jobAddress(id) }, "Open the earlier run");
    getJob(id).then(
      (earlier) => root.append(sideBySide(earlier, job), hint("Arrows lead from the input to the result. ", link)),
      (failure) => root.append(hint(`The earlier run cannot be shown: ${explain(failure)}`)),
    );
  }
  return root;
}

/** A job's warnings. Each that is a piece of advice has a button, which runs the same input with the advised options. */
import { inPageWords } from "../definitions.js";
import { card, element } from "../dom.js";
import { typedOptions } from "../messages.js";
import { canRunAgain, rerunControls } from "./run-again.js";

/** @import { Advice, DoneJob } from "../messages.js" */

/** @param {Advice} advice */
function labelOf({ code, options }) {
  /** @type {Record<string, string>} */
  const labels = {
    ADVICE_CODE_WIDE_SPREAD: "Run again with mild scaling",
    ADVICE_CODE_NEGATIVE_CELLS: "Run again with signed totals",
    ADVICE_CODE_LOOP_BEYOND_BOUND: `Find the cycle ${options.task === "cycle-ratio" ? "ratio" : "mean"}, loops included`,
    ADVICE_CODE_TABLE_OF_SLACKS: "Run again as a graph",
    ADVICE_CODE_TRANSIT_TIMES_IGNORED: "Run again with transit times",
  };
  return labels[code] ?? "Follow this advice";
}

/**
 * @param {DoneJob} job
 * @param {Advice} advice
 */
function advisedOptions(job, advice) {
  const options = Object.entries({ ...typedOptions(job.options), ...advice.options });
  return Object.fromEntries(options.filter(([, value]) => value !== ""));
}

/**
 * The card that stands above the verdict, if there is anything to say.
 * @param {DoneJob} job
 * @param {AbortSignal} signal fires when the user leaves
 */
export function adviceCards(job, signal) {
  const { warnings, advice } = job.summary;
  if (warnings.length === 0) return [];
  const pieces = warnings.map((text) => {
    const piece = advice.find(({ message }) => message === text);
    const controls =
      piece && canRunAgain(job) ? rerunControls(job, labelOf(piece), () => advisedOptions(job, piece), signal) : [];
    const sentence = element("p", {}, element("strong", {}, piece ? "Advice: " : "Warning: "), inPageWords(text));
    return element("div", { className: "stack" }, sentence, ...controls);
  });
  const root = card("Before you use this result", ...pieces);
  root.classList.add("advice");
  return [root];
}

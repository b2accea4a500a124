/** A job's warnings. Each that is a piece of advice has a button, which runs the same input with the advised options. */
import { explain, openFile } from "../api.js";
import { button, element, toolbar } from "../dom.js";
import { givenOptions } from "../messages.js";
import { Submission } from "../start/submission.js";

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
 * @param {AbortSignal} signal
 */
function follower(job, advice, signal) {
  const submission = new Submission();
  signal.addEventListener("abort", () => submission.stop());
  const given = Object.fromEntries(
    givenOptions(job).map(([name, value]) => [name, Array.isArray(value) ? value : String(value)]),
  );
  const options = Object.entries({ ...given, ...advice.options }).filter(([, value]) => value !== "");
  const follow = button(labelOf(advice), async () => {
    follow.disabled = true;
    try {
      const input = new File([await (await openFile(job.id, "input")).blob()], job.name);
      if (!signal.aborted) await submission.start(input, Object.fromEntries(options));
    } catch (failure) {
      submission.refuse(explain(failure));
    }
    follow.disabled = false;
  });
  return [toolbar(follow), submission.root];
}

/**
 * @param {DoneJob} job
 * @param {AbortSignal} signal fires when the user leaves
 */
export function warningsOf(job, signal) {
  const { warnings, advice, format } = job.summary;
  return warnings.map((text) => {
    const piece = advice.find(({ message }) => message === text);
    const sentence = element("p", {}, element("strong", {}, piece ? "Advice: " : "Warning: "), text);
    // Input that came as arrays has no format, and no file to send again.
    const controls = piece && format !== "" ? follower(job, piece, signal) : [];
    return element("div", { className: "warning" }, sentence, ...controls);
  });
}

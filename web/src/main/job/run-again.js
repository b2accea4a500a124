/** Runs a job's stored input with other options. The new job's page shows its figures beside this one's. */
import { aimOf, aimOfJob, AIMS } from "../aims.js";
import { button, element, hint, toolbar } from "../dom.js";
import { typedChoice, typedOptions } from "../messages.js";
import { Input } from "../start/input.js";
import { OptionsForm } from "../start/options-form.js";
import { Submission } from "../start/submission.js";

/** @import { Job, TypedOptions } from "../messages.js" */

/**
 * Input that came as arrays has no format, and no file to run again.
 * @param {Job} job
 */
export function canRunAgain(job) {
  return job.summary?.format !== "";
}

/**
 * A button that runs the job's input again, and the place for its progress and its error.
 * @param {Job} job
 * @param {string} label
 * @param {() => TypedOptions} options
 * @param {AbortSignal} signal fires when the user leaves
 */
export function rerunControls(job, label, options, signal) {
  const submission = new Submission();
  signal.addEventListener("abort", () => submission.stop());
  const run = button(label, () => submission.start(Input.ofJob(job), options(), job.id), { className: "primary" });
  return [toolbar(run), submission.root];
}

/**
 * @param {Job} job
 * @param {AbortSignal} signal
 */
function controls(job, signal) {
  const choices = AIMS.map(({ title, name }) => new Option(title, name));
  const aims = element("select", { id: "aim" }, ...choices, Object.assign(new Option("Other", ""), { disabled: true }));
  const form = new OptionsForm(() => (aims.value = aimOf(form.values())?.name ?? ""));
  aims.onchange = () => form.adopt(AIMS[aims.selectedIndex]);
  const given = typedOptions(job.options);
  form.keepInView(Object.keys({ ...aimOfJob(job)?.options, ...given }));
  form.knowKind(job.input && !given.as ? typedChoice(job.input.kind) : "");
  form.set(given);
  return [
    hint("The server still has the input. The new result will show its figures beside these."),
    element("div", { className: "option" }, element("label", { htmlFor: aims.id }, "Aim"), aims),
    form.root,
    ...rerunControls(job, "Run", () => form.values(), signal),
  ];
}

/**
 * @param {Job} job one that has ended
 * @param {AbortSignal} signal fires when the user leaves
 */
export function runAgainCard(job, signal) {
  const content = element("div");
  const details = element("details", {}, element("summary", {}, "Run again with other options"), content);
  details.addEventListener("toggle", () => content.append(...controls(job, signal)), { once: true });
  return element(
    "section",
    { className: "card run-again", ariaLabel: "Run again", hidden: !canRunAgain(job) },
    details,
  );
}

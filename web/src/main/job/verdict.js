/** What a job found, in plain words and a few figures: what it gained for its aim, and what was certified. */
import { inPageWords } from "../definitions.js";
import { button, element, hint } from "../dom.js";
import { fixedVertices, hasAdvice, hasSucceeded, isMatrix, isMinimising, taskOf, usesRatios } from "../messages.js";
import { count, counted, figure, figureOfExp } from "../numbers.js";
import { adviceCards } from "./advice.js";
import { changes } from "./changes.js";
import { vertexRow } from "./cycle-picker.js";
import { gainOf, nextStepOf, totalsDiffer } from "./gain.js";
import { unitsOf } from "./units.js";

/** @import { Child } from "../dom.js" */
/** @import { DoneJob, Job, TaskName, VertexList } from "../messages.js" */
/** @import { Fact } from "./changes.js" */

/**
 * @typedef {object} Finding
 * @property {"good" | "doubtful" | "bad" | "plain"} tone
 * @property {string} [title] what was certified
 * @property {string} text what that means
 * @property {Fact[]} [facts]
 * @property {Child[]} [more]
 */

const MOST_VALUES = 20;

/**
 * @param {string} title
 * @param {VertexList | undefined} list
 */
function listed(title, list) {
  if (!list?.count) return undefined;
  const rest = list.count - list.labels.length;
  return element("p", {}, `${title}: `, vertexRow(list.labels, " "), rest > 0 && ` and ${count(rest)} more`);
}

/** @type {(job: DoneJob) => string} */
const cycleTitle = (job) => (isMatrix(job) || isMinimising(job) ? "The cycle" : "The bottleneck is this cycle");

/** @param {DoneJob} job */
function mildClaim({ options, summary }) {
  if (options.hungarian) return "No entry off the diagonal is above a half, unless max-balancing leaves it there too.";
  const cap = "Each entry has a cap, the size up to which it does no harm, and none is";
  return options.powerOfTwo
    ? `${cap} more than ${figureOfExp(summary.imbalance)} times that.`
    : `${cap} above it. The factors spread no more than that requires.`;
}

/** @param {DoneJob} job */
function balancedRatios(job) {
  const { maxCycleMean = 0, imbalance, criticalCycle } = job.summary;
  const [kind, extreme, better] = isMinimising(job) ? ["min", "smallest", "large"] : ["max", "largest", "small"];
  const within = imbalance === 0 ? "" : `, to within ${figure(imbalance, 2)}`;
  return {
    title: `Certified ${kind}-balanced ratios`,
    text: `The ${extreme} ratio of weight to transit time is ${figure(maxCycleMean, 6)}, as ${better} as it can be. So is the next, and so on${within}. Loops are left out.`,
    more: [listed("The critical cycle", criticalCycle)],
  };
}

/**
 * @param {DoneJob} job
 * @returns {Finding}
 */
function balancing(job) {
  const { imbalance, strongComponents } = job.summary;
  const shared = { tone: /** @type {const} */ ("good"), facts: changes(job) };
  const where = strongComponents > 1 ? " inside a strong component" : "";
  const rounded = job.options.powerOfTwo ? ", then rounded to powers of two" : "";
  if (job.summary.maxCycleMean === undefined && !job.options.hungarian) {
    return { ...shared, tone: "plain", title: "Nothing to balance", text: "Balancing evens out the arcs of cycles." };
  }
  if (taskOf(job) === "norm") {
    const [what, how] = job.options.signed
      ? ["row's signed total", "in signed totals"]
      : ["row", `in the ${job.options.norm}-norm`];
    const text = `Each ${what}${where} agrees with its column${job.options.signed ? "'s" : ""} to a relative ${figure(imbalance, 2)}.`;
    return { ...shared, title: `Balanced ${how}${rounded}`, text };
  }
  if (usesRatios(job)) return { ...shared, ...balancedRatios(job) };
  const diagonal = job.options.hungarian ? ", with a unit diagonal" : "";
  if (job.options.mild)
    return { ...shared, title: `Certified mild scaling${diagonal}${rounded}`, text: mildClaim(job) };
  const factor = imbalance < 1e-3 ? `a relative ${figure(imbalance, 2)}` : `a factor of ${figureOfExp(imbalance)}`;
  const [kind, arc] = isMinimising(job) ? ["min", "lightest"] : ["max", "heaviest"];
  const terms = isMatrix(job) ? " An entry counts as an arc from its row to its column." : "";
  const gap = imbalance === 0 ? "equals" : `is within ${isMatrix(job) ? factor : figure(imbalance, 2)} of`;
  return {
    ...shared,
    title: `Certified ${kind}-balanced${diagonal}${rounded}`,
    text: `However you split ${strongComponents > 1 ? "a strong component" : "the vertices"} in two, the ${arc} arc one way ${gap} the ${arc} arc back.${terms}`,
  };
}

/**
 * @param {DoneJob} job
 * @returns {Finding}
 */
function verification(job) {
  const {
    balanced,
    tolerance = 0,
    worstCut,
    brokenHardArc,
    arcsBetweenComponents = 0,
  } = job.summary.verification ?? {};
  const arc = isMinimising(job) ? "Lightest" : "Heaviest";
  const between = `This leaves out ${counted(arcsBetweenComponents, "arc")} between strong components, which no scaling can balance.`;
  const aside = arcsBetweenComponents > 0 && hint(between);
  if (brokenHardArc) {
    const text = `An arc without transit time is ${isMinimising(job) ? "below" : "above"} 0.`;
    return {
      tone: "bad",
      text,
      more: [listed("Its tail and head", brokenHardArc)],
    };
  }
  if (balanced || worstCut === undefined) {
    const text = `No cut is out of balance by more than rounding explains (${figure(tolerance, 2)}).`;
    return { tone: "good", text, more: [aside] };
  }
  const { show } = unitsOf(job);
  // JSON spells the infinite ratio of a hard arc as a string.
  const [out, into] = [Number(worstCut.heaviestOut), Number(worstCut.heaviestIn)];
  /** @param {number} weight */
  const shown = (weight) => {
    if (Number.isFinite(weight)) return show(weight, 6);
    return weight > 0 === isMinimising(job) ? "only hard arcs, with room to spare" : "a hard arc at 0";
  };
  const gap = ` by ${isMatrix(job) ? "a factor of " : ""}${show(job.summary.imbalance)}`;
  return {
    tone: "bad",
    text: `Its worst cut is out of balance${[out, into].every(Number.isFinite) ? gap : ""}.`,
    facts: [
      [`${arc} arc out`, shown(out)],
      [`${arc} arc in`, shown(into)],
    ],
    more: [listed("Inside the cut", worstCut.inside), aside],
  };
}

/**
 * @param {DoneJob} job
 * @returns {Finding}
 */
function cycleMean(job) {
  const { mean, eigenvector = [] } = job.summary.cycleMean ?? {};
  if (mean === undefined) {
    return { tone: "plain", text: "The graph is acyclic, so it has no cycle mean." };
  }
  const [extreme, algebra] = isMinimising(job) ? ["minimum", "min-plus"] : ["maximum", "max-plus"];
  const values = eigenvector.slice(0, MOST_VALUES).map((value) => figure(value, 6));
  const rest = eigenvector.length > MOST_VALUES ? ", … (the potential file has them all)" : "";
  return {
    tone: "good",
    title: `Certified ${extreme} cycle mean: ${unitsOf(job).showBoth(mean)}`,
    text: "A cycle attains it, and the potential proves that none goes beyond it. Loops count.",
    more: [
      listed(cycleTitle(job), job.summary.criticalCycle),
      values.length > 0 && element("p", {}, `A ${algebra} eigenvector: ${values.join(", ")}${rest}`),
    ],
  };
}

/**
 * @param {DoneJob} job
 * @returns {Finding}
 */
function cycleRatio(job) {
  const { ratio } = job.summary.cycleRatio ?? {};
  if (ratio === undefined) {
    return { tone: "plain", text: "The graph has no cycle that takes any transit time." };
  }
  return {
    tone: "good",
    title: `Certified ${isMinimising(job) ? "minimum" : "maximum"} cycle ratio: ${unitsOf(job).showBoth(ratio)}`,
    text: "A cycle attains it, and the potential proves that none goes beyond it. Loops count.",
    more: [listed(cycleTitle(job), job.summary.criticalCycle)],
  };
}

/** @param {DoneJob} job */
function fixedNote(job) {
  const labels = fixedVertices(job);
  return listed("Fixed at potential 0, and counted as one vertex", {
    count: labels.length,
    vertices: [],
    labels: labels.slice(0, MOST_VALUES),
  });
}

/**
 * Lets a line break between figures only, not at an exponent's minus sign.
 * @param {string} text
 */
function unbroken(text) {
  return text
    .split(/( )/)
    .map((word) =>
      /^-?[\d.]{1,20}(e-?\d+)?[.,]?$/.test(word) ? element("span", { className: "unbroken" }, word) : word,
    );
}

/**
 * @param {string} heading
 * @param {Finding} finding
 * @param {Child[]} remarks
 */
function present(heading, { tone, title, text, facts = [], more = [] }, ...remarks) {
  const figures = facts
    .filter(([, value]) => value !== undefined)
    .map(([term, value = "", note]) =>
      element(
        "div",
        {},
        element("dt", {}, term),
        element("dd", {}, ...unbroken(value), note && element("small", {}, note)),
      ),
    );
  return element(
    "section",
    { className: `card verdict ${tone}`, ariaLabel: "Verdict" },
    element("h2", {}, ...unbroken(heading)),
    element("p", {}, title && element("strong", { className: "claim" }, title), title && ". ", ...unbroken(text)),
    figures.length > 0 && element("dl", {}, ...figures),
    ...more,
    ...remarks,
  );
}

/** @type {Record<TaskName, (job: DoneJob) => Finding>} */
const FINDINGS = {
  balance: balancing,
  norm: balancing,
  verify: verification,
  "cycle-mean": cycleMean,
  "cycle-ratio": cycleRatio,
};

function showDownloads() {
  /** @type {HTMLElement | null} */ (document.querySelector("[aria-label=Downloads] a"))?.focus();
}

/**
 * The verdict on a job that has ended, under any advice. A result that has advice against it is not shown as a success.
 * @param {Job} job
 * @param {AbortSignal} signal fires when the user leaves
 */
export function verdictCards(job, signal) {
  if (job.state === "JOB_STATE_CANCELLED") {
    return [present("Cancelled", { tone: "plain", text: "The job was stopped before it had an answer." })];
  }
  if (!hasSucceeded(job)) {
    return [present("No certified answer", { tone: "bad", text: inPageWords(job.error?.message ?? "") })];
  }
  const finding = FINDINGS[taskOf(job)](job);
  const isDoubtful = finding.tone !== "bad" && (hasAdvice(job) || totalsDiffer(job));
  const nextStep = finding.tone === "good" && !isDoubtful && nextStepOf(job);
  const verdict = present(
    gainOf(job),
    isDoubtful ? { ...finding, tone: "doubtful" } : finding,
    fixedNote(job),
    nextStep &&
      element("p", {}, element("strong", {}, "Next: "), nextStep, " ", button("Go to the downloads", showDownloads)),
    ...job.summary.notes.map((text) => hint("Assumed: ", inPageWords(text))),
  );
  return [...adviceCards(job, signal), verdict];
}

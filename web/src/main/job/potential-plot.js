/** The potential by vertex. Of many vertices it shows the band between each bin's smallest and largest. */
import { explain, getPotential } from "../api.js";
import { card, element, hint, setText, toolbar } from "../dom.js";
import { isMatrix, POTENTIAL_BINS, taskOf } from "../messages.js";
import { count, figure } from "../numbers.js";
import { themeColour } from "../theme.js";
import { coalesced } from "../timing.js";
import { Plot } from "./plot.js";
import { unitsOf } from "./units.js";

/** @import { DoneJob, PotentialView } from "../messages.js" */

/** @param {DoneJob} job */
function meaning(job) {
  if (job.options.hungarian) return "Column j is divided by exp(p[j]). The potential file has the rows' factors too.";
  if (job.options.signed)
    return "A positive cell (i, j) is multiplied by exp(p[i] − p[j]), and a negative one divided by it.";
  if (taskOf(job) === "cycle-mean") return "Under p[u] + w − p[v] no arc is beyond the cycle mean.";
  if (taskOf(job) === "cycle-ratio") return "No arc's p[u] + w − p[v] is beyond the ratio times its transit time.";
  return isMatrix(job)
    ? "D = diag(exp(p)): row i is multiplied by exp(p[i]), and column i is divided by it."
    : "An arc from u to v becomes p[u] + w − p[v].";
}

export class PotentialPlot {
  /** @type {PotentialView} */
  #view = { first: 0, step: 1, low: [], high: [], labels: [] };
  #readout = element("p", { className: "readout" });
  #job;
  #order;
  #plot;

  /**
   * @param {DoneJob} job
   * @param {() => string} order the order of the heat maps, which this plot shares
   * @param {AbortSignal} signal
   */
  constructor(job, order, signal) {
    this.#job = job;
    this.#order = order;
    const colour = () => themeColour("accent");
    const line = uPlot.paths.linear?.();
    /** @type {uPlot.Series} */
    const edge = {
      stroke: colour,
      paths: (...drawn) => (this.#view.step > 1 && line ? line(...drawn) : null),
      points: { show: () => this.#view.step === 1, size: job.summary.vertices > 100 ? 4 : 8, fill: colour },
    };
    const spec = {
      key: "vertices",
      description: "Potential by vertex",
      xLabel: "vertex, in the order of the maps",
      yLabel: "potential p",
      expLabel: isMatrix(job) ? "factor exp(p)" : undefined,
      series: [edge, edge],
      bands: [{ series: /** @type {[number, number]} */ ([1, 2]), fill: () => themeColour("band") }],
      onView: this.refresh,
      /** @param {number | undefined} bin */
      onCursor: (bin) => setText(this.#readout, bin === undefined ? "" : this.#describe(bin)),
    };
    this.#plot = new Plot(spec, signal);
    this.#plot.total = job.summary.vertices;
    this.root = card("Potential", hint(meaning(job)), this.#plot.root, toolbar(this.#readout, this.#plot.buttons));
  }

  refresh = coalesced(async () => {
    const [from, to] = this.#plot.range();
    const step = Math.ceil((to - from + 1) / POTENTIAL_BINS);
    try {
      this.#view = await getPotential(this.#job.id, { first: from - 1, step, order: this.#order() });
    } catch (failure) {
      setText(this.#readout, explain(failure));
      return;
    }
    const bins = Math.ceil((to - from + 1) / step);
    const starts = d3.range(bins).map((bin) => from + bin * step);
    this.#plot.show([starts, this.#view.high.slice(0, bins), this.#view.low.slice(0, bins)]);
  });

  /** @param {number} bin */
  #describe(bin) {
    const { first, step, low, high, labels } = this.#view;
    if (step === 1) return `Vertex ${labels[bin]}: ${unitsOf(this.#job).showBoth(low[bin])}`;
    const start = first + bin * step;
    const end = Math.min(start + step, this.#job.summary.vertices);
    return `Positions ${count(start + 1)} to ${count(end)}: from ${figure(low[bin])} to ${figure(high[bin])}`;
  }
}

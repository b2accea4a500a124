/** A set of vertices that the user chooses, and the extreme arcs that leave and enter it. */
import { recallNumbers, remember } from "../address.js";
import { button, element, fill, hint, table, toolbar } from "../dom.js";
import { isBalancing, isMinimising } from "../messages.js";
import { vertexRow } from "./cycle-picker.js";
import { unitsOf } from "./units.js";

/** @import { DoneJob } from "../messages.js" */
/** @import { Arc } from "./steps.js" */

export class CutPanel {
  root = element("div", { className: "cut", role: "status" });
  #job;
  #labels;
  #arcs;
  #onChange;
  #inside;

  /**
   * @param {DoneJob} job
   * @param {{ labels: string[], arcs: Arc[] }} graph
   * @param {() => void} onChange
   */
  constructor(job, { labels, arcs }, onChange) {
    this.#job = job;
    this.#labels = labels;
    this.#arcs = arcs;
    this.#onChange = onChange;
    const recalled = recallNumbers("cut").filter((vertex) => vertex in labels);
    // The worst cut of reducible input counts only one component's arcs, so the drawing would contradict it.
    const worst = job.summary.strongComponents === 1 ? job.summary.verification?.worstCut : undefined;
    this.#inside = new Set(recalled.length > 0 ? recalled : worst?.inside.vertices);
    this.#describe();
  }

  /** @param {number} vertex */
  toggle(vertex) {
    if (!this.#inside.delete(vertex)) this.#inside.add(vertex);
    this.#changed();
  }

  /**
   * The cut's vertices, and its extreme arcs under some weights.
   * @param {number[]} weights
   */
  under(weights) {
    const inside = this.#inside;
    const sign = isMinimising(this.#job) ? -1 : 1;
    /** @param {boolean} leaving */
    const extreme = (leaving) => {
      const crossing = d3.range(weights.length).filter((arc) => {
        const { tail, head } = this.#arcs[arc];
        return inside.has(tail) === leaving && inside.has(head) !== leaving;
      });
      return this.#arcs[d3.greatest(crossing, (arc) => sign * weights[arc]) ?? -1];
    };
    return { inside, out: extreme(true), in: extreme(false) };
  }

  #changed() {
    remember("cut", [...this.#inside]);
    this.#describe();
    this.#onChange();
  }

  #describe() {
    const extreme = isMinimising(this.#job) ? "Lightest" : "Heaviest";
    if (this.#inside.size === 0) {
      fill(this.root, hint(`Click vertices to choose a cut, and see its ${extreme.toLowerCase()} arc out and in.`));
      return;
    }
    const balanced = isBalancing(this.#job);
    const rows = balanced
      ? [this.#row("Before", "before"), this.#row("After", "after")]
      : [this.#row("Input", "before")];
    const clear = button("Clear the cut", () => {
      this.#inside.clear();
      this.#changed();
    });
    const names = [...this.#inside].map((vertex) => this.#labels[vertex]);
    fill(
      this.root,
      toolbar("Cut:", vertexRow(names, " "), clear),
      table(["Weights", `${extreme} arc out`, `${extreme} arc in`], rows),
    );
  }

  /**
   * @param {string} title
   * @param {"before" | "after"} side
   */
  #row(title, side) {
    const cut = this.under(this.#arcs.map((arc) => arc[side]));
    const cells = /** @type {const} */ (["out", "in"]).map((way) => {
      const arc = cut[way];
      if (arc === undefined) return "none";
      const weight = element("strong", { className: way }, unitsOf(this.#job).show(arc[side], 6));
      return element("span", {}, weight, " ", vertexRow([this.#labels[arc.tail], this.#labels[arc.head]], " → "));
    });
    return [title, ...cells];
  }
}

/** The cycle means as they fall, or the residuals of a P-norm. All are kept; thinning is for drawing only. */
import { card, element, hint, setText, toolbar } from "../dom.js";
import { isMatrix, isMinimising, taskOf } from "../messages.js";
import { count, counted, figure } from "../numbers.js";
import { themeColour } from "../theme.js";
import { oncePerFrame } from "../timing.js";
import { CyclePicker } from "./cycle-picker.js";
import { Plot } from "./plot.js";
import { thin } from "./thin.js";
import { levelOf, unitsOf } from "./units.js";

/** @import { Iteration, Job } from "../messages.js" */

/** A residual of zero has no logarithm; it is drawn here, below what a double can tell from 1. */
const LEAST_RESIDUAL = 1e-17;

/** @param {Job} job */
function wording(job) {
  if (taskOf(job) === "norm") {
    return {
      title: "Residual",
      help: "The largest relative gap between a row's sum of P-th powers and its column's, after each step.",
      axes: { xLabel: "step", expLabel: "residual" },
    };
  }
  const guide = job.options.mild ? "Mild scaling takes its caps from this max-balancing. " : "";
  const level = levelOf(job);
  return {
    title: `Cycle ${level}s`,
    help: `${guide}Each iteration contracts the cycle with the ${isMinimising(job) ? "smallest" : "largest"} ${level} that is left. Click a point to see its cycle.`,
    axes: { xLabel: "iteration", yLabel: level, expLabel: isMatrix(job) ? `exp(${level})` : undefined },
  };
}

export class MeansChart {
  /** Each iteration's mean or residual. @type {number[]} */
  #levels = [];
  /** @type {number[]} */
  #clusters = [];
  /** The indices of the points that are drawn. @type {number[]} */
  #drawn = [];
  /** @type {number | undefined} */
  #hovered;
  #readout = element("p", { className: "readout" });
  #redraw = oncePerFrame(() => this.#draw());
  #units;
  #levelName;
  #picker;
  #plot;

  /**
   * @param {Job} job one whose input has been read
   * @param {AbortSignal} signal
   */
  constructor(job, signal) {
    const { title, help, axes } = wording(job);
    this.#units = unitsOf(job);
    this.#levelName = levelOf(job);
    this.#picker = taskOf(job) === "norm" ? undefined : new CyclePicker(job, this.#redraw);
    const line = {
      stroke: () => themeColour("accent"),
      width: 2,
      paths: this.#picker && uPlot.paths.stepped?.({ align: 1 }),
      points: { size: 6, fill: () => themeColour("accent") },
    };
    const mark = { stroke: () => themeColour("marked"), points: { show: true, size: 12, width: 2.5, fill: "#0000" } };
    const spec = {
      key: "iterations",
      description: `${title} by ${axes.xLabel}`,
      ...axes,
      series: [line, mark],
      onView: this.#redraw,
      /** @param {number | undefined} point */
      onCursor: (point) => {
        this.#hovered = point;
        this.#describe();
      },
      /** @param {number} point */
      onClick: (point) => this.#picker?.pick(this.#drawn[point] + 1),
      centre: () => this.#picker?.sequence ?? 0,
    };
    this.#plot = new Plot(spec, signal);
    this.root = card(
      title,
      hint(`${help} Drag to zoom; double-click to show all.`),
      this.#plot.root,
      toolbar(this.#readout, this.#plot.buttons),
      this.#picker?.root,
    );
    this.root.hidden = true;
  }

  /** @param {Iteration[]} iterations the next ones, in order */
  append(iterations) {
    for (const { mean, residual, clusters } of iterations) {
      this.#levels.push(mean ?? residual ?? 0);
      this.#clusters.push(clusters);
    }
    this.root.hidden = false;
    this.#plot.total = this.#levels.length;
    this.#picker?.allow(this.#levels.length);
    this.#redraw();
  }

  #draw() {
    const [from, to] = this.#plot.range();
    const picked = (this.#picker?.sequence ?? 0) - 1;
    const kept = thin(this.#levels, from - 1, to - 1, this.#plot.root.clientWidth);
    if (picked >= from - 1 && picked < to && !kept.includes(picked)) kept.splice(d3.bisect(kept, picked), 0, picked);
    this.#drawn = kept;
    const heights = kept.map((index) =>
      this.#picker ? this.#levels[index] : Math.log(Math.max(this.#levels[index], LEAST_RESIDUAL)),
    );
    const marks = heights.map((height, point) => (kept[point] === picked ? height : null));
    this.#plot.show([kept.map((index) => index + 1), heights, marks]);
    this.#describe();
  }

  /** Gives the values under the cursor, or else the latest. */
  #describe() {
    const index = this.#drawn[this.#hovered ?? -1] ?? this.#levels.length - 1;
    if (index < 0) return;
    const place = `${count(index + 1)} of ${count(this.#levels.length)}`;
    const level = this.#levels[index];
    const left = counted(this.#clusters[index], "cluster");
    setText(
      this.#readout,
      this.#picker
        ? `Iteration ${place}: ${this.#levelName} ${this.#units.showBoth(level)}, ${left} left`
        : `Step ${place}: residual ${figure(level)}`,
    );
  }
}

/** Steps and plays through the algorithm on a small graph. */
import { recallNumbers, remember } from "../address.js";
import { explain, getAllIterations, getPotential, getTile } from "../api.js";
import { button, card, element, fill, hint, toolbar } from "../dom.js";
import { fixedVertices, isBalancing, isMatrix, isMinimising, taskOf, usesRatios } from "../messages.js";
import { counted } from "../numbers.js";
import { onLookChange } from "../theme.js";
import { CutPanel } from "./cut-panel.js";
import { GraphDrawing } from "./graph-drawing.js";
import { balancingSteps, foundStep, inputStep } from "./steps.js";
import { cellStart } from "./tiles.js";
import { unitsOf } from "./units.js";

/** @import { DoneJob } from "../messages.js" */
/** @import { Arc, Step } from "./steps.js" */

/** @typedef {{ labels: string[], arcs: Arc[], steps: Step[] }} Graph */

const MOST_VERTICES = 64;
const STEP_MS = 1400;

/**
 * Hungarian scaling balances another graph than the input's, so there is nothing to follow in that one. The drawing
 * knows neither transit times nor fixed vertices, so its cuts and cycles would contradict an answer that has them.
 * @param {DoneJob} job
 */
export function isDrawable(job) {
  const plain = !job.options.hungarian && !usesRatios(job) && fixedVertices(job).length === 0;
  return plain && job.summary.vertices <= MOST_VERTICES && job.summary.arcs > 0;
}

/**
 * A small graph's finest tile is the graph itself, with the one arc of each parallel bundle that matters.
 * @param {DoneJob} job
 * @returns {Promise<Graph>}
 */
async function loadGraph(job) {
  const { weigh } = unitsOf(job);
  const [tile, iterations] = await Promise.all([
    getTile(job.id, { row: 0, column: 0, step: 1, order: "input" }),
    taskOf(job) === "norm" || job.options.mild || job.summary.iterations === 0 ? [] : getAllIterations(job.id),
  ]);
  const labels = tile.rowLabels;
  const arcs = tile.before
    .map((before, index) => {
      const { row, column } = cellStart(tile, index);
      return { tail: row, head: column, before: weigh(before), after: weigh(tile.after[index] ?? before) };
    })
    .filter(({ tail, head }) => tail !== head || taskOf(job) === "cycle-mean");
  if (!isBalancing(job)) {
    const input = inputStep(arcs, labels.length);
    return { labels, arcs, steps: [iterations.length > 0 ? foundStep(input, arcs, iterations[0]) : input] };
  }
  const potential = (await getPotential(job.id, { first: 0, step: 1, order: "input" })).low;
  return { labels, arcs, steps: balancingSteps(arcs, potential, iterations) };
}

/**
 * @param {DoneJob} job
 * @param {Step} step
 */
function narrate(job, { stage, iteration, cycle }) {
  const { show } = unitsOf(job);
  if (stage === "input") return isMatrix(job) ? "The input: entry (i, j) is an arc from i to j." : "The input.";
  if (iteration === undefined) {
    const shifted = job.summary.strongComponents > 1 ? " Whole components are shifted too, as far as needed." : "";
    return `The result.${shifted}`;
  }
  const mean = show(iteration.mean ?? 0, 6);
  const number = taskOf(job) === "balance" ? `Iteration ${iteration.sequence}: this` : "This";
  if (stage === "found") {
    const best = `${isMinimising(job) ? "smallest" : "largest"} ${isMatrix(job) ? "geometric mean" : "mean"}`;
    return `${number} cycle of ${counted(cycle.size, "arc")} has the ${best}, ${mean}.`;
  }
  const level = job.options.powerOfTwo ? `${mean}, as near as powers of two allow` : mean;
  return `${number} cycle is levelled to ${level} and contracted, which leaves ${counted(iteration.clusters, "cluster")}.`;
}

export class Walkthrough {
  #body = element("div", {}, hint("Preparing the drawing…"));
  #canvas = element("div", { className: "graph" });
  #story = element("p", { className: "story", role: "status" });
  #slider = element("input", { type: "range", min: "0", ariaLabel: "Step" });
  #play = button("Play", () => (this.#timer === undefined ? this.#start() : this.#stop()), { className: "primary" });
  /** @type {ReturnType<typeof setInterval> | undefined} */
  #timer;
  /** Shows the step that the slider stands at. */
  #show = () => {};
  #job;
  #signal;

  /**
   * @param {DoneJob} job
   * @param {AbortSignal} signal
   */
  constructor(job, signal) {
    this.#job = job;
    this.#signal = signal;
    this.root = card(taskOf(job) === "balance" && !job.options.mild ? "Step by step" : "The graph", this.#body);
    signal.addEventListener("abort", () => this.#stop());
    loadGraph(job).then(
      (graph) => signal.aborted || this.#build(graph),
      (failure) => fill(this.#body, hint(explain(failure))),
    );
  }

  /** @param {Graph} graph */
  #build(graph) {
    const cut = new CutPanel(this.#job, graph, () => this.#show());
    this.#slider.max = String(graph.steps.length - 1);
    this.#slider.value = String(recallNumbers("step")[0] ?? 0);
    /** @param {number} by */
    const move = (by) => {
      this.#stop();
      this.#advance(by);
    };
    this.#slider.oninput = () => move(0);
    const controls = toolbar(
      this.#play,
      button("Back", () => move(-1)),
      button("Next", () => move(1)),
      this.#slider,
    );
    fill(this.#body, graph.steps.length > 1 && controls, this.#story, this.#canvas, cut.root);
    const layOut = () => {
      const room = this.#canvas.clientWidth;
      const drawing = new GraphDrawing(graph, unitsOf(this.#job), room, (vertex) => cut.toggle(vertex));
      fill(this.#canvas, drawing.root);
      this.#show = () => {
        const step = graph.steps[this.#slider.valueAsNumber];
        fill(this.#story, narrate(this.#job, step));
        drawing.show(step, cut.under(step.weights));
      };
      this.#show();
    };
    onLookChange(this.#canvas, layOut, this.#signal);
  }

  /** @param {number} by */
  #advance(by) {
    this.#slider.valueAsNumber += by;
    remember("step", this.#slider.valueAsNumber || "");
    this.#show();
    if (this.#slider.value === this.#slider.max) this.#stop();
  }

  #start() {
    if (this.#slider.value === this.#slider.max) this.#slider.value = "0";
    this.#timer = setInterval(() => this.#advance(1), STEP_MS);
    fill(this.#play, "Pause");
    this.#advance(1);
  }

  #stop() {
    clearInterval(this.#timer);
    this.#timer = undefined;
    fill(this.#play, "Play");
  }
}

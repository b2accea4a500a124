/** Shows the cycle of one iteration. The page watches without arcs, and asks for those of the picked one alone. */
import { recallNumbers, remember } from "../address.js";
import { explain, getIteration, getLabels, Refused } from "../api.js";
import { element, fill, hint, toolbar } from "../dom.js";
import { fixedVertices, usesRatios } from "../messages.js";
import { count, counted } from "../numbers.js";
import { coalesced } from "../timing.js";
import { unitsOf } from "./units.js";

/** @import { Iteration, Job } from "../messages.js" */

const MOST_ARCS = 100;

/**
 * Joins arcs into paths wherever one starts at the vertex where the last ended.
 * @param {Iteration} iteration
 */
function pathsOf({ tails, heads }) {
  /** @type {number[][]} */
  const paths = [];
  tails.slice(0, MOST_ARCS).forEach((tail, arc) => {
    if (arc === 0 || heads[arc - 1] !== tail) paths.push([tail]);
    paths[paths.length - 1].push(heads[arc]);
  });
  return paths;
}

/**
 * Vertices in a row, each in a box of its own, since a name may hold any sign.
 * @param {string[]} labels
 * @param {string} separator
 */
export function vertexRow(labels, separator) {
  const boxes = labels.flatMap((label) => [separator, element("bdi", { className: "vertex-name" }, label)]);
  return element("span", { className: "vertex-row" }, ...boxes.slice(1));
}

export class CyclePicker {
  /** The picked iteration, counted from 1. */
  sequence = Math.max(1, Math.round(recallNumbers("cycle")[0] ?? 1));
  #available = 0;
  #number = element("input", {
    type: "number",
    min: "1",
    value: String(this.sequence),
    oninput: () => this.#number.value !== "" && this.#number.validity.valid && this.pick(this.#number.valueAsNumber),
  });
  #caption = element("span");
  #cycle = element("div", { className: "cycle-paths" });
  root = element(
    "div",
    { className: "cycle-picker" },
    toolbar(element("label", {}, "Cycle of iteration ", this.#number), this.#caption),
    this.#cycle,
  );
  #job;
  #onPick;

  /**
   * @param {Job} job
   * @param {() => void} onPick
   */
  constructor(job, onPick) {
    this.#job = job;
    this.#onPick = onPick;
  }

  /** @param {number} available how many iterations there are by now */
  allow(available) {
    const arrived = this.#available < this.sequence && this.sequence <= available;
    this.#available = available;
    this.#number.max = String(available);
    if (arrived) this.#load();
  }

  /** @param {number} sequence */
  pick(sequence) {
    this.sequence = sequence;
    if (this.#number.valueAsNumber !== sequence) this.#number.value = String(sequence);
    remember("cycle", sequence);
    this.#onPick();
    this.#load();
  }

  #load = coalesced(async () => {
    try {
      const iteration = await getIteration(this.#job.id, this.sequence);
      const paths = pathsOf(iteration);
      const vertices = [...new Set(paths.flat())];
      const names = await this.#namesOf(vertices);
      const labels = names ?? vertices.map((vertex) => `#${vertex + 1}`);
      const labelled = paths.map((path) => path.map((vertex) => labels[vertices.indexOf(vertex)]));
      this.#show(iteration, labelled, names !== undefined);
    } catch (failure) {
      fill(this.#caption, explain(failure));
      fill(this.#cycle);
    }
  });

  /**
   * A job has no names while it waits in the queue, nor after it failed or was cancelled.
   * @param {number[]} vertices
   */
  async #namesOf(vertices) {
    try {
      return (await getLabels(this.#job.id, vertices)).labels;
    } catch (failure) {
      if (failure instanceof Refused && failure.refusal.code === "ERROR_CODE_FAILED_PRECONDITION") return undefined;
      throw failure;
    }
  }

  /**
   * @param {Iteration} iteration
   * @param {string[][]} paths
   * @param {boolean} named
   */
  #show({ mean = 0, tails }, paths, named) {
    const arcs = tails.length > MOST_ARCS ? `the first ${count(MOST_ARCS)} arcs` : counted(tails.length, "arc");
    fill(this.#caption, `${usesRatios(this.#job) ? "Ratio" : "Mean"} ${unitsOf(this.#job).showBoth(mean)}; ${arcs}`);
    const notes = [
      paths.length > 1 && "One path leads to the next inside a cluster that was contracted earlier.",
      fixedVertices(this.#job).length > 1 && "The fixed vertices count as one.",
      !named && "Vertices are counted from 1 in the input's order. A job that has stopped gives no names.",
    ].filter(Boolean);
    fill(this.#cycle, ...paths.map((path) => vertexRow(path, " → ")), notes.length > 0 && hint(notes.join(" ")));
  }
}

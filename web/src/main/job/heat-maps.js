/** A job's maps. The page holds two tiles at most: one of the whole, and one of the part in view. */
import { recall, remember } from "../address.js";
import { explain, getTile, Refused } from "../api.js";
import { card, element, errorBox, fill, hint, setText, toolbar } from "../dom.js";
import { hasSucceeded, isBalancing, isMatrix, isMinimising, taskOf } from "../messages.js";
import { count, figure } from "../numbers.js";
import { onLookChange } from "../theme.js";
import { coalesced, oncePerFrame, pause } from "../timing.js";
import { HeatPanel } from "./heat-panel.js";
import { liveColours, resultColours } from "./heat-scale.js";
import { MapNavigation } from "./map-navigation.js";
import { cellAt, tileFor } from "./tiles.js";
import { unitsOf } from "./units.js";

/** @import { Job, TileView } from "../messages.js" */

/**
 * What a card of maps holds.
 * @typedef {object} Layout
 * @property {string} title
 * @property {(string | false | undefined)[]} help
 * @property {Record<string, string>} maps the title of each, by the name of its shading
 * @property {typeof resultColours} colours
 * @property {string} [reorder] the label of the switch, if there is one
 * @property {"input" | "contraction"} usualOrder
 */

/** A running job's map is fetched again no sooner than this. The server waits longer where a tile costs it more. */
const LIVE_PAUSE_MS = 400;

/**
 * @param {Job} job
 * @returns {Layout}
 */
function layoutOf(job) {
  const arcs = !isMatrix(job) && "Row u, column v holds the arc from u to v.";
  if (hasSucceeded(job)) {
    const balanced = isBalancing(job);
    const matched = job.options.hungarian === true && "Rows stand in their matched order, in all three maps.";
    return {
      title: balanced ? "Before and after" : "The input",
      help: [arcs, matched, "Scroll or pinch to zoom, and drag to pan."],
      maps: balanced ? { before: "Before", after: "After", change: "Change" } : { before: "Input" },
      colours: resultColours,
      reorder: balanced ? "Order by contraction, to show the blocks" : undefined,
      usualOrder: "input",
    };
  }
  const settles = taskOf(job) === "balance";
  const later = job.options.mild ? "Mild scaling" : job.options.powerOfTwo && "Rounding to powers of two";
  return {
    title: "The matrix so far",
    help: [
      arcs,
      settles &&
        "Each cycle joins its vertices into a cluster. What lies inside a cluster is settled, and turns from grey to its balanced colour. The diagonal is settled from the start.",
      settles && !!later && `${later} follows at the end.`,
    ],
    maps: { live: "Input" },
    colours: liveColours,
    reorder: settles ? "Put each cluster together" : undefined,
    usualOrder: settles ? "contraction" : "input",
  };
}

export class HeatMaps {
  /** The whole matrix, and then perhaps the part in view. @type {TileView[]} */
  #tiles = [];
  #orderOfTiles = "";
  /** @type {ReturnType<typeof resultColours> | undefined} */
  #colours;
  #legends = element("div", { className: "colour-bars" }, hint("Preparing the maps…"));
  #readout = element("p", { className: "readout", role: "status" });
  #error = errorBox();
  #redraw = oncePerFrame(() => this.#draw());
  #byContraction = element("input", { type: "checkbox", role: "switch" });
  #job;
  #size;
  #layout;
  #panels;
  #navigation;
  #signal;

  /**
   * @param {Job} job one that succeeded, or one that is running and has read its input
   * @param {() => void} onReorder
   * @param {AbortSignal} signal
   */
  constructor(job, onReorder, signal) {
    this.#job = job;
    this.#size = job.input?.vertices ?? 0;
    this.#signal = signal;
    this.#layout = layoutOf(job);
    const { title, help, maps, reorder, usualOrder } = this.#layout;
    this.#panels = Object.entries(maps).map(([side, caption]) => new HeatPanel(side, caption));
    this.#navigation = new MapNavigation(this.#size, this.#panels, {
      onMove: this.#redraw,
      onRest: this.refresh,
      onPoint: () => this.#point(),
    });
    this.#byContraction.checked = reorder !== undefined && (recall("order") || usualOrder) === "contraction";
    this.#byContraction.onchange = () => {
      remember("order", this.order() === usualOrder ? "" : this.order());
      this.refresh();
      onReorder();
    };
    // A running job's figures change too often to be read aloud.
    if (!hasSucceeded(job)) this.#readout.ariaLive = "off";
    this.root = card(
      title,
      hint(help.filter(Boolean).join(" ")),
      toolbar(reorder && element("label", {}, this.#byContraction, ` ${reorder}`), this.#navigation.buttons),
      this.#error,
      element("div", { className: "heat-panels" }, ...this.#panels.map((panel) => panel.root)),
      this.#legends,
      this.#readout,
    );
    this.root.classList.add("heat-maps");
    this.root.style.setProperty("--rows", String(this.#size));
    onLookChange(this.root, () => this.#recolour(), signal);
    this.refresh();
  }

  order() {
    return this.#byContraction.checked ? "contraction" : "input";
  }

  /** Fetches the tiles that the view lacks, and of a running job the one in view anew. */
  refresh = coalesced(async () => {
    if (this.#signal.aborted) return;
    const [order, live] = [this.order(), !hasSucceeded(this.#job)];
    const whole = tileFor({ row: 0, column: 0, span: this.#size });
    const part = tileFor(this.#navigation.viewport());
    const zoomed = part.step < whole.step;
    this.root.ariaBusy = "true";
    try {
      const kept = order === this.#orderOfTiles && (zoomed || !live);
      const tiles = [kept ? this.#tiles[0] : await getTile(this.#job.id, { ...whole, order })];
      if (zoomed) tiles.push(await getTile(this.#job.id, { ...part, order }));
      [this.#tiles, this.#orderOfTiles] = [tiles, order];
      fill(this.#error);
    } catch (failure) {
      // A job that has stopped running has no tile, and the rest of the page says why it stopped.
      const stopped = live && failure instanceof Refused && failure.refusal.code === "ERROR_CODE_FAILED_PRECONDITION";
      fill(this.#error, !stopped && explain(failure));
    }
    this.#draw();
    this.root.ariaBusy = "false";
    if (live) await pause(LIVE_PAUSE_MS, this.#signal);
  });

  #recolour() {
    for (const bar of this.#colours?.bars ?? []) bar.followTheme();
    for (const panel of this.#panels) panel.forgetColours();
    this.#draw();
  }

  #draw() {
    if (this.#tiles.length === 0 || this.#signal.aborted) return;
    const [whole, finest] = [this.#tiles[0], this.#tiles[this.#tiles.length - 1]];
    if (this.#colours === undefined) {
      this.#colours = this.#layout.colours(this.#job, whole);
      fill(this.#legends, ...(whole.cells.length > 0 ? this.#colours.bars.map((bar) => bar.legend) : []));
    }
    for (const panel of this.#panels) {
      panel.draw(this.#tiles, this.#navigation.viewport(), this.#colours.shadings[panel.side]);
    }
    if (finest.settled) {
      const { entries, ofEntries, iterations } = finest.settled;
      const share = `${Math.floor((100 * entries) / Math.max(1, ofEntries))}% settled${finest === whole ? "" : " here"}`;
      this.#panels[0].retitle(`Iteration ${count(iterations)}: ${share}`);
    }
    this.#navigation.stride = finest.step;
    this.#point();
  }

  #point() {
    const { cursor, stride } = this.#navigation;
    const cell = cursor && this.#tiles.map((tile) => cellAt(tile, cursor[0], cursor[1])).findLast(Boolean);
    for (const panel of this.#panels) panel.point(cell, this.#navigation.viewport());
    const block = `Each cell shows the ${this.#extreme()} of ${count(stride)} rows and columns. `;
    setText(this.#readout, cell ? this.#describe(cell) : `${stride > 1 ? block : ""}Point at a cell for its values.`);
  }

  #extreme() {
    return `${isMinimising(this.#job) ? "smallest" : "largest"} ${unitsOf(this.#job).noun}`;
  }

  /** @param {{ tile: TileView, index: number, row: number, column: number }} cell */
  #describe({ tile, index, row, column }) {
    /** @param {number} start */
    const run = (start) => `${count(start + 1)} to ${count(Math.min(start + tile.step, this.#size))}`;
    const place =
      tile.step === 1
        ? `Row ${tile.rowLabels[row - tile.row]}, column ${tile.columnLabels[column - tile.column]}`
        : `Rows ${run(row)}, columns ${run(column)}`;
    if (index < 0) return `${place}: ${isMatrix(this.#job) ? "zero" : "no arc"}`;
    const [before, after] = [tile.before, tile.after].map((values) => index in values && figure(values[index], 6));
    const percent = tile.settled?.percents[index];
    let values = after ? `${before} before, ${after} after` : before;
    if (percent === 0) values = `${before}, not settled yet`;
    else if (percent !== undefined && percent < 100)
      values = `${before} before, ${after} in the ${percent}% that is settled`;
    return `${place}: ${tile.step === 1 ? "" : `${this.#extreme()} `}${values}`;
  }
}

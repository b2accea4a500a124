/** The matrix before and after. The page holds two tiles at most: one of the whole, and one of the part in view. */
import { recall, remember } from "../address.js";
import { explain, getTile } from "../api.js";
import { card, element, errorBox, fill, hint, setText, toolbar } from "../dom.js";
import { isBalancing, isMatrix, isMinimising } from "../messages.js";
import { count, figure } from "../numbers.js";
import { onLookChange } from "../theme.js";
import { coalesced, oncePerFrame } from "../timing.js";
import { HeatPanel } from "./heat-panel.js";
import { HeatScale } from "./heat-scale.js";
import { MapNavigation } from "./map-navigation.js";
import { cellAt, tileFor } from "./tiles.js";
import { unitsOf } from "./units.js";

/** @import { DoneJob, TileView } from "../messages.js" */

/** @param {DoneJob} job */
function explanation(job) {
  return [
    !isMatrix(job) && "Row u, column v holds the arc from u to v.",
    job.options.hungarian && "Rows stand in their matched order, in both maps.",
    "Scroll or pinch to zoom, and drag to pan.",
  ]
    .filter(Boolean)
    .join(" ");
}

export class HeatMaps {
  /** The whole matrix, and then perhaps the part in view. @type {TileView[]} */
  #tiles = [];
  #orderOfTiles = "";
  /** @type {HeatScale | undefined} */
  #scale;
  #legend = element("div", {}, hint("Preparing the maps…"));
  #readout = element("p", { className: "readout", role: "status" });
  #error = errorBox();
  #redraw = oncePerFrame(() => this.#draw());
  #byContraction = element("input", { type: "checkbox", role: "switch" });
  #job;
  #panels;
  #navigation;

  /**
   * @param {DoneJob} job
   * @param {() => void} onReorder
   * @param {AbortSignal} signal
   */
  constructor(job, onReorder, signal) {
    this.#job = job;
    const balanced = isBalancing(job);
    this.#panels = balanced
      ? [new HeatPanel("before", "Before"), new HeatPanel("after", "After")]
      : [new HeatPanel("before", "Input")];
    this.#navigation = new MapNavigation(job.summary.vertices, this.#panels, {
      onMove: this.#redraw,
      onRest: this.#refresh,
      onPoint: () => this.#point(),
    });
    this.#byContraction.checked = balanced && recall("order") === "contraction";
    this.#byContraction.onchange = () => {
      remember("order", this.#byContraction.checked ? "contraction" : "");
      this.#refresh();
      onReorder();
    };
    const order = balanced && element("label", {}, this.#byContraction, " Order by contraction, to show the blocks");
    this.root = card(
      balanced ? "Before and after" : "The input",
      hint(explanation(job)),
      toolbar(order, this.#navigation.buttons),
      this.#error,
      element("div", { className: "heat-panels" }, ...this.#panels.map((panel) => panel.root)),
      element("div", { className: "heat-footer" }, this.#readout, this.#legend),
    );
    this.root.style.setProperty("--rows", String(job.summary.vertices));
    onLookChange(this.root, () => this.#recolour(), signal);
    this.#refresh();
  }

  order() {
    return this.#byContraction.checked ? "contraction" : "input";
  }

  /** Fetches the tiles that the view lacks. */
  #refresh = coalesced(async () => {
    const order = this.order();
    const whole = tileFor({ row: 0, column: 0, span: this.#job.summary.vertices });
    const part = tileFor(this.#navigation.viewport());
    this.root.ariaBusy = "true";
    try {
      const tiles = [order === this.#orderOfTiles ? this.#tiles[0] : await getTile(this.#job.id, { ...whole, order })];
      if (part.step < whole.step) tiles.push(await getTile(this.#job.id, { ...part, order }));
      [this.#tiles, this.#orderOfTiles] = [tiles, order];
      fill(this.#error);
    } catch (failure) {
      fill(this.#error, explain(failure));
    }
    this.#draw();
    this.root.ariaBusy = "false";
  });

  #recolour() {
    this.#scale?.followTheme();
    for (const panel of this.#panels) panel.forgetColours();
    this.#draw();
  }

  #draw() {
    if (this.#tiles.length === 0) return;
    if (this.#scale === undefined) {
      this.#scale = new HeatScale(this.#job, this.#tiles[0].range);
      fill(this.#legend, this.#tiles[0].cells.length > 0 && this.#scale.legend);
    }
    for (const panel of this.#panels) panel.draw(this.#tiles, this.#navigation.viewport(), this.#scale);
    this.#navigation.stride = this.#tiles[this.#tiles.length - 1].step;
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
    const run = (start) => `${count(start + 1)} to ${count(Math.min(start + tile.step, this.#job.summary.vertices))}`;
    const place =
      tile.step === 1
        ? `Row ${tile.rowLabels[row - tile.row]}, column ${tile.columnLabels[column - tile.column]}`
        : `Rows ${run(row)}, columns ${run(column)}`;
    if (index < 0) return `${place}: ${isMatrix(this.#job) ? "zero" : "no arc"}`;
    const [before, after] = [tile.before, tile.after].map((values) => index in values && figure(values[index], 6));
    const values = after ? `${before} before, ${after} after` : before;
    return `${place}: ${tile.step === 1 ? "" : `${this.#extreme()} `}${values}`;
  }
}

/** Draws one heat map: colours on a canvas, and above it the numbers, the labels and the cursor. */
import { element, fill, setText } from "../dom.js";
import { TILE_SIDE } from "../messages.js";
import { count } from "../numbers.js";
import { paint } from "./heat-scale.js";
import { cellStart } from "./tiles.js";

/** @import { TileView } from "../messages.js" */
/** @import { Shading } from "./heat-scale.js" */
/** @import { Viewport } from "./tiles.js" */

/** The side of a map in the coordinates of its zoom, whatever its size on the screen. */
export const SURFACE = 1000;

/** How many pixels a cell needs to show its number, and to show its row's and column's labels. */
const NUMBER_PIXELS = 30;
const LABEL_PIXELS = 14;

/** Few cells of few pixels show no colour. They are drawn a pixel larger first, and then where they belong. */
const FAINT_PIXELS = 2.5;
const SPARSE_CELLS = 6000;
const HALO = d3.cross([-1, 1, 0], [-1, 1, 0]);

/**
 * @param {string} text
 * @param {Partial<CSSStyleDeclaration>} style
 */
function placed(text, style) {
  const span = element("span", {}, text);
  Object.assign(span.style, style);
  return span;
}

/** @type {(position: number, start: number, span: number) => string} */
const percent = (position, start, span) => `${(100 * (position - start)) / span}%`;

/** About how many pixels the longest label needs. @type {(labels: string[]) => number} */
const widthOf = (labels) => 7 * Math.max(0, ...labels.map((label) => label.length));

export class HeatPanel {
  #canvas = element("canvas");
  #numbers = element("div", { className: "numbers" });
  #rows = element("div", { className: "row-labels", ariaHidden: "true" });
  #columns = element("div", { className: "column-labels", ariaHidden: "true" });
  #cursor = element("div", { className: "map-cursor", hidden: true });
  /** Each tile as a picture of one pixel a cell. @type {WeakMap<TileView, HTMLCanvasElement>} */
  #pictures = new WeakMap();
  #caption = element("figcaption");

  /**
   * @param {string} side the name of its shading
   * @param {string} title
   */
  constructor(side, title) {
    this.side = side;
    this.retitle(title);
    const surface = d3.create("svg").attr("viewBox", `0 0 ${SURFACE} ${SURFACE}`).attr("aria-hidden", true);
    this.surface = /** @type {SVGSVGElement} */ (surface.node());
    const keys = "Arrow keys move from cell to cell; plus and minus zoom.";
    this.map = element(
      "div",
      { className: "map", tabIndex: 0, role: "application", ariaLabel: `${title}. ${keys}` },
      this.#canvas,
      this.#numbers,
      this.#cursor,
      this.surface,
    );
    this.root = element(
      "figure",
      { className: `heat-panel ${side}` },
      this.#caption,
      this.#columns,
      this.#rows,
      this.map,
    );
  }

  /** @param {string} title */
  retitle(title) {
    setText(this.#caption, title);
  }

  forgetColours() {
    this.#pictures = new WeakMap();
  }

  /**
   * @param {TileView[]} tiles the whole matrix, and then perhaps a finer tile that is drawn over it
   * @param {Viewport} viewport
   * @param {Shading} shading
   */
  draw(tiles, viewport, shading) {
    // The margin follows the whole matrix's labels, not those in view, so that zooming does not resize the map.
    this.root.style.setProperty("--label-pixels", `${widthOf(tiles[0].rowLabels)}px`);
    const side = this.map.clientWidth;
    const pixels = Math.round(side * devicePixelRatio);
    this.#canvas.width = this.#canvas.height = pixels;
    const context = /** @type {CanvasRenderingContext2D} */ (this.#canvas.getContext("2d"));
    context.imageSmoothingEnabled = false;
    for (const tile of tiles) {
      const [left, top] = [viewport.column - tile.column, viewport.row - tile.row].map((offset) => offset / tile.step);
      const cells = viewport.span / tile.step;
      const cellPixels = pixels / cells;
      context.clearRect(-left * cellPixels, -top * cellPixels, TILE_SIDE * cellPixels, TILE_SIDE * cellPixels);
      const faint = cellPixels < FAINT_PIXELS * devicePixelRatio && tile.cells.length < SPARSE_CELLS;
      for (const shift of faint ? HALO : [[0, 0]]) {
        const [x, y] = shift.map((step) => step * Math.round(devicePixelRatio));
        context.drawImage(this.#pictureOf(tile, shading), left, top, cells, cells, x, y, pixels, pixels);
      }
    }
    const finest = tiles[tiles.length - 1];
    const room = finest.step === 1 ? side / viewport.span : 0;
    fill(this.#numbers, ...(room >= NUMBER_PIXELS ? this.#numbersOf(finest, viewport, shading, room) : []));
    const labelled = room >= LABEL_PIXELS;
    fill(this.#rows, ...axisLabels("top", viewport.row, viewport.span, side, finest.row, labelled && finest.rowLabels));
    fill(
      this.#columns,
      ...axisLabels("left", viewport.column, viewport.span, side, finest.column, labelled && finest.columnLabels),
    );
    this.#columns.classList.toggle("upright", labelled && widthOf(finest.columnLabels) > room);
  }

  /**
   * Frames a cell, or none.
   * @param {{ row: number, column: number, tile: TileView } | undefined} cell
   * @param {Viewport} viewport
   */
  point(cell, { row, column, span }) {
    this.#cursor.hidden = cell === undefined;
    if (cell === undefined) return;
    const size = percent(cell.tile.step, 0, span);
    const [top, left] = [percent(cell.row, row, span), percent(cell.column, column, span)];
    Object.assign(this.#cursor.style, { top, left, width: size, height: size });
  }

  /**
   * @param {TileView} tile
   * @param {Shading} shading
   */
  #pictureOf(tile, shading) {
    let picture = this.#pictures.get(tile);
    if (picture === undefined) {
      picture = element("canvas", { width: TILE_SIDE, height: TILE_SIDE });
      paint(picture, tile.cells, (index) => shading.colour(tile, index));
      this.#pictures.set(tile, picture);
    }
    return picture;
  }

  /**
   * @param {TileView} tile
   * @param {Viewport} viewport
   * @param {Shading} shading
   * @param {number} room the side of a cell in pixels
   */
  #numbersOf(tile, { row, column, span }, shading, room) {
    return tile.cells.flatMap((_, index) => {
      const cell = cellStart(tile, index);
      const [down, across] = [cell.row - row, cell.column - column];
      if (Math.min(down, across) <= -1 || Math.max(down, across) >= span) return [];
      const colour = shading.colour(tile, index);
      const text = shading.text(tile, index, room >= 60 ? 4 : 2);
      return placed(text, {
        top: percent(down + 0.5, 0, span),
        left: percent(across + 0.5, 0, span),
        fontSize: `${Math.min(16, (1.55 * room) / text.length)}px`,
        color: d3.lab(colour).l > 50 ? "black" : "white",
        background: colour.formatHex(),
      });
    });
  }
}

/**
 * The labels along one edge: each vertex's own where they fit, and else a few round positions, counted from 1.
 * @param {"top" | "left"} along
 * @param {number} start the first position in view
 * @param {number} span
 * @param {number} pixels the length of the edge
 * @param {number} firstLabelled the position of `labels[0]`
 * @param {string[] | false} labels
 */
function axisLabels(along, start, span, pixels, firstLabelled, labels) {
  /** @type {[number, string][]} */
  const all = labels
    ? labels.map((label, index) => [firstLabelled + index, label])
    : d3
        .ticks(start + 1, start + 0.95 * span, pixels / (50 + widthOf([count(Math.ceil(start + span))])))
        .filter(Number.isInteger)
        .map((number) => [number - 1, count(number)]);
  return all
    .filter(([position]) => position + 0.5 >= start && position + 0.5 <= start + span)
    .map(([position, label]) => placed(label, { [along]: percent(position + 0.5, start, span) }));
}

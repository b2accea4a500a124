/** The colours of a job's maps. They are fixed by the whole matrix, so zooming never changes them. */
import { element } from "../dom.js";
import { isMatrix } from "../messages.js";
import { figure, figureOfExp } from "../numbers.js";
import { heatColour, themeColour } from "../theme.js";
import { weightAxis } from "./figures.js";
import { unitsOf } from "./units.js";

/** @import { Job, TileView, WeightRange } from "../messages.js" */

/**
 * How one map shows a tile's cell.
 * @typedef {object} Shading
 * @property {(tile: TileView, index: number) => d3.RGBColor} colour
 * @property {(tile: TileView, index: number, digits: number) => string} text
 */

const SHADES = 256;

/** The share of the cells whose change must lie inside its scale. A few far ones would leave all others grey. */
const CHANGES_INSIDE = 0.95;

/** A change of weight below this share of the weights is rounding. */
const ROUNDING = 1e-12;

/** A row of shades with its legend. */
class ColourBar {
  /** @type {d3.RGBColor[]} */
  #shades = [];
  #canvas = element("canvas", { width: SHADES, height: 1 });
  #palette;

  /**
   * @param {() => (share: number) => string} palette gives the colours of the present theme
   * @param {{ at: number, label: string }[]} ticks each at its share of the bar
   * @param {string} caption
   */
  constructor(palette, ticks, caption) {
    this.#palette = palette;
    const labels = ticks.map(({ at, label }) => {
      const span = element("span", {}, label);
      span.style.left = `${100 * at}%`;
      return span;
    });
    this.legend = element(
      "figure",
      { className: "colour-bar" },
      this.#canvas,
      element("div", { ariaHidden: "true" }, ...labels),
      element("figcaption", {}, caption),
    );
    this.followTheme();
  }

  followTheme() {
    const colourAt = this.#palette();
    this.#shades = d3.range(SHADES).map((shade) => d3.rgb(colourAt(shade / (SHADES - 1))));
    paint(this.#canvas, d3.range(SHADES), (shade) => this.#shades[shade]);
  }

  /** @param {number} share from 0 to 1 */
  at(share) {
    return this.#shades[Math.round((SHADES - 1) * share)];
  }
}

/** @type {(...names: string[]) => () => (share: number) => string} */
const between =
  (...names) =>
  () =>
    d3.piecewise(d3.interpolateLab, names.map(themeColour));

/**
 * The scale of sizes, which the maps before and after share.
 * @param {Job} job
 * @param {WeightRange} range
 */
function sizeScale(job, range) {
  const { show, weigh } = unitsOf(job);
  const pixels = 5 * 75;
  const { place, ticks } = weightAxis(range, [0, pixels], isMatrix(job));
  const ends = `from ${show(range.low)}${range.clipped ? " or less" : ""} to ${show(range.high)}`;
  const bar = new ColourBar(
    () => heatColour,
    ticks.map(({ at, label }) => ({ at: at / pixels, label })),
    isMatrix(job) ? `Size ${ends}, logarithmic` : `Weight ${ends}`,
  );
  // An entry that underflowed to zero weighs minus infinity, which the axis turns into the lowest shade.
  return { bar, shareOf: (/** @type {number} */ value) => place(weigh(value)) / pixels };
}

/**
 * The maps of a job that succeeded.
 * @param {Job} job
 * @param {TileView} whole
 * @returns {{ bars: ColourBar[], shadings: Record<string, Shading> }}
 */
export function resultColours(job, whole) {
  const { bar, shareOf } = sizeScale(job, whole.range);
  bar.legend.classList.add("legend");
  /** @type {(side: "before" | "after") => Shading} */
  const values = (side) => ({
    colour: (tile, index) => bar.at(shareOf(tile[side][index])),
    text: (tile, index, digits) => figure(tile[side][index], digits),
  });
  if (whole.after.length === 0) return { bars: [bar], shadings: { before: values("before") } };
  const change = changeColours(job, whole);
  return {
    bars: [bar, change.bar],
    shadings: { before: values("before"), after: values("after"), change: change.shading },
  };
}

/**
 * @param {Job} job
 * @param {TileView} whole
 * @returns {{ bar: ColourBar, shading: Shading }}
 */
function changeColours(job, whole) {
  const { weigh } = unitsOf(job);
  const noise = ROUNDING * Math.max(isMatrix(job) ? 1 : 0, Math.abs(whole.range.low), Math.abs(whole.range.high));
  /** @type {(tile: TileView, index: number) => number} */
  const changeOf = ({ before, after }, index) => {
    const change = weigh(after[index]) - weigh(before[index]);
    return Math.abs(change) > noise ? change : 0;
  };
  const moves = whole.cells.map((_, index) => Math.abs(changeOf(whole, index)));
  const finite = moves.filter((move) => move > 0 && move < Infinity).sort(d3.ascending);
  const limit = finite[Math.ceil(CHANGES_INSIDE * finite.length) - 1] ?? 1;
  /** @type {(change: number, digits: number) => string} */
  const spelled = (change, digits) => {
    if (change === 0) return "=";
    if (!isMatrix(job) || !Number.isFinite(change)) return `${change > 0 ? "+" : ""}${figure(change, digits)}`;
    if (limit < 0.4) return `${change > 0 ? "+" : ""}${figure(100 * Math.expm1(change), 2)}%`;
    return `${change > 0 ? "×" : "÷"}${figureOfExp(Math.abs(change), digits)}`;
  };
  /** A small division sign looks like a plus. @type {(end: number) => string} */
  const inWords = (end) => spelled(end * limit, 3).replace(/^[×÷](.*)/, `$1× ${end > 0 ? "larger" : "smaller"}`);
  const ticks = [-1, 0, 1].map((end) => ({ at: (end + 1) / 2, label: end ? inWords(end) : "same" }));
  const bar = new ColourBar(between("fell", "unchanged", "rose"), ticks, "Change: blue fell, orange rose");
  const share = d3.scaleSqrt([-1, 1], [0, 1]).clamp(true);
  return {
    bar,
    shading: {
      colour: (tile, index) => bar.at(share(changeOf(tile, index) / limit)),
      text: (tile, index, digits) => spelled(changeOf(tile, index), digits),
    },
  };
}

/**
 * The map of a running job: the input in grey, and in colour what is settled. A cell with few settled entries is pale.
 * @param {Job} job
 * @param {TileView} whole
 * @returns {{ bars: ColourBar[], shadings: Record<string, Shading> }}
 */
export function liveColours(job, whole) {
  const { bar, shareOf } = sizeScale(job, whole.range);
  const greys = new ColourBar(between("unsettled-low", "unsettled-high"), [], "");
  greys.legend.hidden = true;
  /** @type {Shading} */
  const live = {
    colour({ before, after, settled }, index) {
      if (settled === undefined) return bar.at(shareOf(before[index]));
      const [grey, percent] = [greys.at(shareOf(before[index])), settled.percents[index]];
      if (percent === 0) return grey;
      const [colour, share] = [bar.at(shareOf(after[index])), 0.15 + 0.0085 * percent];
      /** @type {(part: "r" | "g" | "b") => number} */
      const mixed = (part) => grey[part] + share * (colour[part] - grey[part]);
      return d3.rgb(mixed("r"), mixed("g"), mixed("b"));
    },
    text: ({ before, after }, index, digits) => figure(after[index] ?? before[index], digits),
  };
  return { bars: [bar, greys], shadings: { live } };
}

/**
 * Colours some pixels of a canvas and clears the rest.
 * @param {HTMLCanvasElement} canvas
 * @param {number[]} pixels each as the width times its row plus its column
 * @param {(index: number) => d3.RGBColor} colourAt the colour of `pixels[index]`
 */
export function paint(canvas, pixels, colourAt) {
  const image = new ImageData(canvas.width, canvas.height);
  pixels.forEach((pixel, index) => {
    const { r, g, b } = colourAt(index);
    image.data.set([r, g, b, 255], 4 * pixel);
  });
  canvas.getContext("2d")?.putImageData(image, 0, 0);
}

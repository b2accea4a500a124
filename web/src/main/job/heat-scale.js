/** The one colour scale of a job's maps. It is fixed by the whole input and result, so zooming never changes it. */
import { element } from "../dom.js";
import { isMatrix } from "../messages.js";
import { figure, labelOfExp } from "../numbers.js";
import { heatColour } from "../theme.js";
import { logarithmicTicks, unitsOf } from "./units.js";

/** @import { Job, WeightRange } from "../messages.js" */

const SHADES = 256;

export class HeatScale {
  #share;
  #units;
  /** @type {d3.RGBColor[]} */
  #shades = [];
  #bar = element("canvas", { width: SHADES, height: 1 });

  /**
   * @param {Job} job
   * @param {WeightRange} range
   */
  constructor(job, { low, high, clipped }) {
    this.#units = unitsOf(job);
    // Works in tenths, because the difference of two weights may be more than a double holds.
    const tenths = d3.scaleLinear([low / 10, high / 10], [0, 1]).clamp(true);
    this.#share = (/** @type {number} */ weight) => tenths(weight / 10);
    const ticks = isMatrix(job) ? logarithmicTicks(low, high, 5) : tenths.ticks(5).map((tenth) => 10 * tenth);
    const labels = ticks.map((tick) => {
      const label = element("span", {}, isMatrix(job) ? labelOfExp(tick) : figure(tick, 14));
      label.style.left = `${100 * this.#share(tick)}%`;
      return label;
    });
    const ends = `from ${this.#units.show(low)}${clipped ? " or less" : ""} to ${this.#units.show(high)}`;
    this.legend = element(
      "figure",
      { className: "legend" },
      this.#bar,
      element("div", { ariaHidden: "true" }, ...labels),
      element("figcaption", {}, isMatrix(job) ? `Size ${ends}, logarithmic` : `Weight ${ends}`),
    );
    this.followTheme();
  }

  followTheme() {
    this.#shades = d3.range(SHADES).map((shade) => d3.rgb(heatColour(shade / (SHADES - 1))));
    paint(this.#bar, d3.range(SHADES), (shade) => this.#shades[shade]);
  }

  /** @param {number} value an entry, or a graph's weight */
  colourOf(value) {
    // An entry that underflowed to zero weighs minus infinity, which the clamp turns into the lowest shade.
    return this.#shades[Math.round((SHADES - 1) * this.#share(this.#units.weigh(value)))];
  }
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

/** The frames of the pictures and tables that show a job's gain, and the axes that the pictures share. */
import { element, hint, table } from "../dom.js";
import { figure, labelOfExp } from "../numbers.js";
import { onLookChange } from "../theme.js";
import { logarithmicTicks } from "./units.js";

/** @import { Child } from "../dom.js" */

/** @typedef {d3.Selection<SVGSVGElement, undefined, null, undefined>} Drawing */

/**
 * One finding: its title, what it says in a sentence, the evidence, and how to read that.
 * @param {string} title
 * @param {Child[]} finding
 * @param {Child} evidence
 * @param {string} help
 */
export function exhibit(title, finding, evidence, help) {
  return element(
    "div",
    { className: "exhibit", role: "group", ariaLabel: title },
    element("h3", {}, title),
    element("p", { className: "finding" }, ...finding),
    evidence,
    hint(help),
  );
}

/**
 * A drawing that is made anew for each width, so that its text keeps its size.
 * @param {string} description for screen readers
 * @param {(svg: Drawing, width: number) => number} draw returns its height
 * @param {AbortSignal} signal
 */
export function picture(description, draw, signal) {
  const root = element("div", { className: "picture", role: "img", ariaLabel: description });
  const redraw = () => {
    const svg = d3.create("svg");
    const height = draw(svg, root.clientWidth);
    root.replaceChildren(/** @type {SVGSVGElement} */ (svg.attr("height", height).node()));
  };
  onLookChange(root, redraw, signal);
  return root;
}

/**
 * A table of numbers that scrolls where it has no room, by keyboard too.
 * @param {string} description
 * @param {string[]} headings
 * @param {Child[][]} rows
 */
export function numberTable(description, headings, rows) {
  const frame = { className: "number-table", tabIndex: 0, role: "group", ariaLabel: description };
  return element("div", frame, table(headings, rows));
}

/**
 * A user's name for a vertex, kept apart from the text around it.
 * @param {string} label
 */
export function named(label) {
  return element("bdi", {}, label);
}

/**
 * Places weights along a line, and gives round ones to label it with.
 * @param {{ low: number, high: number }} range
 * @param {number[]} pixels where the two ends lie
 * @param {boolean} logarithmic whether a weight stands for its exponential
 */
export function weightAxis({ low, high }, pixels, logarithmic) {
  // Works in tenths, because the difference of two weights may be more than a double holds.
  const tenths = d3.scaleLinear([low / 10, high / 10], pixels).clamp(true);
  const wanted = Math.max(2, Math.abs(pixels[1] - pixels[0]) / 75);
  const weights = logarithmic ? logarithmicTicks(low, high, wanted) : tenths.ticks(wanted).map((tenth) => 10 * tenth);
  /** @param {number} weight */
  const place = (weight) => tenths(weight / 10);
  const ticks = weights.map((tick) => ({ at: place(tick), label: logarithmic ? labelOfExp(tick) : figure(tick, 10) }));
  return { place, ticks };
}

/**
 * @param {Drawing} svg
 * @param {string} className
 * @param {number[]} ends x and y of one end, and then of the other
 */
export function addLine(svg, className, [x1, y1, x2, y2]) {
  return svg.append("line").attr("class", className).attr("x1", x1).attr("y1", y1).attr("x2", x2).attr("y2", y2);
}

/**
 * @param {Drawing} svg
 * @param {string} text
 * @param {number[]} at
 * @param {"start" | "middle" | "end"} anchor
 */
export function addText(svg, text, [x, y], anchor) {
  return svg.append("text").attr("x", x).attr("y", y).attr("text-anchor", anchor).text(text);
}

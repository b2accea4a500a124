/** Two histograms on one axis, before above after, each with a mark at the end that matters. */
import { counted, figure, figureOfExp } from "../numbers.js";
import { addLine, addText, picture, weightAxis } from "./figures.js";

/** @import { Histogram } from "./gain-messages.js" */

/**
 * @typedef {object} HistogramSpec
 * @property {string} axis what the values are
 * @property {[string, string]} counted what is counted, one and many
 * @property {boolean} logarithmic whether a value stands for its exponential
 * @property {"smallest" | "largest"} marked
 * @property {number} [zeros] how many more values were zero before, which a logarithmic axis has no place for
 * @property {boolean} [negativeIsBad] shades what lies below zero
 */

const ROW = 118;
const LABELS = 24;
const MARGIN = 14;
const ZEROS_WIDTH = 44;
const LEAST_BAR = 3;

/**
 * @param {Histogram} histogram
 * @param {HistogramSpec} spec
 * @param {AbortSignal} signal
 */
export function histogramPicture(histogram, spec, signal) {
  const { low, high, before, after } = histogram;
  const { zeros = 0 } = spec;
  const left = MARGIN + (zeros > 0 ? ZEROS_WIDTH : 0);
  const show = spec.logarithmic ? figureOfExp : figure;
  const height = d3.scaleSqrt([0, Math.max(zeros, ...before.bins, ...after.bins)], [0, ROW - LABELS - 8]);
  const description = `Histograms of ${spec.axis}, before and after`;
  return picture(
    description,
    (svg, width) => {
      const { place, ticks } = weightAxis(histogram, [left, width - MARGIN], spec.logarithmic);
      const binWidth = (width - left - MARGIN) / before.bins.length;
      const edge = d3.interpolateNumber(low, high);
      if (spec.negativeIsBad && low < 0) {
        const shade = svg.append("rect").attr("class", "negative").attr("x", MARGIN);
        shade.attr("width", place(0) - MARGIN).attr("height", 2 * ROW);
      }
      for (const { at, label } of ticks) {
        addLine(svg, "rule", [at, 0, at, 2 * ROW + 4]);
        addText(svg, label, [at, 2 * ROW + 17], "middle");
      }
      if (zeros > 0) addText(svg, "0", [MARGIN + binWidth, 2 * ROW + 17], "middle");
      const cut = [before, after].some(
        (counts) => counts.bins.some(Boolean) && (counts.smallest < low || counts.largest > high),
      );
      addText(
        svg,
        cut ? `${spec.axis}; far ones count in the end bar` : spec.axis,
        [width / 2, 2 * ROW + 35],
        "middle",
      );
      for (const [side, counts, base] of /** @type {const} */ ([
        ["before", before, ROW],
        ["after", after, 2 * ROW],
      ])) {
        /** @type {(x: number, wide: number, number: number, where: string) => void} */
        const addBar = (x, wide, number, where) => {
          const tall = Math.max(LEAST_BAR, height(number));
          const bar = svg.append("rect").attr("class", `bar is-${side}`).attr("x", x).attr("width", wide);
          bar.attr("y", base - tall).attr("height", tall);
          bar.append("title").text(`${counted(number, ...spec.counted)} ${where}`);
        };
        const hasZeros = side === "before" && zeros > 0;
        if (hasZeros) addBar(MARGIN, 2 * binWidth, zeros, "at 0");
        // The outermost bars are moved inside the values' range, so that none seems to lie beyond the mark.
        const wide = Math.max(1, binWidth - 1);
        const [least, most] = [place(counts.smallest), place(counts.largest) - wide];
        counts.bins.forEach((number, bin) => {
          const x = left + bin * binWidth;
          const inside = spec.marked === "largest" ? Math.min(x, most) : Math.max(x, least);
          if (number > 0) addBar(inside, wide, number, `near ${show(edge((bin + 0.5) / counts.bins.length), 2)}`);
        });
        addLine(svg, "base", [MARGIN, base, width - MARGIN, base]);
        const title = side === "before" ? "Before" : "After";
        const any = hasZeros || counts.bins.some(Boolean);
        const at = any && !hasZeros ? place(counts[spec.marked]) : MARGIN;
        const [shift, anchor] =
          at > width / 2 ? /** @type {const} */ ([-6, "end"]) : /** @type {const} */ ([6, "start"]);
        const label = any ? `${title}: ${spec.marked} ${hasZeros ? 0 : show(counts[spec.marked])}` : `${title}: none`;
        if (any) addLine(svg, `mark is-${side}`, [at, base - ROW + 8, at, base]);
        addText(svg, label, [at + shift, base - ROW + LABELS - 4], anchor).attr("class", `title is-${side}`);
      }
      return 2 * ROW + 40;
    },
    signal,
  );
}

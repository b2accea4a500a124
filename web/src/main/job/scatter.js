/** Each vertex's way out against its way in. Balancing moves the dots onto the diagonal. */
import { isMatrix, isMinimising, taskOf, usesRatios } from "../messages.js";
import { figure, figureOfExp } from "../numbers.js";
import { addLine, addText, exhibit, named, picture, weightAxis } from "./figures.js";

/** @import { DoneJob } from "../messages.js" */
/** @import { VertexPoints, VertexScatter } from "./gain-messages.js" */

const LEFT = 66;
const TOP = 22;
const BELOW = 40;
const INSET = 6;
const LARGEST_SIDE = 280;

/** A gap below this share of the weights is rounding, or the residual of a P-norm. */
const NO_GAP = 1e-7;

/** @param {DoneJob} job */
function wording(job) {
  if (taskOf(job) === "norm") {
    const measure = job.options.norm === 1 ? "sum" : `${job.options.norm}-norm`;
    return { title: "Each row against its column", out: `${measure} of row`, into: `${measure} of column` };
  }
  const which = isMinimising(job) ? "smallest" : "largest";
  if (isMatrix(job)) {
    return { title: "Each row against its column", out: `${which} in row`, into: `${which} in column` };
  }
  const what = usesRatios(job) ? `${which} ratio` : `${isMinimising(job) ? "lightest" : "heaviest"} arc`;
  return { title: "Each vertex's way out against its way in", out: `${what} out`, into: `${what} in` };
}

/**
 * @param {DoneJob} job
 * @param {VertexScatter} scatter
 */
function finding(job, { low, high, before, after }) {
  const rounding = NO_GAP * Math.max(isMatrix(job) ? 1 : 0, Math.abs(low), Math.abs(high));
  /** @type {(side: VertexPoints) => string | undefined} */
  const gap = ({ worstOut, worstIn }) => {
    const apart = Math.abs(worstOut - worstIn);
    if (apart <= rounding) return undefined;
    if (!isMatrix(job)) return figure(apart, 3);
    return apart < 0.4 ? `${figure(100 * Math.expm1(apart), 2)}%` : `a factor of ${figureOfExp(apart, 3)}`;
  };
  const [was, is] = [gap(before), gap(after)];
  if (!was && !is) return ["The two were equal for every dot, and still are."];
  return [
    ...(was
      ? [`The two differed by up to ${was}, at ${isMatrix(job) ? "row" : "vertex"} `, named(before.worstLabel), ". "]
      : ["The two were equal. "]),
    is ? `Now they differ by at most ${is}.` : "Now they are equal for every dot.",
  ];
}

/** @param {DoneJob} job */
function help(job) {
  return [
    `One dot for each ${isMatrix(job) ? "row" : "vertex"}; on the dashed line the two are equal.`,
    job.options.signed && "A negative cell counts as a payment the other way.",
    job.options.mild && "Mild scaling lowers only what is too large, so dots may stay off the line.",
    job.options.powerOfTwo && "Rounding to powers of two keeps dots a little off the line.",
    `${isMatrix(job) ? "The diagonal is" : "Loops are"} left out${job.summary.strongComponents > 1 ? ", and so is whatever lies on no cycle" : ""}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

/**
 * @param {DoneJob} job
 * @param {VertexScatter} scatter
 * @param {AbortSignal} signal
 */
export function scatterExhibit(job, scatter, signal) {
  const { title, out, into } = wording(job);
  const drawing = picture(
    `The ${out} against the ${into}, before and after`,
    (svg, width) => {
      const side = Math.min(LARGEST_SIDE, width - LEFT - 16);
      const wide = Math.min(1.5 * side, width - LEFT - 16);
      const [xs, ys] = [
        [LEFT + INSET, LEFT + wide - INSET],
        [side - INSET, TOP + INSET],
      ];
      for (const { at, label } of weightAxis(scatter, xs, isMatrix(job)).ticks) {
        addLine(svg, "rule", [at, TOP, at, side + 4]);
        addText(svg, label, [at, side + 17], "middle");
      }
      for (const { at, label } of weightAxis(scatter, ys, isMatrix(job)).ticks) {
        addLine(svg, "rule", [LEFT - 4, at, LEFT + wide, at]);
        addText(svg, label, [LEFT - 7, at + 4], "end");
      }
      addText(svg, into, [LEFT + wide / 2, side + 35], "middle");
      addText(svg, out, [-side / 2, 11], "middle").attr("transform", "rotate(-90)");
      addLine(svg, "equal", [xs[0], ys[0], xs[1], ys[1]]);
      const [x, y] = [xs, ys].map((ends) => d3.scaleLinear([0, scatter.lines - 1], ends));
      const size = scatter.before.points.length > 60 ? 4.5 : 9;
      for (const name of /** @type {const} */ (["before", "after"])) {
        const dots = scatter[name].points.map(
          (point) => `M${x(point % scatter.lines).toFixed(1)} ${y(Math.floor(point / scatter.lines)).toFixed(1)}h0`,
        );
        const path = svg.append("path").attr("class", `dots is-${name}`).attr("d", dots.join(""));
        path.attr("stroke-width", name === "before" ? size : 0.8 * size);
      }
      addText(svg, "● Before", [LEFT, 14], "start").attr("class", "title is-before");
      addText(svg, "● After", [LEFT + 84, 14], "start").attr("class", "title is-after");
      return side + BELOW;
    },
    signal,
  );
  return exhibit(title, finding(job, scatter), drawing, help(job));
}

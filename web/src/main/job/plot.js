/** A uPlot over the whole numbers from 1, with zoom. Its owner supplies the points of the range in view. */
import { recallNumbers, remember } from "../address.js";
import { element } from "../dom.js";
import { count, figure, labelOfExp } from "../numbers.js";
import { onLookChange, themeColour } from "../theme.js";
import { logarithmicTicks } from "./units.js";
import { zoomButtons } from "./zoom-buttons.js";

/**
 * @typedef {object} PlotSpec
 * @property {string} key the name of its zoom in the address
 * @property {string} description for screen readers
 * @property {string} xLabel
 * @property {string} [yLabel] titles an axis of the values themselves
 * @property {string} [expLabel] titles an axis of their exponentials
 * @property {uPlot.Series[]} series
 * @property {uPlot.Band[]} [bands]
 * @property {() => void} onView the range or the width has changed, so the points are wanted anew
 * @property {(index: number | undefined) => void} onCursor which of the shown points is under the cursor
 * @property {(index: number) => void} [onClick]
 * @property {() => number} [centre] where the buttons zoom to, if it is in view
 */

const HEIGHT = 260;
const FONT = "12px system-ui, sans-serif";
const DRAG_PIXELS = 4;
const WHOLE_STEPS = d3.range(10).flatMap((power) => [1, 2, 5].map((digit) => digit * 10 ** power));

/** @type {(label: string, more: uPlot.Axis) => uPlot.Axis} */
const axis = (label, more) => ({
  label,
  font: FONT,
  labelFont: FONT,
  labelSize: 18,
  stroke: () => themeColour("muted"),
  grid: { stroke: () => themeColour("grid"), width: 1 },
  ticks: { show: false },
  ...more,
});

/** @type {uPlot.Axis.Size} */
const fitLabels = (_plot, labels) => 14 + 7 * Math.max(2, ...(labels ?? []).map((label) => label.length));

/** @param {PlotSpec} spec */
function axes({ xLabel, yLabel, expLabel }) {
  const all = [
    axis(xLabel, {
      size: 28,
      space: (_plot, _axis, _low, high) => 25 + 8 * count(Math.ceil(high)).length,
      incrs: WHOLE_STEPS,
      values: (_plot, ticks) => ticks.map(count),
    }),
  ];
  if (yLabel !== undefined) {
    all.push(axis(yLabel, { size: fitLabels, values: (_plot, ticks) => ticks.map((tick) => figure(tick, 10)) }));
  }
  if (expLabel !== undefined) {
    const exponentials = axis(expLabel, {
      scale: "y",
      size: fitLabels,
      splits: (_plot, _axis, low, high) => logarithmicTicks(low, high, 6),
      values: (_plot, ticks) => ticks.map(labelOfExp),
    });
    all.push(yLabel === undefined ? exponentials : { ...exponentials, side: 1, grid: { show: false } });
  }
  return all;
}

/**
 * Leaves a margin, and gives values that differ only by rounding a range in which they look level.
 * @param {number} leastSize the size against which rounding is judged when all values are smaller
 * @returns {uPlot.Range.Function}
 */
const valueRange = (leastSize) => (_plot, low, high) => {
  if (low === null) return [0, 1];
  const size = Math.max(Math.abs(low), Math.abs(high), leastSize);
  const margin = high - low > 1e-9 * size ? 0.06 * (high - low) : 0.1 * size || 1;
  return [low - margin, high + margin];
};

export class Plot {
  /** The last x. */
  total = 0;
  #spec;
  /** The first and last x in view, or none while all are. */
  #zoom;
  #plot;

  /**
   * @param {PlotSpec} spec
   * @param {AbortSignal} signal
   */
  constructor(spec, signal) {
    this.#spec = spec;
    this.#zoom = recallNumbers(spec.key).map(Math.round);
    this.root = element("div", { className: "plot", role: "img", ariaLabel: spec.description });
    this.buttons = zoomButtons(
      (factor) => this.#magnify(factor),
      () => this.#zoomTo([]),
    );
    this.#plot = new uPlot(this.#options(), [[], ...spec.series.map(() => [])], this.root);
    this.#listenForClicks();
    const resize = () => {
      this.#plot.setSize({ width: this.root.clientWidth, height: HEIGHT });
      spec.onView();
    };
    onLookChange(this.root, resize, signal);
    signal.addEventListener("abort", () => this.#plot.destroy());
  }

  /** The first and last x in view. */
  range() {
    const [from, to] = this.#zoom;
    return from >= 1 && from < to && from < this.total ? [from, Math.min(to, this.total)] : [1, this.total];
  }

  /** @param {uPlot.AlignedData} data */
  show(data) {
    this.#plot.setData(data);
  }

  /** @returns {uPlot.Options} */
  #options() {
    const spec = this.#spec;
    /** @type {uPlot.Range.Function} */
    const inView = () => {
      const [from, to] = this.range();
      const margin = Math.max(0.3, 0.01 * (to - from));
      return [from - margin, Math.max(from, to) + margin];
    };
    return {
      width: 300,
      height: HEIGHT,
      legend: { show: false },
      scales: { x: { time: false, range: inView }, y: { range: valueRange(spec.expLabel === undefined ? 0 : 1) } },
      axes: axes(spec),
      series: [{}, ...spec.series],
      bands: spec.bands,
      cursor: { y: false, drag: { x: true, y: false, setScale: false, dist: DRAG_PIXELS } },
      hooks: {
        setCursor: [({ cursor }) => spec.onCursor(cursor.idx ?? undefined)],
        setSelect: [(plot) => this.#zoomToSelection(plot)],
      },
    };
  }

  #listenForClicks() {
    const plot = this.#plot;
    let pressedAt = 0;
    plot.over.onpointerdown = (event) => (pressedAt = event.clientX);
    plot.over.onclick = (event) => {
      if (Math.abs(event.clientX - pressedAt) >= DRAG_PIXELS || plot.data[0].length === 0) return;
      this.#spec.onClick?.(plot.posToIdx(event.clientX - plot.over.getBoundingClientRect().left));
    };
    plot.over.ondblclick = () => this.#zoomTo([]);
  }

  /** @param {uPlot} plot */
  #zoomToSelection(plot) {
    const { left, width } = plot.select;
    if (width < DRAG_PIXELS) return;
    const from = Math.max(1, Math.floor(plot.posToVal(left, "x")));
    const to = Math.ceil(plot.posToVal(left + width, "x"));
    plot.setSelect({ left: 0, top: 0, width: 0, height: 0 }, false);
    this.#zoomTo([from, to]);
  }

  /** @param {number} factor */
  #magnify(factor) {
    const [from, to] = this.range();
    const span = Math.max(1, Math.round((to - from) / factor));
    const wanted = this.#spec.centre?.() ?? 0;
    const centre = wanted >= from && wanted <= to ? wanted : (from + to) / 2;
    const first = Math.max(1, Math.min(Math.round(centre - span / 2), this.total - span));
    this.#zoomTo(span >= this.total - 1 ? [] : [first, first + span]);
  }

  /** @param {number[]} range */
  #zoomTo(range) {
    this.#zoom = range;
    remember(this.#spec.key, range);
    this.#spec.onView();
  }
}

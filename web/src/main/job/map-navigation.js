/** The one zoom and the one cursor that all of a job's maps share, moved by pointer, wheel, touch or keys. */
import { recallNumbers, remember } from "../address.js";
import { SURFACE } from "./heat-panel.js";
import { zoomButtons } from "./zoom-buttons.js";

/** @import { HeatPanel } from "./heat-panel.js" */
/** @import { Viewport } from "./tiles.js" */

const FEWEST_ROWS = 4;

/** @type {Record<string, number[] | undefined>} */
const ARROWS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

/** @type {Record<string, number | undefined>} */
const ZOOM_KEYS = { "+": 2, "=": 2, "-": 0.5 };

export class MapNavigation {
  /** The row and column that are pointed at. @type {number[] | undefined} */
  cursor;
  /** How many positions an arrow key moves by. */
  stride = 1;
  #transform = d3.zoomIdentity;
  /** @type {d3.ZoomBehavior<SVGSVGElement, unknown>} */
  #zoom = d3.zoom();
  #size;
  #leader;
  #onPoint;

  /**
   * @param {number} size the matrix's rows
   * @param {HeatPanel[]} panels
   * @param {{ onMove: () => void, onRest: () => void, onPoint: () => void }} listener
   */
  constructor(size, panels, { onMove, onRest, onPoint }) {
    this.#size = size;
    this.#onPoint = onPoint;
    this.#leader = d3.select(panels[0].surface);
    const surfaces = d3.selectAll(panels.map((panel) => panel.surface));
    /** @type {[[number, number], [number, number]]} */
    const whole = [
      [0, 0],
      [SURFACE, SURFACE],
    ];
    this.#zoom
      .extent(whole)
      .translateExtent(whole)
      .scaleExtent([1, Math.max(1, size / FEWEST_ROWS)])
      .filter((event) => this.#takes(event))
      .on("zoom", ({ transform }) => {
        this.#transform = transform;
        // d3 keeps each surface's transform in this property; writing it links them without further events.
        surfaces.property("__zoom", transform);
        onMove();
      });
    surfaces.call(this.#zoom);
    this.#restore();
    this.#zoom.on("end", () => {
      this.#remember();
      onRest();
    });
    for (const panel of panels) this.#listenTo(panel);
    this.buttons = zoomButtons(
      (factor) => this.#zoom.scaleBy(this.#leader, factor),
      () => this.#zoom.transform(this.#leader, d3.zoomIdentity),
    );
    this.buttons.hidden = size <= FEWEST_ROWS;
  }

  /** @returns {Viewport} */
  viewport() {
    const { x, y, k } = this.#transform;
    const span = this.#size / k;
    return { row: Math.max(0, (-y / SURFACE) * span), column: Math.max(0, (-x / SURFACE) * span), span };
  }

  /**
   * While all is in view there is nothing to pan, so one finger is left to scroll the page.
   * @param {MouseEvent & Partial<TouchEvent>} event
   */
  #takes(event) {
    return event.touches ? event.touches.length > 1 || this.#transform.k > 1 : !event.button;
  }

  #restore() {
    const [row, column, span] = recallNumbers("map");
    if (!(span > 0)) return;
    this.#zoom.scaleTo(this.#leader, this.#size / span);
    this.#zoom.translateTo(this.#leader, ...this.#onSurface(row, column), [0, 0]);
  }

  #remember() {
    const { row, column, span } = this.viewport();
    remember("map", this.#transform.k === 1 ? "" : [row, column, span].map((figure) => Number(figure.toFixed(2))));
  }

  /**
   * @param {number} row
   * @param {number} column
   * @returns {[number, number]}
   */
  #onSurface(row, column) {
    return [(column / this.#size) * SURFACE, (row / this.#size) * SURFACE];
  }

  /** @param {HeatPanel} panel */
  #listenTo({ map }) {
    map.onpointermove = map.onpointerdown = ({ clientX, clientY }) => {
      const { row, column, span } = this.viewport();
      const box = map.getBoundingClientRect();
      this.#pointAt(
        row + (span * (clientY - box.top)) / box.height,
        column + (span * (clientX - box.left)) / box.width,
      );
    };
    map.onpointerleave = ({ pointerType }) => {
      if (pointerType === "touch") return;
      this.cursor = undefined;
      this.#onPoint();
    };
    map.onkeydown = (event) => {
      const [arrow, factor] = [ARROWS[event.key], ZOOM_KEYS[event.key]];
      if (!(arrow ?? factor) || event.ctrlKey || event.metaKey || event.altKey) return;
      event.preventDefault();
      if (factor !== undefined) this.#zoom.scaleBy(this.#leader, factor);
      this.#walk(arrow ?? [0, 0]);
    };
  }

  /**
   * Moves the cursor, or at first puts it in the corner, and pans to it if it is out of view.
   * @param {number[]} direction
   */
  #walk([down, across]) {
    const view = this.viewport();
    const [row, column] = this.cursor
      ? this.#pointAt(this.cursor[0] + down * this.stride, this.cursor[1] + across * this.stride)
      : this.#pointAt(Math.ceil(view.row), Math.ceil(view.column));
    const offsets = [row + 0.5 - view.row, column + 0.5 - view.column];
    if (offsets.some((offset) => offset < 0 || offset > view.span)) {
      this.#zoom.translateTo(this.#leader, ...this.#onSurface(row + 0.5, column + 0.5));
    }
  }

  /**
   * @param {number} row
   * @param {number} column
   */
  #pointAt(row, column) {
    this.cursor = [row, column].map((position) => Math.max(0, Math.min(this.#size - 1, Math.floor(position))));
    this.#onPoint();
    return this.cursor;
  }
}

/** Draws a small graph at one step of the algorithm, with the cut that the user has chosen. */
import { placeVertices, routeArcs } from "./graph-layout.js";

/** @import { Arc, Step } from "./steps.js" */
/** @import { Units } from "./units.js" */

/** @typedef {{ inside: Set<number>, out?: Arc, in?: Arc }} ShownCut its vertices and its two extreme arcs */

const LONGEST_LABEL = 14;
/** With less of the width than this for each arc, only the highlighted ones show their weights. */
const PIXELS_PER_WEIGHT = 10;
const CLUSTER_COLOURS = d3.schemeTableau10.filter((_, index) => index !== 1 && index !== 2);
const ROLES = ["plain", "cycle", "out", "in"];

/** @param {string} label */
function shorten(label) {
  const signs = [...label];
  return signs.length > LONGEST_LABEL ? `${signs.slice(0, LONGEST_LABEL - 1).join("")}…` : label;
}

export class GraphDrawing {
  /** The clusters' colours, each given when its cluster is first seen. */
  #colourOf = d3.scaleOrdinal(CLUSTER_COLOURS);
  #units;
  #bands;
  #lines;
  #weights;
  #vertices;

  /**
   * @param {{ labels: string[], arcs: Arc[], steps: Step[] }} graph
   * @param {Units} units
   * @param {number} room the width to draw for, in pixels
   * @param {(vertex: number) => void} onToggle
   */
  constructor({ labels, arcs, steps }, units, room, onToggle) {
    this.#units = units;
    for (const step of steps) for (const arc of step.joined) this.#colourOf(String(step.clusters[arc.tail]));
    const many = labels.length > 12;
    const width = Math.min(room, 280 + 70 * labels.length);
    // A narrow screen makes up in height for the room that the vertices need.
    const height = Math.max(Math.min(760, 280 + 12 * labels.length), 200 + (6000 * labels.length) / width);
    const boxes = placeVertices(labels.map(shorten), arcs, width, height);
    const routes = routeArcs(arcs, boxes);

    const svg = d3.create("svg").attr("viewBox", `0 0 ${width} ${height}`).attr("width", width).classed("many", many);
    svg
      .classed("crowded", arcs.length * PIXELS_PER_WEIGHT > width)
      .attr("role", "group")
      .attr("aria-label", "Vertices of the cut");
    const heads = svg.append("defs").selectAll().data(ROLES).join("marker");
    heads.attr("id", (role) => `arrow-${role}`).attr("class", String);
    heads.attr("markerUnits", "userSpaceOnUse").attr("orient", "auto").attr("refX", 8).attr("refY", 5);
    heads.attr("markerWidth", 11).attr("markerHeight", 10).append("path").attr("d", "M0,0 L11,5 L0,10 L2,5 z");

    const layer = () => svg.append("g").attr("aria-hidden", true).selectAll().data(arcs);
    this.#bands = layer().join("path").attr("class", "band");
    this.#lines = layer().join("path");
    for (const paths of [this.#bands, this.#lines]) paths.attr("d", (_, arc) => routes[arc].path);
    this.#weights = layer().join("text");
    this.#weights.attr("x", (_, arc) => routes[arc].x).attr("y", (_, arc) => routes[arc].y);

    this.#vertices = svg.append("g").selectAll().data(d3.range(labels.length)).join("g");
    this.#vertices
      .attr("class", "vertex")
      .attr("transform", (vertex) => `translate(${boxes[vertex].x},${boxes[vertex].y})`)
      .attr("role", "checkbox")
      .attr("tabindex", 0)
      .on("click", (_event, vertex) => onToggle(vertex))
      .on("keydown", (event, vertex) => {
        if (event.key !== " " && event.key !== "Enter") return;
        event.preventDefault();
        onToggle(vertex);
      });
    this.#vertices.append("title").text((vertex) => labels[vertex]);
    this.#vertices
      .append("rect")
      .datum((vertex) => boxes[vertex])
      .attr("x", (box) => -box.halfWidth)
      .attr("y", (box) => -box.halfHeight)
      .attr("width", (box) => 2 * box.halfWidth)
      .attr("height", (box) => 2 * box.halfHeight)
      .attr("rx", (box) => box.halfHeight);
    this.#vertices.append("text").text((vertex) => shorten(labels[vertex]));
    this.root = /** @type {SVGSVGElement} */ (svg.node());
  }

  /**
   * @param {Step} step
   * @param {ShownCut} cut
   */
  show({ weights, clusters, joined, cycle }, cut) {
    /** @param {Arc} arc */
    const roleOf = (arc) => (arc === cut.out ? "out" : arc === cut.in ? "in" : cycle.has(arc) ? "cycle" : "plain");
    const clustered = new Set([...joined].map((arc) => clusters[arc.tail]));
    /** @param {number} vertex */
    const colour = (vertex) => (clustered.has(clusters[vertex]) ? this.#colourOf(String(clusters[vertex])) : null);
    this.#bands.attr("stroke", (arc) => (joined.has(arc) ? colour(arc.tail) : null));
    this.#lines.attr("class", (arc) => `arc ${roleOf(arc)}`).attr("marker-end", (arc) => `url(#arrow-${roleOf(arc)})`);
    this.#weights.attr("class", (arc) => `weight ${roleOf(arc)}`).text((_, arc) => this.#units.show(weights[arc]));
    this.#vertices.attr("aria-checked", (vertex) => cut.inside.has(vertex)).style("--cluster", colour);
  }
}

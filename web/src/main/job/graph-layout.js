/** Where a small graph's vertices and arcs are drawn. The same graph and size always give the same picture. */

/** @import { Arc } from "./steps.js" */

/** @typedef {{ x: number, y: number, halfWidth: number, halfHeight: number }} Box a vertex, by its centre */

const RING_SIZE = 5;
const SETTLING_TICKS = 400;

/**
 * @param {number} size
 * @param {Arc[]} arcs
 * @returns {{ x: number, y: number }[]} in any scale
 */
function arrange(size, arcs) {
  const points = d3.range(size).map((vertex) => {
    const angle = (2 * Math.PI * (vertex - 0.5)) / size;
    return { x: 10 * size * Math.sin(angle), y: -10 * size * Math.cos(angle) };
  });
  if (size <= RING_SIZE || arcs.length > (size * size) / 2) return points;
  const links = arcs.filter(({ tail, head }) => tail !== head).map((arc) => ({ source: arc.tail, target: arc.head }));
  d3.forceSimulation(points)
    .force("arcs", d3.forceLink(links).distance(60))
    .force("apart", d3.forceManyBody().strength(-400))
    .force("x", d3.forceX().strength(0.04))
    .force("y", d3.forceY().strength(0.12))
    .alphaDecay(0.015)
    .stop()
    .tick(SETTLING_TICKS);
  return points;
}

/**
 * @param {string[]} labels
 * @param {Arc[]} arcs
 * @param {number} width
 * @param {number} height
 * @returns {Box[]}
 */
export function placeVertices(labels, arcs, width, height) {
  const halfHeight = labels.length > 20 ? 12 : 16;
  const boxes = arrange(labels.length, arcs).map(({ x, y }, vertex) => {
    return { x, y, halfHeight, halfWidth: Math.max(halfHeight, 8 + 3.6 * labels[vertex].length) };
  });
  const fit = () => {
    stretch(boxes, "x", width, 16 + Math.max(...boxes.map((box) => box.halfWidth)));
    stretch(boxes, "y", height, 44);
  };
  fit();
  /** @type {d3.ForceCollide<Box>} */
  const overlaps = d3.forceCollide((box) => box.halfWidth + 14);
  d3.forceSimulation(boxes).force("overlaps", overlaps).stop().tick(60);
  fit();
  return boxes;
}

/**
 * @param {Box[]} boxes
 * @param {"x" | "y"} axis
 * @param {number} length
 * @param {number} margin
 */
function stretch(boxes, axis, length, margin) {
  const [low = 0, high = 0] = d3.extent(boxes, (box) => Math.round(box[axis]));
  const scale = d3.scaleLinear([low, high], [margin, length - margin]);
  for (const box of boxes) box[axis] = scale(box[axis]);
}

/**
 * Where the line from a box's centre to a point leaves the box, and a gap further.
 * @param {Box} box
 * @param {number[]} towards
 * @param {number} gap
 */
function border(box, [x, y], gap) {
  const [across, down] = [x - box.x, y - box.y];
  const share = 1 / Math.hypot(across / (box.halfWidth + gap), down / (box.halfHeight + gap));
  return [box.x + share * across, box.y + share * down];
}

/**
 * An arc's path and the place for its weight. It bends to its right, which keeps it clear of the opposite arc.
 * @param {Box} from
 * @param {Box} to
 * @param {boolean} opposed whether there is an opposite arc
 */
export function routeArc(from, to, opposed) {
  if (from === to) {
    const top = from.y - from.halfHeight;
    return { path: `M${from.x - 7},${top} c-18,-32 32,-32 15,-3`, x: from.x, y: top - 24 };
  }
  const [across, down] = [to.x - from.x, to.y - from.y];
  const bend = Math.min(opposed ? 0.3 : 0.1, 44 / Math.hypot(across, down));
  const control = [from.x + across / 2 - bend * down, from.y + down / 2 + bend * across];
  const [start, end] = [border(from, control, 1), border(to, control, 4)];
  // The weight stands before the middle, where arcs that cross at their middles would put theirs.
  const [x, y] = [0, 1].map((axis) => 0.36 * start[axis] + 0.48 * control[axis] + 0.16 * end[axis]);
  return { path: `M${start} Q${control} ${end}`, x, y };
}

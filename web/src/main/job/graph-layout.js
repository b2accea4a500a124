/** Where a small graph's vertices, arcs and weights are drawn. The same graph and size give the same picture. */

/** @import { Arc } from "./steps.js" */

/** @typedef {{ x: number, y: number }} Point */
/** @typedef {Point & { halfWidth: number, halfHeight: number }} Box a vertex or a weight, by its centre */

const RING_SIZE = 5;
const SETTLING_TICKS = 300;
/** Where along its arc a weight may stand, the best first. */
const WEIGHT_PLACES = [0.45, 0.35, 0.55, 0.25, 0.65, 0.15];

/**
 * The fewest arcs between any two vertices, whichever way they point (Floyd and Warshall).
 * @param {number} size
 * @param {Arc[]} arcs
 */
function hops(size, arcs) {
  const vertices = d3.range(size);
  const between = vertices.map(() => vertices.map(() => Infinity));
  for (const { tail, head } of arcs) between[tail][head] = between[head][tail] = 1;
  for (const via of vertices) {
    for (const row of between) for (const to of vertices) row[to] = Math.min(row[to], row[via] + between[via][to]);
  }
  return between;
}

/**
 * A ring for few vertices or many arcs; otherwise springs that make distances follow the graph's.
 * @param {number} size
 * @param {Arc[]} arcs
 * @returns {Point[]} in any scale
 */
function arrange(size, arcs) {
  const points = d3.range(size).map((vertex) => {
    const angle = (2 * Math.PI * (vertex - 0.5)) / size;
    return { x: 300 * Math.sin(angle), y: -300 * Math.cos(angle) };
  });
  if (size <= RING_SIZE || arcs.length > (size * size) / 2) return points;
  const between = hops(size, arcs);
  const unconnected = 1 + 0.4 * Math.max(1, ...between.flat().filter(Number.isFinite));
  const springs = d3
    .cross(d3.range(size), d3.range(size), (source, target) => ({ source, target, length: between[source][target] }))
    .filter(({ source, target }) => source < target)
    .map((spring) => (Number.isFinite(spring.length) ? spring : { ...spring, length: unconnected }));
  const pull = d3.forceLink(springs);
  pull.distance(({ length }) => 100 * length).strength(({ length }) => 0.5 / length ** 2);
  d3.forceSimulation(points).force("springs", pull).stop().tick(SETTLING_TICKS);
  return turnLengthwise(points);
}

/**
 * Lays the points' longest axis level.
 * @param {Point[]} points centred on the origin
 */
function turnLengthwise(points) {
  const angle =
    Math.atan2(
      d3.sum(points, ({ x, y }) => 2 * x * y),
      d3.sum(points, ({ x, y }) => x * x - y * y),
    ) / 2;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return points.map(({ x, y }) => ({ x: x * cos + y * sin, y: y * cos - x * sin }));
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
  const boxes = arrange(labels.length, arcs).map((point, vertex) => {
    const [x, y] = height > width ? [point.y, point.x] : [point.x, point.y];
    return { x, y, halfHeight, halfWidth: Math.max(halfHeight, 8 + 3.6 * labels[vertex].length) };
  });
  const fit = () => {
    stretch(boxes, "x", width, 16 + Math.max(...boxes.map((box) => box.halfWidth)));
    stretch(boxes, "y", height, 44);
  };
  fit();
  // Springs crowd the middle. Giving each vertex its share of the area spreads it out.
  const share = labels.length > RING_SIZE ? 0.38 * Math.sqrt((width * height) / labels.length) : 0;
  /** @type {d3.ForceCollide<Box>} */
  const overlaps = d3.forceCollide((box) => Math.max(share, box.halfWidth + 14));
  d3.forceSimulation(boxes).force("overlaps", overlaps).stop().tick(SETTLING_TICKS);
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
 * An arc's path and the places for its weight. It bends to its right, which keeps it clear of the opposite arc.
 * @param {Box} from
 * @param {Box} to
 * @param {boolean} opposed whether there is an opposite arc
 * @returns {{ path: string, places: Point[] }}
 */
function routeArc(from, to, opposed) {
  if (from === to) {
    const top = from.y - from.halfHeight;
    return { path: `M${from.x - 7},${top} c-18,-32 32,-32 15,-3`, places: [{ x: from.x, y: Math.max(8, top - 26) }] };
  }
  const [across, down] = [to.x - from.x, to.y - from.y];
  const bend = Math.min(opposed ? 0.3 : 0.1, 44 / Math.hypot(across, down));
  const control = [from.x + across / 2 - bend * down, from.y + down / 2 + bend * across];
  const [start, end] = [border(from, control, 1), border(to, control, 4)];
  const places = WEIGHT_PLACES.map((t) => {
    const [x, y] = [0, 1].map(
      (axis) => (1 - t) ** 2 * start[axis] + 2 * t * (1 - t) * control[axis] + t * t * end[axis],
    );
    return { x, y };
  });
  return { path: `M${start} Q${control} ${end}`, places };
}

/**
 * Each arc's path, and a place for its weight where no vertex or earlier weight is, if it has one.
 * @param {Arc[]} arcs
 * @param {Box[]} vertices
 */
export function routeArcs(arcs, vertices) {
  const pairs = new Set(arcs.map(({ tail, head }) => `${tail} ${head}`));
  const taken = [...vertices];
  const [halfWidth, halfHeight] = [18, 7];
  /** @param {Point} place */
  const isFree = ({ x, y }) =>
    taken.every(
      (box) => Math.abs(box.x - x) > box.halfWidth + halfWidth || Math.abs(box.y - y) > box.halfHeight + halfHeight,
    );
  return arcs.map(({ tail, head }) => {
    const { path, places } = routeArc(vertices[tail], vertices[head], pairs.has(`${head} ${tail}`));
    const free = places.find(isFree);
    if (free !== undefined) taken.push({ ...free, halfWidth, halfHeight });
    return { path, ...(free ?? places[0]) };
  });
}

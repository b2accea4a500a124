/**
 * Lays the engine's iterations out as steps to look at. Nothing is solved here.
 *
 * A contraction fixes its vertices' potentials relative to each other, for good. So the weights at any step follow
 * from the final potential: inside each cluster keep its differences, and leave the cluster as a whole unmoved. Under
 * these weights every cycle that is found has the mean that the engine reported.
 */

/** @import { Iteration } from "../messages.js" */

/** @typedef {{ tail: number, head: number, before: number, after: number }} Arc with additive weights */

/**
 * @typedef {object} Step
 * @property {"input" | "found" | "contracted" | "result"} stage
 * @property {number[]} weights of each arc
 * @property {number[]} clusters for each vertex, the vertex that stands for its cluster
 * @property {Set<Arc>} joined the arcs of all cycles contracted so far
 * @property {Set<Arc>} cycle the arcs of this step's iteration
 * @property {Iteration} [iteration]
 */

/**
 * @param {Arc[]} arcs at most one for each ordered pair of vertices
 * @param {number} size
 * @returns {Step}
 */
export function inputStep(arcs, size) {
  const clusters = Array.from({ length: size }, (_, vertex) => vertex);
  return { stage: "input", weights: arcs.map((arc) => arc.before), clusters, joined: new Set(), cycle: new Set() };
}

/**
 * @param {Step} last
 * @param {Arc[]} arcs
 * @param {Iteration} iteration
 * @returns {Step}
 */
export function foundStep(last, arcs, iteration) {
  const pairs = new Set(iteration.tails.map((tail, index) => `${tail} ${iteration.heads[index]}`));
  const cycle = new Set(arcs.filter(({ tail, head }) => pairs.has(`${tail} ${head}`)));
  return { ...last, stage: "found", cycle, iteration };
}

/**
 * @param {Step} found
 * @param {Arc[]} arcs
 * @param {number[]} potential
 * @returns {Step}
 */
function contractedStep(found, arcs, potential) {
  let clusters = found.clusters;
  /** @param {number} cluster */
  const members = (cluster) => potential.filter((_, vertex) => clusters[vertex] === cluster);
  for (const { tail, head } of found.cycle) {
    // The larger cluster lives on, and with it its colour.
    const [kept, absorbed] = [clusters[tail], clusters[head]].sort((a, b) => members(b).length - members(a).length);
    clusters = clusters.map((cluster) => (cluster === absorbed ? kept : cluster));
  }
  const moved = clusters.map((cluster, vertex) => {
    const all = members(cluster);
    return potential[vertex] - all.reduce((sum, value) => sum + value) / all.length;
  });
  const weights = arcs.map(({ tail, head, before }) => {
    const weight = moved[tail] + before - moved[head];
    // What is left of a cancellation would be drawn as 4.4e-16.
    return Math.abs(weight) < 1e-12 * (Math.abs(moved[tail]) + Math.abs(moved[head])) ? 0 : weight;
  });
  return { ...found, stage: "contracted", weights, clusters, joined: new Set([...found.joined, ...found.cycle]) };
}

/**
 * The input, then each cycle as found and as contracted, then the result.
 * @param {Arc[]} arcs
 * @param {number[]} potential
 * @param {Iteration[]} iterations
 */
export function balancingSteps(arcs, potential, iterations) {
  let last = inputStep(arcs, potential.length);
  const steps = [last];
  for (const iteration of iterations) {
    const found = foundStep(last, arcs, iteration);
    last = contractedStep(found, arcs, potential);
    steps.push(found, last);
  }
  const weights = arcs.map((arc) => arc.after);
  steps.push({ ...last, stage: "result", weights, cycle: new Set(), iteration: undefined });
  return steps;
}

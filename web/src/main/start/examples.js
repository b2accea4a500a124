/** Inputs to try. The generated ones are seeded, so they are the same every time. */

/** @import { AimName } from "../aims.js" */

/** @typedef {[row: number, column: number, value: number]} Entry */
/** @typedef {{ title?: string, description: string, fileName: string, lines: () => Iterable<string> }} Example */

const BANNER = "%%MatrixMarket matrix coordinate real general";

/**
 * @param {number} size
 * @param {Entry[]} entries counted from 0
 */
function* matrixMarket(size, entries) {
  yield `${BANNER}\n${size} ${size} ${entries.length}`;
  for (const [row, column, value] of entries) yield `${row + 1} ${column + 1} ${Number(value.toPrecision(4))}`;
}

/** Four vertices in three contractions, whose geometric means are 16, 4 and 2. */
function tiny() {
  return matrixMarket(4, [
    [0, 1, 256],
    [1, 0, 1],
    [1, 2, 0.125],
    [2, 0, 8],
    [2, 3, 64],
    [3, 1, 2],
  ]);
}

/** Six groups, strongly coupled inside and weakly between, then shuffled and given units twelve decades apart. */
function badlyScaled() {
  const [size, groupSize] = [48, 8];
  const random = d3.randomLcg(1991);
  const place = d3.shuffler(random)(d3.range(size));
  const unit = place.map(() => 12 * random());
  /** @type {Entry[]} */
  const entries = [];
  for (const [row, column] of d3.cross(d3.range(size), d3.range(size))) {
    const [from, to] = [Math.floor(row / groupSize), Math.floor(column / groupSize)];
    const together = from === to;
    if (row === column || random() > (together ? 0.8 : 0.12)) continue;
    const decades = (together ? 3 - 0.7 * from : -4) - 1.5 * random() + unit[row] - unit[column];
    entries.push([place[row], place[column], (random() < 0.3 ? -1 : 1) * 10 ** decades]);
  }
  return matrixMarket(size, entries);
}

/** Three cycles, and heavy entries that lead from one to another but never back. */
function reducible() {
  return matrixMarket(7, [
    [0, 3, 80],
    [3, 5, 0.5],
    [5, 0, 25],
    [1, 6, 0.04],
    [6, 1, 400],
    [2, 4, 0.01],
    [4, 2, 100],
    [3, 1, 5000],
    [0, 4, 300],
    [6, 2, 900],
  ]);
}

function pipeline() {
  return [
    "from,to,delay",
    "fetch,decode,4",
    "decode,registers,3",
    "registers,alu,6",
    "alu,bypass,9",
    "bypass,alu,5",
    "alu,branch,2",
    "branch,fetch,7",
    "alu,cache,8",
    "cache,retire,4",
    "retire,registers,1",
    "cache,bypass,1",
    "decode,branch,1",
  ];
}

/**
 * Halves within halves: the smaller the block that an entry lies in, the larger it is, before random units scale it.
 * Each vertex has an entry for the next one round a ring, and three in blocks of random sizes.
 */
function* nested() {
  const [size, levels] = [400_000, 6];
  const below = d3.randomInt.source(d3.randomLcg(7));
  const [anyUnit, anyLevel, anyDigits, anyVertex] = [below(10), below(levels + 1), below(100, 1000), below(size)];
  const unit = Uint8Array.from({ length: size }, anyUnit);
  /** @type {(row: number, column: number, level: number) => string} */
  const entry = (row, column, level) =>
    `${row + 1} ${column + 1} ${anyDigits()}e${level - 6 + unit[row] - unit[column]}`;
  yield `${BANNER}\n${size} ${size} ${4 * size}`;
  for (let row = 0; row < size; row++) {
    yield entry(row, (row + 1) % size, 0);
    for (let k = 0; k < 3; k++) {
      const level = anyLevel();
      const block = size >> level;
      yield entry(row, row - (row % block) + (anyVertex() % block), level);
    }
  }
}

/** A chain of twelve masses whose positions are measured in units up to ten decades apart. */
function mixedUnits() {
  const decades = [0, 5, -3, 2, -5, 4, -1, 5, -4, 1, -2, 3];
  const entries = d3.cross(d3.range(12), d3.range(12)).filter(([row, column]) => Math.abs(row - column) <= 1);
  return matrixMarket(
    12,
    entries.map(([row, column]) => [row, column, (row === column ? 2 : -1) * 10 ** (decades[row] - decades[column])]),
  );
}

/** The equations of a grid of 5 × 6 points, in a random order and with random units for equations and unknowns. */
function shuffledEquations() {
  const [size, width] = [30, 6];
  const random = d3.randomLcg(64);
  const place = d3.shuffler(random)(d3.range(size));
  const [rowUnit, columnUnit] = [0, 1].map(() => place.map(() => 10 ** (6 * random() - 3)));
  /** @type {Entry[]} */
  const entries = [];
  for (const [row, column] of d3.cross(d3.range(size), d3.range(size))) {
    const distance =
      Math.abs((row % width) - (column % width)) + Math.abs(Math.floor(row / width) - Math.floor(column / width));
    if (distance <= 1)
      entries.push([place[row], column, (distance === 0 ? 4 : -1) * rowUnit[row] * columnUnit[column]]);
  }
  return matrixMarket(size, entries);
}

/** Each row receives what each column pays. The farms' subsidy is a negative tax. */
function islandAccounts() {
  return [
    "Payments on an island,,,,,,",
    ",Farms,Factories,Households,State,Abroad,Total",
    "Farms,0,140,210,15,60,425",
    "Factories,75,0,480,130,190,875",
    "Households,310,520,0,160,25,1015",
    "State,-20,95,230,0,10,315",
    "Abroad,35,150,70,20,0,275",
    "Total,400,905,990,325,285,2905",
  ];
}

/** Two paths miss the clock period. */
function slacks() {
  return [
    "from,to,slack",
    "fetch,decode,3",
    "decode,issue,1.5",
    "issue,multiply,-1",
    "multiply,round,-0.5",
    "round,issue,3",
    "issue,load,2",
    "load,commit,0.5",
    "round,commit,4",
    "commit,fetch,2.5",
    "commit,issue,1",
  ];
}

/** A loop is a machine that takes one tray at a time. Three trays go round, and two racks between oven and cooling. */
function bakery() {
  return [
    "from,to,weight,transit",
    "mix,mix,6,1",
    "shape,shape,4,1",
    "bake,bake,9,1",
    "pack,pack,3,1",
    "mix,shape,6,0",
    "shape,bake,4,0",
    "bake,cool,9,0",
    "cool,bake,8,2",
    "cool,pack,8,0",
    "pack,mix,3,3",
  ];
}

/** The first of each aim is on its tile, and the others go by their titles. @type {Record<AimName, Example[]>} */
export const EXAMPLES = {
  eigenvalues: [{ description: "springs in mixed units", fileName: "springs.mtx", lines: mixedUnits }],
  solve: [{ description: "30 shuffled equations", fileName: "equations.mtx", lines: shuffledEquations }],
  accounts: [{ description: "an island's accounts", fileName: "island.csv", lines: islandAccounts }],
  schedule: [{ description: "a chip with two late paths", fileName: "slacks.csv", lines: slacks }],
  cycle: [{ description: "a bakery with three trays", fileName: "bakery.csv", lines: bakery }],
  paper: [
    { description: "six hidden blocks", fileName: "hidden-blocks.mtx", lines: badlyScaled },
    { title: "Tiny", description: "4 × 4, to follow by hand", fileName: "tiny.mtx", lines: tiny },
    { title: "Reducible", description: "three parts", fileName: "three-parts.mtx", lines: reducible },
    { title: "Named graph", description: "a processor", fileName: "pipeline.csv", lines: pipeline },
    { title: "Large", description: "400,000 rows, to watch live", fileName: "nested-blocks.mtx", lines: nested },
  ],
};

const LINES_PER_TURN = 20_000;

/**
 * Writes an example in pieces, and lets the page respond between them.
 * @param {Example} example
 */
export async function exampleFile({ fileName, lines }) {
  /** @type {Blob[]} */
  const pieces = [];
  let piece = "";
  let written = 0;
  for (const line of lines()) {
    piece += `${line}\n`;
    if (++written % LINES_PER_TURN !== 0) continue;
    pieces.push(new Blob([piece]));
    piece = "";
    await new Promise((resolve) => setTimeout(resolve));
  }
  return new File([...pieces, piece], fileName);
}

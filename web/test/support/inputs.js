/** Inputs whose entries the tests know. An entry is [row, column, value], counted from 0. */

/** Its cycles have the geometric means 16, 4 and 2. */
export const SMALL_ENTRIES = [
  [0, 1, 256],
  [1, 0, -1],
  [1, 2, 0.125],
  [2, 0, 8],
  [2, 3, 64],
  [3, 1, 2],
];
export const SMALL = matrixMarket(4, SMALL_ENTRIES);

export const TAG = "<img src=x onerror=alert(1)>";

/** Its cycles have the means 7, 4 and 2.5, and it ends with the weights 7, 7, 4, 4, 2.5 and 2.5. */
export const NAMED = `from,to,weight\n${TAG},b,10\nb,${TAG},4\nb,c,0\nc,${TAG},5\nc,d,6\nd,b,3\n`;

export function matrixMarket(size, entries) {
  const lines = entries.map(([row, column, value]) => `${row + 1} ${column + 1} ${value}\n`);
  return `%%MatrixMarket matrix coordinate real general\n${size} ${size} ${entries.length}\n${lines.join("")}`;
}

export function parseMatrixMarket(text) {
  const lines = text.split("\n").filter((line) => /^\d/.test(line));
  return lines.slice(1).map((line) => line.split(" ").map((field, index) => Number(field) - (index < 2 ? 1 : 0)));
}

/** A seeded ring with chords: strongly connected, with no position twice and no tie. */
export function randomEntries(size, perRow = 3) {
  let state = 12345;
  const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
  return Array.from({ length: size }, (_, row) => {
    const offsets = new Set([1]);
    while (offsets.size < perRow) offsets.add(1 + Math.floor(random() * (size - 1)));
    return [...offsets].map((offset) => [row, (row + offset) % size, 10 ** (8 * random() - 4)]);
  }).flat();
}

/** A job whose iterations come one by one for minutes, so that no test can miss it running. */
export function submitSlowJob(server, name) {
  return server.submit(name, matrixMarket(2500, randomEntries(2500, 8)), { method: "karp" });
}

/** A file for Playwright's file inputs. */
export function upload(name, content) {
  return { name, mimeType: "application/octet-stream", buffer: Buffer.from(content) };
}

/** The parts of the page that need no browser. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { thin } from "../src/main/job/thin.js";
import { tileFor } from "../src/main/job/tiles.js";
import { coalesced } from "../src/main/timing.js";

test("thinning keeps the ends, a lone step and a lone spike", () => {
  const values = Float64Array.from({ length: 1_000_000 }, (_, index) => (index < 123_457 ? 5 : 2));
  values[777_777] = 9;

  const kept = thin(values, 0, values.length - 1, 800);

  assert.ok(kept.length <= 4 * 800);
  assert.ok(kept.every((index, k) => k === 0 || kept[k - 1] < index));
  for (const index of [0, 123_457, 777_777, 999_999]) assert.ok(kept.includes(index), `${index} is kept`);
});

test("thinning keeps every point while there is a column for each", () => {
  assert.deepEqual(thin([9, 8, 7, 6, 5, 4], 1, 4, 4), [1, 2, 3, 4]);
  assert.deepEqual(thin([], 0, -1, 4), []);
});

test("a tile covers its viewport, with cells that start at multiples of their size", () => {
  assert.deepEqual(tileFor({ row: 0, column: 0, span: 256 }), { row: 0, column: 0, step: 1 });
  assert.deepEqual(tileFor({ row: 0.5, column: 7, span: 256 }), { row: 0, column: 6, step: 2 });
  assert.deepEqual(tileFor({ row: 0, column: 0, span: 1e6 }), { row: 0, column: 0, step: 3907 });
});

test("calls during a run lead to one more run", async () => {
  let runs = 0;
  const task = coalesced(async () => void runs++);
  await Promise.all([task(), task(), task()]);
  assert.equal(runs, 2);
});

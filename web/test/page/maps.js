import assert from "node:assert/strict";
import { test } from "node:test";
import { assertShown, eventually, open, press, reads, region, server } from "../support/browser.js";
import { matrixMarket, parseMatrixMarket, randomEntries, SMALL, SMALL_ENTRIES } from "../support/inputs.js";
import { heatMap, legendShares, pointAt, viewportOf } from "../support/maps.js";

const readout = (page) => region(page, "Before and after").locator(".readout");

/** Checks that each entry has the legend's colour for its logarithm, on a scale between two weights. */
async function assertColours(map, entries, span, { low, high }) {
  const shares = await legendShares(map, entries, span);
  assert.ok(entries.length > 0);
  entries.forEach(([row, column, value], index) => {
    const expected = Math.max(0, (Math.log(Math.abs(value)) - low) / (high - low));
    assert.ok(
      shares[index] !== null && Math.abs(shares[index] - expected) < 0.01,
      `${row}, ${column}: ${shares[index]}`,
    );
  });
}

/** The largest entry of each block that has one. */
function blockMaxima(entries, step) {
  const maxima = new Map();
  for (const [row, column, value] of entries) {
    const block = [Math.floor(row / step), Math.floor(column / step)];
    if (!(maxima.get(String(block))?.[2] > value)) maxima.set(String(block), [...block, value]);
  }
  return [...maxima.values()];
}

async function solveWithResult(name, content) {
  const job = await server.solve(name, content);
  return { job, result: parseMatrixMarket(await server.file(job.id, "result.mtx")) };
}

export default () => {
  test("a small matrix shows its numbers, on one logarithmic scale in both themes", async (t) => {
    const { job, result } = await solveWithResult("small.mtx", SMALL);
    const page = await open(t, job);
    const scale = { low: Math.log(0.125), high: Math.log(256) };
    const corner = () =>
      page.locator(".legend canvas").evaluate((bar) => bar.getContext("2d").getImageData(0, 0, 1, 1).data[0]);

    await reads(page.locator(".legend figcaption"), "Size from 0.125 to 256, logarithmic");
    for (const [side, entries] of Object.entries({ before: SMALL_ENTRIES, after: result })) {
      const numbers = await heatMap(page, side).locator(".numbers span").allTextContents();
      assertShown(
        numbers,
        entries.map((entry) => entry[2]),
        4,
      );
      await assertColours(heatMap(page, side), entries, 4, scale);
      assert.deepEqual(await legendShares(heatMap(page, side), [[0, 3]], 4), [null]);
    }
    await pointAt(heatMap(page, "after"), 1, 0, 4);
    await reads(readout(page), "Row 2, column 1: -1 before, -16 after");

    const light = await corner();
    await page.emulateMedia({ colorScheme: "dark" });
    await eventually(async () => assert.notEqual(await corner(), light));
    await assertColours(heatMap(page, "after"), result, 4, scale);
  });

  test("a large matrix comes as maxima, zooms and pans in both maps at once, and reloads the same", async (t) => {
    const input = randomEntries(768, 12);
    const { job, result } = await solveWithResult("large.mtx", matrixMarket(768, input));
    const { range } = await (await server.fetch(`jobs/${job.id}/views/tile`)).json();
    const page = await open(t, job);
    await reads(readout(page), /^Each cell shows the largest entry of 3 rows and columns/);
    const legend = await page.locator(".legend").textContent();
    await assertColours(heatMap(page, "before"), blockMaxima(input, 3), 256, range);
    await assertColours(heatMap(page, "after"), blockMaxima(result, 3), 256, range);
    await pointAt(heatMap(page, "before"), 100, 100, 256);
    await reads(readout(page), /^Rows 301 to 303, columns 301 to 303: largest entry \S+ before, \S+ after$/);

    await page.mouse.wheel(0, -1500);
    await eventually(() => assert.equal(viewportOf(page)[2], 96));
    const [, columnAtFirst] = viewportOf(page);
    await pointAt(heatMap(page, "after"), 48, 48, 96);
    await page.mouse.down();
    await pointAt(heatMap(page, "after"), 48, 28, 96);
    await page.mouse.up();
    await eventually(() => assert.ok(Math.abs(viewportOf(page)[1] - columnAtFirst - 20) < 1));

    const [top, left, span] = viewportOf(page);
    const inView = (entries) =>
      entries
        .map(([row, column, value]) => [row - top, column - left, value])
        .filter(([row, column]) => Math.min(row, column) >= 0 && Math.max(row, column) < span - 1);
    const assertBothMaps = async () => {
      await assertColours(heatMap(page, "before"), inView(input), span, range);
      await assertColours(heatMap(page, "after"), inView(result), span, range);
      assert.equal(await page.locator(".legend").textContent(), legend);
    };
    await eventually(assertBothMaps);
    await page.reload();
    await eventually(assertBothMaps);
    await press(region(page, "Before and after"), "Show all");
    await eventually(() => assertColours(heatMap(page, "after"), blockMaxima(result, 3), 256, range));
  });

  test("ordering by contraction brings the blocks together, also after a reload", async (t) => {
    const pairs = [
      [0, 3, 1000],
      [1, 4, 100],
      [2, 5, 10],
      [0, 1, 0.1],
      [1, 2, 0.01],
    ];
    const entries = pairs.flatMap(([one, other, value]) => [
      [one, other, value],
      [other, one, value],
    ]);
    const page = await open(t, await server.solve("pairs.mtx", matrixMarket(6, entries)));

    await page.getByRole("switch").check();
    await page.reload();

    await reads(page.locator(".after .row-labels"), /^(14|41|25|52|36|63){3}$/);
    const order = (await page.locator(".after .row-labels span").allTextContents()).map((label) => label - 1);
    const moved = entries.map(([row, column, value]) => [order.indexOf(row), order.indexOf(column), value]);
    await assertColours(heatMap(page, "after"), moved, 6, { low: Math.log(0.01), high: Math.log(1000) });
  });

  test("the keyboard walks through the cells and zooms", async (t) => {
    const input = randomEntries(40);
    const page = await open(t, await server.solve("keys.mtx", matrixMarket(40, input)));
    await page.locator(".legend").waitFor();

    for (const key of ["ArrowDown", "ArrowRight", "+", "+"]) await heatMap(page, "before").press(key);

    await reads(readout(page), /^Row 1, column 2: /);
    assertShown([/: (\S+) before/.exec(await readout(page).textContent())[1]], [input[0][2]], 6);
    assert.deepEqual(viewportOf(page), [0, 0, 10]);
  });
};

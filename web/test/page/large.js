import assert from "node:assert/strict";
import { test } from "node:test";
import {
  assertShown,
  eventually,
  open,
  plotted,
  press,
  reads,
  region,
  server,
  shownJobId,
} from "../support/browser.js";
import { heatMap, pointAt } from "../support/maps.js";

const SIZE = 1_000_000;

/** A page that drew every point or every entry would take many seconds at a stretch. */
const LONGEST_TASK_MS = 500;

/** A path whose edge k is a cycle of this mean. All means differ, so every edge is an iteration. */
const meanOf = (edge) => (edge * 7919) % (SIZE - 1);

function longPath() {
  const lines = [`p sp ${SIZE} ${2 * (SIZE - 1)}`];
  for (let edge = 1; edge < SIZE; edge++) {
    lines.push(`a ${edge} ${edge + 1} ${meanOf(edge) + 3}\na ${edge + 1} ${edge} ${meanOf(edge) - 3}`);
  }
  return `${lines.join("\n")}\n`;
}

/** Unlike the path, it keeps the solver busy for many times as long as a tile takes. */
function ringWithChords() {
  let state = 1;
  const random = (below) => (state = (state * 48271) % 2147483647) % below;
  const arcs = (tail) =>
    [(tail % SIZE) + 1, 1 + random(SIZE), 1 + random(SIZE)].map((head) => `a ${tail} ${head} ${random(SIZE)}\n`);
  return `p sp ${SIZE} ${3 * SIZE}\n${Array.from({ length: SIZE }, (_, index) => arcs(index + 1).join("")).join("")}`;
}

/** The longest that the page's thread computed at a stretch. It is processor time, which other work cannot add to. */
async function longestTask(page, during) {
  const browser = page.context().browser();
  await browser.startTracing(page, { categories: ["toplevel"] });
  await during();
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  const threads = traceEvents.filter(({ args }) => args?.name === "CrRendererMain");
  const tasks = traceEvents.filter(({ tid, tdur }) => tdur > 0 && threads.some((thread) => thread.tid === tid));
  assert.ok(tasks.length > 0);
  return tasks.reduce((longest, { tdur }) => Math.max(longest, tdur / 1000), 0);
}

export default () => {
  test("a million vertices and iterations leave the page responsive", async (t) => {
    const { id } = await server.submit("path.d", longPath());
    const page = await open(t);
    const [chart, maps] = [region(page, "Cycle means"), region(page, "Before and after")];

    const longest = await longestTask(page, async () => {
      await page.getByRole("link", { name: "path.d" }).click();
      await reads(chart.locator(".readout"), "Iteration 999,999 of 999,999: mean 0, 1 cluster left");
      await reads(maps.locator(".readout"), /largest weight of 3,907 rows/);

      const [sequences, means] = await plotted(chart);
      assert.ok(sequences.length < 4 * 1280);
      assert.deepEqual([sequences[0], sequences.at(-1)], [1, SIZE - 1]);
      assert.deepEqual(
        means,
        sequences.map((sequence) => SIZE - 1 - sequence),
      );
      await chart.getByLabel("Cycle of iteration").fill(String(SIZE - 1 - meanOf(5)));
      await reads(chart.locator(".cycle-paths"), /^(5 → 6 → 5|6 → 5 → 6)$/);
      await press(maps, "Zoom in");
      await reads(maps.locator(".readout"), /largest weight of 1,95\d rows/);
    });

    t.diagnostic(`longest task: ${Math.round(longest)} ms`);
    assert.ok(longest < LONGEST_TASK_MS, `a task took ${longest} ms`);
    await page.goto(`${server.url}/#/jobs/${id}?map=700000,700000,8`);
    await reads(page.locator(".before .row-labels span").first(), "700001");
    await pointAt(heatMap(page, "before"), 0, 1, 8);
    await reads(
      maps.locator(".readout"),
      `Row 700001, column 700002: ${meanOf(700001) + 3} before, ${meanOf(700001)} after`,
    );
  });

  test("the map of a million vertices is there while their job is still running", async (t) => {
    const page = await open(t);
    const { id } = await server.submit("chords.d", ringWithChords());
    t.after(() => server.fetch(`jobs/${id}/cancel`, { method: "POST" }));
    const live = region(page, "The matrix so far");

    await page.goto(`${server.url}/#/jobs/${id}`);

    await reads(live.locator(".heat-panel figcaption"), /^Iteration [\d,]+: \d\d?% settled$/);
    await reads(live.locator(".readout"), /largest weight of 3,907 rows/);
    const centre = await heatMap(page, "live")
      .locator("canvas")
      .evaluate((canvas) => canvas.getContext("2d").getImageData(canvas.width / 2, canvas.width / 2, 1, 1).data[3]);
    assert.equal(centre, 255);
    assert.equal((await server.job(id)).state, "JOB_STATE_RUNNING");
  });

  test("the large example runs", async (t) => {
    const page = await open(t);

    await press(page, "Large");

    const { mean } = await (await server.fetch(`jobs/${await shownJobId(page)}/iterations/1`)).json();
    await reads(page.locator(".job-header"), /400,000 × 400,000 matrix/);
    await reads(page.locator(".cycle-picker"), /Mean/);
    assertShown([/Mean (\S+)/.exec(await page.locator(".cycle-picker").textContent())[1]], [mean], 6);
    await eventually(async () => assert.equal((await plotted(region(page, "Cycle means")))[1][0], mean));
  });
};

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
  screenPoint,
  server,
} from "../support/browser.js";
import { matrixMarket, NAMED, randomEntries, TAG } from "../support/inputs.js";

const solveRandom = (size) => server.solve("random.mtx", matrixMarket(size, randomEntries(size)));

export default () => {
  test("the verdict and the chart give the engine's figures", async (t) => {
    const job = await solveRandom(120);
    const { before, after, spread } = job.summary;
    const iterations = await server.iterations(job.id);
    const page = await open(t, job);
    const chart = region(page, "Cycle means");

    const expected = [iterations.map(({ sequence }) => sequence), iterations.map(({ mean }) => mean)];
    await eventually(async () => assert.deepEqual((await plotted(chart)).slice(0, 2), expected));
    const figures = (await region(page, "Verdict").locator("dl").innerText()).match(/\d[\d.e-]*/g);
    const changes = ["largest", "smallest", "frobeniusNorm"].flatMap((name) => [before[name], after[name]]);
    assertShown(figures, [...changes, Math.exp(spread)], 4);

    const { mean, clusters, tails, heads } = iterations[19];
    await page.mouse.click(...(await screenPoint(chart, 20)));
    await reads(
      chart.locator(".readout"),
      new RegExp(`^Iteration 20 of ${iterations.length}: .*, ${clusters} clusters left$`),
    );
    assertShown(
      /mean (\S+) \(exp: (\S+)\)/.exec(await chart.locator(".readout").textContent()).slice(1),
      [mean, Math.exp(mean)],
      6,
    );
    await eventually(async () => {
      const paths = (await chart.locator(".vertex-row").allTextContents()).map((path) => path.split(" → "));
      const arcs = paths.flatMap((path) => path.slice(1).map((head, index) => [path[index] - 1, head - 1]));
      assert.deepEqual(
        arcs,
        tails.map((tail, arc) => [tail, heads[arc]]),
      );
    });
  });

  test("the chart zooms, and a reload shows the same range and the same pick", async (t) => {
    const page = await open(t, await solveRandom(120));
    const chart = region(page, "Cycle means");
    const range = async () => (await plotted(chart))[0].filter((_, k, all) => k === 0 || k === all.length - 1);
    await reads(chart.locator(".cycle-paths"), /→/);
    await eventually(async () => assert.equal((await range())[0], 1));
    const whole = await range();

    await page.mouse.move(...(await screenPoint(chart, 10.5)));
    await page.mouse.down();
    await page.mouse.move(...(await screenPoint(chart, 29.5)), { steps: 3 });
    await page.mouse.up();
    await chart.getByLabel("Cycle of iteration").fill("12");
    await page.reload();

    await eventually(async () => assert.deepEqual(await range(), [10, 30]));
    assert.equal(
      (await plotted(chart))[2].findIndex((mark) => mark !== null),
      2,
    );
    await press(chart, "Zoom in");
    await eventually(async () => assert.deepEqual(await range(), [7, 17]));
    await page.mouse.dblclick(...(await screenPoint(chart, 12)));
    await eventually(async () => assert.deepEqual(await range(), whole));
  });

  test("the potential is drawn in bins, and vertex by vertex once zoomed", async (t) => {
    const job = await solveRandom(1500);
    const potential = await server.potential(job.id);
    const page = await open(t, job);
    const card = region(page, "Potential");
    const bins = (extreme) =>
      Array.from({ length: 750 }, (_, bin) => extreme(potential[2 * bin], potential[2 * bin + 1]));

    await eventually(async () => assert.deepEqual((await plotted(card)).slice(1), [bins(Math.max), bins(Math.min)]));
    await press(card, "Zoom in");
    await eventually(async () => assert.deepEqual((await plotted(card))[1], potential.slice(375, 1126)));
    await page.mouse.move(...(await screenPoint(card, 700)));
    await reads(card.locator(".readout"), /^Vertex/);
    const [, vertex, value] = /^Vertex (\d+): (\S+)/.exec(await card.locator(".readout").textContent());
    assertShown([value], [potential[vertex - 1]], 6);
  });

  test("a vertex and a job named like HTML tags stay text everywhere", async (t) => {
    const page = await open(t, await server.solve(`${TAG}.csv`, NAMED));

    await reads(page.locator("h1"), `${TAG}.csv`);
    await eventually(async () => assert.ok((await page.locator(".cycle-paths bdi").allTextContents()).includes(TAG)));
    await reads(page.locator(".before .row-labels span").first(), TAG);
    await page.getByRole("checkbox", { name: TAG }).click();
    await reads(page.locator(".cut bdi").first(), TAG);
    assert.equal(await page.locator("main img").count(), 0);
  });

  test("warnings and what was assumed in reading are shown", async (t) => {
    const job = await server.solve("acyclic.csv", "Flows in 2020\n\n,a,b\na,0,5\nb,0,0\n\nSource: made up\n");
    const { warnings, notes } = job.summary;
    const page = await open(t, job);

    await reads(region(page, "Verdict"), /^No cycle joins two or more vertices.Nothing to balance/);
    const shown = await page.getByRole("main").textContent();
    assert.ok(warnings.length > 0 && notes.length > 0);
    for (const remark of [...warnings, ...notes]) {
      assert.ok(shown.includes(remark.replace("--epsilon", "“Epsilon”")), remark);
    }
  });

  test("weights of any size are drawn", async (t) => {
    const path = (heavy, light) => `p sp 3 4\na 1 2 ${heavy}\na 2 1 ${heavy}\na 2 3 ${light}\na 3 2 ${light}\n`;
    const page = await open(t, await server.solve("picoseconds.d", path(3e-13, 1e-13)));
    await eventually(async () => {
      const { min, max } = await page
        .locator(".plot")
        .first()
        .evaluate((root) => ({ min: root.plot.scales.y.min, max: root.plot.scales.y.max }));
      assert.ok(min > 0 && min < 1e-13 && max > 3e-13 && max < 4e-13);
    });

    const { id } = await server.solve("extreme.d", "p sp 2 2\na 1 2 1.7e308\na 2 1 -1.7e308\n");
    await page.goto(`${server.url}/#/jobs/${id}`);
    await reads(page.locator(".before .numbers"), "1.7e308-1.7e308");
  });

  test("a failed job gives its reason, and a missing one says so", async (t) => {
    const job = await server.ended(
      (await server.submit("open.mtx", matrixMarket(2, [[0, 1, 3]]), { reducible: "reject" })).id,
    );
    const page = await open(t, job, { expected: /status of 404/ });
    const reason = job.error.message.replace("--reducible", "“Reducible input”");
    await reads(region(page, "Verdict"), `No certified answer${reason}`);

    await server.fetch(`jobs/${job.id}`, { method: "DELETE" });
    await page.reload();
    await reads(page.locator("h1"), "No such job");
  });
};

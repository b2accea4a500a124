import assert from "node:assert/strict";
import { test } from "node:test";
import {
  assertAccessibleInBothThemes,
  claim,
  eventually,
  open,
  ownServer,
  plotted,
  press,
  reads,
  region,
  server,
} from "../support/browser.js";
import { NAMED, randomEntries, submitSlowJob, TAG } from "../support/inputs.js";
import { heatMap } from "../support/maps.js";

const stage = (page) => page.locator(".job-header .stage");

/** Waits until the chart has more points than given, and returns its sequence numbers and means. */
function morePointsThan(page, count) {
  return eventually(async () => {
    const data = await plotted(region(page, "Cycle means"));
    assert.ok(data[0].length > count);
    return data.slice(0, 2);
  });
}

async function assertEnginePoints(on, job, [sequences, means]) {
  for (let index = 0; index < sequences.length; index++) {
    const { sequence, mean } = await (await on.fetch(`jobs/${job.id}/iterations/${index + 1}`)).json();
    assert.deepEqual([sequences[index], means[index]], [sequence, mean]);
  }
}

export default () => {
  test("points appear while the job runs, with its phase, progress and clusters, until it is cancelled", async (t) => {
    const job = await submitSlowJob(server, "slow.mtx");
    const page = await open(t, job);

    const first = await morePointsThan(page, 0);
    const later = await morePointsThan(page, first[0].length);
    await reads(stage(page), "Solving");
    await reads(page.locator(".clusters"), /^[\d,]+ clusters left$/);
    assert.ok(await page.getByRole("progressbar").evaluate(({ value }) => value > 0 && value < 1));
    await reads(page.locator(".cycle-paths"), /^\d+ → \d+/);
    await assert.rejects(server.fetch(`jobs/${job.id}/views/gain`), /FAILED_PRECONDITION/);
    await press(page, "Cancel");

    await reads(region(page, "Verdict").getByRole("heading"), "Cancelled");
    await assertEnginePoints(server, job, later);
    assert.equal(await region(page, "The matrix so far").count(), 0);
    await page.getByLabel("Cycle of iteration").fill("2");
    await reads(page.locator(".cycle-paths"), /^#\d+ → #\d+/);
  });

  test("a running job names its cycles, and its map shows them settle", async (t) => {
    const arcs = randomEntries(2500, 8).map(([tail, head, value]) => `v${tail},v${head},${Math.log(value)}\n`);
    const list = `from,to,weight\n${arcs.join("")}${TAG},v7,90\nv7,${TAG},10\n`;
    const job = await server.submit("slow.csv", list, { method: "karp" });
    t.after(() => server.fetch(`jobs/${job.id}/cancel`, { method: "POST" }));
    const page = await open(t, job);
    const live = region(page, "The matrix so far");
    const title = live.locator(".heat-panel figcaption");

    await reads(page.locator(".cycle-paths"), /v7 → <img/);
    await reads(title, /^Iteration [1-9]\d*: \d+% settled$/);
    const seen = await title.textContent();
    await eventually(async () => assert.notEqual(await title.textContent(), seen));
    const [inCluster, outside] = await heatMap(page, "live")
      .locator("canvas")
      .evaluate((canvas) =>
        [0, canvas.width / 2].map((at) => {
          const { data } = canvas.getContext("2d").getImageData(at, at, 20, 20);
          return d3.max(d3.range(400), (k) => data[4 * k + 3] && d3.hcl(d3.rgb(...data.slice(4 * k, 4 * k + 3))).c);
        }),
      );
    assert.ok(inCluster > 2 * outside, `the chroma is ${inCluster} in the cluster and ${outside} outside`);
    await assertAccessibleInBothThemes(page);

    // The last vertex of the input is the one with the tag.
    await live.getByRole("switch").uncheck();
    const { cells, before, after, settled, rowLabels } = await (
      await server.fetch(`jobs/${job.id}/views/tile?row=2500&step=1`)
    ).json();
    assert.deepEqual([rowLabels, cells.length, before, after, settled.percents], [[TAG], 1, [90], [50], [100]]);
    assert.match(page.url(), /order=input/);
    assert.equal((await server.job(job.id)).state, "JOB_STATE_RUNNING");
  });

  test("when the server restarts in mid-job the page says so, resumes and repeats nothing", async (t) => {
    const on = await ownServer(t).start("--workers", "1");
    const slow = await submitSlowJob(on, "slow.mtx");
    const expected = /ERR_CONNECTION|ERR_EMPTY_RESPONSE|ERR_CONTENT_LENGTH|WebSocket connection/;
    const page = await open(t, slow, { on, expected });
    await morePointsThan(page, 2);
    // The comments make the job too large for the worker that takes small jobs.
    const padded = `# ${"padding ".repeat(20)}\n`.repeat(7000) + NAMED;
    const waiting = await open(t, await on.submit("named.csv", padded), { on, expected });
    await reads(stage(waiting), "Queued");

    await on.kill();
    await reads(page.locator(".connection"), /connection to the server is lost/);
    const [seen] = await morePointsThan(page, 2);
    await on.start("--workers", "2");

    await reads(page.locator(".connection"), "");
    await assertEnginePoints(on, slow, await morePointsThan(page, seen.length + 2));
    await reads(page.locator(".job-header"), /started 2 times/);
    await reads(claim(waiting), "Certified max-balanced");
    assert.deepEqual((await morePointsThan(waiting, 2))[1], [7, 4, 2.5]);
  });

  test("a view that is asked for while the network is down comes once it is back", async (t) => {
    const page = await open(t, await server.solve("named.csv", NAMED), { expected: /ERR_INTERNET_DISCONNECTED/ });
    await reads(page.locator(".cycle-picker"), /Mean 7;/);

    await page.context().setOffline(true);
    await page.getByLabel("Cycle of iteration").fill("3");
    await reads(page.locator(".connection"), /connection to the server is lost/);
    await page.context().setOffline(false);

    await reads(page.locator(".cycle-picker"), /Mean 2.5;/);
    await reads(page.locator(".connection"), "");
  });
};

import assert from "node:assert/strict";
import { test } from "node:test";
import {
  assertAccessible,
  claim,
  eventually,
  open,
  plotted,
  press,
  reads,
  region,
  server,
  shownJobId,
} from "../support/browser.js";

/** The cycle 1-2-1 has the ratio 2, and 2-3-2 has 3. */
const TIMED = "p sp 3 4\na 1 2 7 1\na 2 1 1 3\na 2 3 6 2\na 3 2 0 0\n";

const verdict = (page) => region(page, "Verdict");

async function startWith(t, input) {
  const page = await open(t);
  await page.getByLabel("type a matrix").fill(input);
  await page.getByText("More options").click();
  return page;
}

export default () => {
  test("the cycle ratio comes with its cycle and its potential", async (t) => {
    const page = await startWith(t, TIMED);
    await page.getByLabel("Task").selectOption("Find the cycle ratio");
    assert.ok(await page.getByLabel("Use transit times").isHidden());
    await press(page, "Run");

    await reads(claim(page), "Certified maximum cycle ratio: 3");
    assert.deepEqual((await verdict(page).locator("bdi").allTextContents()).sort(), ["2", "3"]);
    const potential = await server.potential(await shownJobId(page));
    await eventually(async () => assert.deepEqual((await plotted(region(page, "Potential")))[1], potential));
    assert.equal(await region(page, "Downloads").getByRole("link", { name: "Result" }).count(), 0);
    await reads(page.getByRole("group", { name: "Command line" }), "./maxbalance cycle-ratio typed.txt");
  });

  test("ratios fall in the chart, and each fixed vertex is sent and repeated", async (t) => {
    const page = await startWith(t, "p sp 4 4\na 1 2 7 1\na 2 4 1 3\na 2 3 6 2\na 3 2 0 0\n");
    await page.getByLabel("Use transit times").check();
    await page.getByLabel("Fixed vertices").fill("1\n\n 4\n");
    await press(page, "Run");

    await reads(claim(page), "Certified max-balanced ratios");
    await reads(verdict(page), /Fixed at potential 0, and counted as one vertex: 1 4/);
    await eventually(async () => assert.deepEqual((await plotted(region(page, "Cycle ratios")))[1], [3, 2]));
    await reads(page.getByRole("group", { name: "Command line" }), / --ratio --fix 1 --fix 4 -o /);
    await reads(page.getByRole("group", { name: "Python" }), / ratio=True, fix=\["1","4"\], output=/);
    await assertAccessible(page);
  });

  test("advice on ignored transit times leads to the ratio, and keeps the fixed vertices", async (t) => {
    const first = await server.solve("timed.d", TIMED, { task: "cycle-mean", fix: "3" });
    const page = await open(t, first);

    await press(page, "Run again with transit times");

    await reads(claim(page), "Certified maximum cycle ratio: 3");
    assert.deepEqual((await server.job(await shownJobId(page))).options.fix, ["3"]);
  });

  test("a deadlock is refused beside the input, with its cycle", async (t) => {
    const page = await startWith(t, "p sp 2 2\na 1 2 3 0\na 2 1 2 0\n");
    await page.getByLabel("Use transit times").check();
    await press(page, "Run");

    await reads(region(page, "Input").getByRole("alert"), /deadlock.*1 -> 2/);
  });

  test("verifying ratios names a broken hard arc, and a cut that only hard arcs leave", async (t) => {
    const verify = (weight) =>
      server.solve("hard.d", `p sp 2 2\na 1 2 4 1\na 2 1 ${weight} 0\n`, { task: "verify", ratio: "true" });

    await reads(verdict(await open(t, await verify(1))), /not max-balanced in its ratios.*above 0.*2 1/);
    await reads(verdict(await open(t, await verify(-1))), /only hard arcs, with room to spare/);
  });
};

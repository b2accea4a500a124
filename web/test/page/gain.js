import assert from "node:assert/strict";
import { test } from "node:test";
import { assertAccessible, eventually, open, reads, region, server } from "../support/browser.js";
import { SMALL, TAG } from "../support/inputs.js";
import { heatMap } from "../support/maps.js";

const exhibit = (page, name) => page.getByRole("group", { name, exact: true });
const finding = (page, name) => exhibit(page, name).locator(".finding");

function rowsOf(page, name) {
  return exhibit(page, name)
    .locator("tbody tr")
    .evaluateAll((rows) => rows.map((row) => [...row.cells].map((cell) => cell.textContent)));
}

/** In both themes, the second at the width of a phone. */
async function assertLooks(page) {
  await page.locator(".legend").waitFor();
  await assertAccessible(page);
  await page.emulateMedia({ colorScheme: "dark" });
  await page.setViewportSize({ width: 360, height: 740 });
  await eventually(async () => assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360));
  await assertAccessible(page);
}

/** How far the furthest of some dots is from the dashed line, in pixels. */
function furthestFromLine(page, side) {
  return page.locator(`.dots.is-${side}`).evaluate((path) => {
    const line = path.parentNode.querySelector(".equal");
    const [x1, y1, x2, y2] = ["x1", "y1", "x2", "y2"].map((name) => Number(line.getAttribute(name)));
    const dots = [...path.getAttribute("d").matchAll(/M(\S+) ([^h]+)/g)];
    return Math.max(...dots.map(([, x, y]) => Math.abs(y1 + ((x - x1) * (y2 - y1)) / (x2 - x1) - y)));
  });
}

export default () => {
  test("a matrix shows its sizes falling, its rows on the diagonal, and the change of each entry", async (t) => {
    const page = await open(t, await server.solve("small.mtx", SMALL));

    await reads(finding(page, "Sizes of the entries"), "The largest entry fell by a factor of 16, from 256 to 16.");
    await reads(finding(page, "Each row against its column"), /factor of 512, at row 3\. Now they are equal/);
    assert.ok((await furthestFromLine(page, "before")) > 100);
    assert.ok((await furthestFromLine(page, "after")) < 0.5);
    for (const side of ["before", "after"]) {
      const bars = exhibit(page, "Sizes of the entries").locator(`.bar.is-${side} title`);
      const counts = (await bars.allTextContents()).map((title) => parseInt(title));
      assert.equal(
        counts.reduce((sum, count) => sum + count),
        6,
      );
    }
    const changes = heatMap(page, "change").locator(".numbers span");
    await eventually(async () => assert.deepEqual((await changes.allTextContents()).slice(0, 2), ["÷16", "×16"]));
    const [fell, rose] = await changes.evaluateAll((spans) => spans.map((span) => d3.rgb(span.style.background)));
    assert.ok(fell.b > fell.r && rose.r > rose.b);
    await assertLooks(page);
  });

  test("a table of accounts shows its totals and the cells that moved most", async (t) => {
    const table = `,${TAG},homes,state\n${TAG},0,90,12\nhomes,105,0,20\nstate,-8,38,0\n`;
    const job = await server.solve("accounts.csv", table, { norm: "1", signed: "true" });
    const page = await open(t, job);

    await reads(finding(page, "Account totals"), "Row and column totals were up to 5 apart. Now they agree.");
    const [first] = await rowsOf(page, "Account totals");
    const result = (await server.file(job.id, "result.csv")).split("\n")[1].split(",").slice(1).map(Number);
    assert.deepEqual(first, [TAG, "102", "97", "5", `both ${Number((result[1] + result[2]).toPrecision(6))}`]);
    assert.deepEqual(
      (await rowsOf(page, "Cells that moved most")).map((row) => row.slice(0, 3)),
      job.summary.totals.mostChanged.map(({ rowLabel, columnLabel, before }) => [rowLabel, columnLabel, `${before}`]),
    );
    await assertLooks(page);
  });

  test("a schedule shows its slacks and its critical cycle by name", async (t) => {
    const paths = `from,to,delay,transit\n${TAG},alu,12,1\nalu,${TAG},5,1\nalu,${TAG},-2.5,0\n${TAG},alu,-2,0\n`;
    const page = await open(t, await server.solve("paths.csv", paths, { task: "cycle-ratio", weight: "delay" }));

    await reads(
      finding(page, "Slacks"),
      "1 arc had a negative slack; now none has. The least slack went from -2.5 to 0.",
    );
    await reads(finding(page, "Critical cycle"), "It weighs 9.5 over a transit time of 1, which gives 9.5.");
    assert.deepEqual((await rowsOf(page, "Critical cycle")).sort(), [
      [`${TAG} → alu`, "12", "1", "-2.5", "0"],
      [`alu → ${TAG}`, "-2.5", "0", "2.5", "0"],
    ]);
    assert.deepEqual((await rowsOf(page, "Tightest arcs")).at(-1), [`alu → ${TAG}`, "5", "1", "4.5", "2"]);
    await assertLooks(page);
  });

  test("Hungarian scaling shows the diagonal", async (t) => {
    const page = await open(t, await server.solve("pivots.csv", "0,8,0\n4,0.5,0\n1,0,-3\n", { hungarian: "true" }));

    await reads(finding(page, "The diagonal"), /^1 of 3 diagonal entries was zero\. Now each has the size 1/);
    await eventually(async () =>
      assert.deepEqual(await exhibit(page, "The diagonal").locator("text.title").allTextContents(), [
        "Before: smallest 0",
        "After: smallest 1",
      ]),
    );
    await assertLooks(page);
  });

  test("a job that changes nothing has no such card", async (t) => {
    const page = await open(t, await server.solve("small.mtx", SMALL, { task: "verify" }));

    await region(page, "The input").locator(".legend").waitFor();

    assert.equal(await page.locator(".exhibits, .heat-panel.change").count(), 0);
  });
};

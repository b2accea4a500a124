import assert from "node:assert/strict";
import { test } from "node:test";
import {
  assertAccessible,
  assertAccessibleInBothThemes,
  claim,
  open,
  press,
  reads,
  region,
  server,
  shownJobId,
} from "../support/browser.js";
import { TAG } from "../support/inputs.js";

const verdict = (page) => region(page, "Verdict");

/** Solves over HTTP, presses the advice's button, and returns the page once it shows the new job. */
async function follow(t, input, options, label) {
  const first = await server.solve("input.csv", input, options);
  const page = await open(t, first);
  const advice = region(page, "Before you use this result");
  await reads(advice.locator("p"), /^Advice: (?!.*--[a-z])/);
  assert.ok((await advice.textContent()).includes(first.summary.advice[0].message.split("--")[0]));
  assert.ok((await advice.boundingBox()).y < (await verdict(page).boundingBox()).y);
  await reads(page.locator(".job-header .stage"), "Has advice");
  assert.match(await verdict(page).getAttribute("class"), /doubtful/);
  await assertAccessibleInBothThemes(page);
  await press(page, label);
  await page.waitForURL((url) => url.hash.endsWith(`?beside=${first.id}`));
  const job = await server.ended(await shownJobId(page));
  assert.equal(job.name, "input.csv");
  assert.deepEqual(job.summary.warnings, []);
  await reads(region(page, "Beside the earlier run"), /Advice against itYesNone/);
  assert.match(await verdict(page).getAttribute("class"), /good/);
  return { page, job };
}

export default () => {
  test("advice on a wide spread leads to mild scaling, and keeps the other options", async (t) => {
    const { page, job } = await follow(t, "1,1\n1e-40,2\n", { powerOfTwo: "true", norm: "2" }, "Run again with mild");

    await reads(claim(page), "Certified mild scaling, then rounded to powers of two");
    await reads(page.getByRole("group", { name: "Command line" }), /input.csv --power-of-two --mild -o/);
    await region(page, "The graph").waitFor();
    assert.equal(job.summary.spread, 0);
  });

  test("advice on negative cells leads to totals that agree, and to the cells that changed", async (t) => {
    const table = `,a,"${TAG.replaceAll('"', '""')}",c\na,0,9,-2\n"${TAG.replaceAll('"', '""')}",4,0,7\nc,3,1,0\n`;
    const { page, job } = await follow(t, table, { norm: "1" }, "Run again with signed");

    await reads(claim(page), "Balanced in signed totals");
    await reads(verdict(page).locator("dd").first(), `1${TAG}: row 11, column 10`);
    const moved = page.getByRole("group", { name: "Cells that moved most" }).locator("tbody th");
    await moved.first().waitFor();
    assert.deepEqual(
      await moved.allTextContents(),
      job.summary.totals.mostChanged.map(({ rowLabel }) => rowLabel),
    );
    await assertAccessible(page);
  });

  test("advice on a table of slacks leads to the least slack", async (t) => {
    const { page } = await follow(t, ",mul,acc\nmul,,6\nacc,-2,\n", { objective: "min" }, "Run again as a graph");

    await reads(verdict(page).locator("dl div").first(), "Smallest weight-2 → 2loops aside");
  });

  test("advice on a loop leads to the bound that counts it", async (t) => {
    const slacks = "from,to,slack\nmul,acc,6\nacc,mul,-2\nacc,acc,-1\n";
    const { page } = await follow(t, slacks, { objective: "min", method: "karp" }, "Find the cycle mean");

    await reads(claim(page), "Certified minimum cycle mean: -1");
  });

  test("the form offers mild scaling, and Hungarian scaling leads with the diagonal", async (t) => {
    const page = await open(t);
    await page.getByLabel("type a matrix").fill("0 100\n4 0.5");
    await page.getByText("More options").click();
    await page.getByLabel("Hungarian scaling").check();
    await page.getByLabel("Mild scaling").check();
    await press(page, "Run");

    await reads(claim(page), "Certified mild scaling, with a unit diagonal");
    await reads(verdict(page).locator("dl div").first(), "Diagonal0 to 0.5 → all 1in size");
  });
};

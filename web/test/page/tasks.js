import assert from "node:assert/strict";
import { test } from "node:test";
import {
  assertShown,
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
import { matrixMarket, NAMED, randomEntries, SMALL, TAG } from "../support/inputs.js";

const heading = (page) => region(page, "Verdict").getByRole("heading");
const numbers = (page, side) => page.locator(`.${side} .numbers span`).allTextContents();

/** Types an input, sets options as a user would, and runs it. */
async function runTyped(t, input, setOptions) {
  const page = await open(t);
  await page.getByLabel("type a matrix").fill(input);
  await page.getByText("More options").click();
  await setOptions(page);
  await press(page, "Run");
  return { page, job: await server.ended(await shownJobId(page)) };
}

export default () => {
  test("verifying shows the worst cut, and leaves out options that only balancing has", async (t) => {
    const { page, job } = await runTyped(t, NAMED, async (start) => {
      await start.getByLabel("Method").selectOption("Karp");
      await start.getByLabel("Task").selectOption("Verify");
    });
    const { heaviestOut, heaviestIn, inside } = job.summary.verification.worstCut;

    await reads(heading(page), "The input is not max-balanced.");
    assertShown(await region(page, "Verdict").locator("dd").allTextContents(), [heaviestOut, heaviestIn], 6);
    assert.deepEqual(await region(page, "Verdict").locator("bdi").allTextContents(), inside.labels);
    await eventually(async () =>
      assertShown(await page.locator(".cut strong").allTextContents(), [heaviestOut, heaviestIn], 6),
    );
    await reads(page.getByRole("group", { name: "Command line" }), "./maxbalance verify typed.txt");
  });

  test("a balanced input passes verifying", async (t) => {
    const { id } = await server.solve("small.mtx", SMALL);
    const job = await server.solve("balanced.mtx", await server.file(id, "result.mtx"), { task: "verify" });

    await reads(heading(await open(t, job)), "The input is max-balanced.");
  });

  test("the cycle mean comes with its cycle, which may be a loop, and an eigenvector", async (t) => {
    const { page, job } = await runTyped(t, `${NAMED}d,d,8\n`, (start) =>
      start.getByLabel("Task").selectOption("cycle-mean"),
    );

    await reads(claim(page), "Certified maximum cycle mean: 8");
    await reads(region(page, "Verdict").locator(".vertex-row"), "d");
    await reads(page.locator(".weight.cycle"), "8");
    const eigenvector = /eigenvector: (.*)/.exec(await region(page, "Verdict").innerText())[1].split(", ");
    assertShown(eigenvector, job.summary.cycleMean.eigenvector, 6);
    const potential = await server.potential(job.id);
    await eventually(async () => assert.deepEqual((await plotted(region(page, "Potential")))[1], potential));
  });

  test("an acyclic graph has no cycle mean", async (t) => {
    const job = await server.solve("open.mtx", matrixMarket(2, [[0, 1, 3]]), { task: "cycle-mean" });

    await reads(heading(await open(t, job)), "There is no cycle mean.");
  });

  test("the smallest weights can be balanced", async (t) => {
    const { page, job } = await runTyped(t, NAMED, (start) => start.getByLabel("Objective").selectOption("min"));
    const means = (await server.iterations(job.id)).map(({ mean }) => mean);

    await reads(claim(page), "Certified min-balanced");
    await eventually(async () => assert.deepEqual((await plotted(region(page, "Cycle means")))[1], means));
    await page.getByRole("checkbox", { name: TAG }).click();
    await reads(page.locator(".cut thead"), /Lightest arc out/);
    const [, , out, into] = await page.locator(".cut strong").allTextContents();
    assert.equal(out, into);
  });

  test("a norm's chart shows its residuals", async (t) => {
    const { page, job } = await runTyped(t, matrixMarket(30, randomEntries(30)), (start) =>
      start.getByLabel("Norm").fill("2"),
    );
    const residuals = (await server.iterations(job.id)).map(({ residual }) => residual);

    await reads(claim(page), "Balanced in the 2-norm");
    await eventually(async () => {
      const drawn = (await plotted(region(page, "Residual")))[1].map((height) => Math.exp(height).toPrecision(6));
      assertShown(drawn, residuals, 6);
    });
  });

  test("powers of two report the imbalance that remains", async (t) => {
    const { page, job } = await runTyped(t, "0 100\n3 0", (start) => start.getByLabel("Powers of two").check());

    await reads(claim(page), "Certified max-balanced, then rounded to powers of two");
    assertShown(
      [/factor of (\S+)/.exec(await region(page, "Verdict").innerText())[1]],
      [Math.exp(job.summary.imbalance)],
      4,
    );
    await reads(page.getByRole("group", { name: "Command line" }), / --power-of-two /);
  });

  test("Hungarian scaling shows the matched rows and a unit diagonal", async (t) => {
    const { page } = await runTyped(t, "1 100\n400 4", (start) => start.getByLabel("Hungarian scaling").check());

    await reads(claim(page), "Certified max-balanced, with a unit diagonal");
    await reads(page.locator(".after .row-labels"), "21");
    assert.deepEqual(await numbers(page, "before"), ["400", "4", "1", "100"]);
    assert.deepEqual(await numbers(page, "after"), ["1", "0.01", "0.01", "1"]);
  });
};

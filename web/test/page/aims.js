import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import {
  assertAccessibleInBothThemes,
  claim,
  eventually,
  open,
  press,
  reads,
  region,
  server,
  shownJobId,
} from "../support/browser.js";
import { NAMED, parseMatrixMarket } from "../support/inputs.js";

const cells = (csv) =>
  csv
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(","));
const sum = (values) => values.reduce((total, value) => total + Number(value), 0);

/** Each aim's example, its verdict, and a check that the downloaded file does what the verdict says. */
const CASES = [
  {
    aim: "Accurate eigenvalues",
    example: "Try springs",
    gain: /^The eigenvalues are the same, and the matrix's norm fell \S+ times, from 1.\d+e9 to \d+\.\d+\.$/,
    certified: "Certified mild scaling, then rounded to powers of two",
    check: (file) => assert.ok(parseMatrixMarket(file).every(([, , value]) => Math.abs(value) < 4)),
  },
  {
    aim: "A sparse solve",
    example: "Try 30 shuffled",
    gain: /^The diagonal has lost its zeros: each entry there now has size 1, and no other is above 0.5\.$/,
    certified: "Certified mild scaling, with a unit diagonal",
    check(file) {
      const large = parseMatrixMarket(file).filter(([, , value]) => Math.abs(value) > 0.51);
      assert.equal(large.length, 30);
      assert.ok(large.every(([row, column, value]) => row === column && Math.abs(value - 1) < 1e-12));
    },
  },
  {
    aim: "Equal account totals",
    example: "Try an island",
    gain: /^Each account's row and column totals now agree to within \S+e-\d+, where they were up to 30 apart\.$/,
    certified: "Balanced in signed totals",
    check(file) {
      const rows = cells(file)
        .slice(1)
        .map((row) => row.slice(1));
      assert.equal(rows.length, 5);
      rows.forEach((row, at) => assert.ok(Math.abs(sum(row) - sum(rows.map((other) => other[at]))) < 1e-4));
    },
  },
  {
    aim: "A clock schedule",
    example: "Try a chip",
    gain: "The worst slack between registers rose from -1 to 0.5.",
    certified: "Certified min-balanced",
    check: (file) =>
      assert.equal(
        Math.min(
          ...cells(file)
            .slice(1)
            .map(([, , slack]) => slack),
        ),
        0.5,
      ),
  },
  {
    aim: "A cycle time or bottleneck",
    example: "Try a bakery",
    gain: "The slowest cycle sets a cycle time of 10.",
    certified: "Certified maximum cycle ratio: 10",
    link: "Potential",
    check: (file) =>
      assert.deepEqual(
        cells(file)
          .map((row) => row.at(-1))
          .slice(1)
          .map(Number),
        [10, 10, 10, 10, 10],
      ),
  },
  {
    aim: "Max-balancing",
    example: "Try six hidden",
    gain: /^The largest entry off the diagonal fell \S+ times, from \S+ to \S+\.$/,
    certified: "Certified max-balanced",
    check: (file) => assert.ok(parseMatrixMarket(file).every(([, , value]) => Math.abs(value) <= 1000)),
  },
];

/** Waits until a control is disabled, and returns what describes it. */
async function reasonFor(page, label) {
  const control = page.getByLabel(label, { exact: true });
  await eventually(async () => assert.ok(await control.isDisabled()));
  return page.locator(`#${await control.getAttribute("id")}-reason`).textContent();
}

export default () => {
  for (const { aim, example, gain, certified, link = "Result", check } of CASES) {
    test(`an aim's example leads to its verdict and its download: ${aim}`, async (t) => {
      const page = await open(t);

      await press(page, example);

      await reads(region(page, "Verdict").getByRole("heading"), gain);
      await reads(claim(page), certified);
      await reads(page.locator(".job-header .hint"), new RegExp(`^${aim} · `));
      assert.deepEqual((await server.job(await shownJobId(page))).summary.warnings, []);
      if (link === "Result" && aim !== "Max-balancing") {
        await press(page, "Go to the downloads");
        await reads(page.locator(":focus"), "Result");
      }
      const started = page.waitForEvent("download");
      await region(page, "Downloads").getByRole("link", { name: link }).click();
      check(readFileSync(await (await started).path(), "utf8"));
      await assertAccessibleInBothThemes(page);
      await page.goBack();
      assert.ok(await page.getByRole("radio", { name: aim }).isChecked());
      await reads(region(page, "Preview").getByRole("status"), /^A (graph of|\d+ × \d+ matrix)/);
    });
  }

  test("an aim sets options that stay in view, and those in conflict are disabled with the reason", async (t) => {
    const page = await open(t);
    const radio = (name) => page.getByRole("radio", { name });

    await radio("A sparse solve").check();
    for (const label of ["Hungarian scaling", "Mild scaling"]) {
      assert.ok((await page.getByLabel(label).isVisible()) && (await page.getByLabel(label).isChecked()));
    }
    await page.getByText("More options").click();
    assert.match(await reasonFor(page, "Powers of two"), /^Not with “Hungarian scaling”: powers of two give no unit/);
    assert.match(await reasonFor(page, "Use transit times"), /a matrix has no transit times/);
    assert.match(await reasonFor(page, "Fixed vertices"), /^Not with “Hungarian scaling”/);
    assert.ok(await page.getByLabel("Objective").getByRole("option", { name: "Min" }).isDisabled());
    await assertAccessibleInBothThemes(page);

    await page.getByLabel("Hungarian scaling").uncheck();
    assert.ok(await radio("Accurate eigenvalues").isChecked());
    assert.ok(await page.getByLabel("Powers of two").isEnabled());

    await radio("Equal account totals").check();
    assert.match(await reasonFor(page, "Mild scaling"), /^Not with “Norm”/);
    await radio("Max-balancing").check();
    assert.equal(await reasonFor(page, "Signed totals"), "Needs “Norm” 1.");
    await page.getByLabel("type a matrix").fill(NAMED);
    assert.equal(await reasonFor(page, "Mild scaling"), "Only for a matrix, and the input is read as a graph.");
  });

  test("totals that cannot agree are not called a success", async (t) => {
    const job = await server.solve("sink.csv", ",a,b,c\na,0,9,5\nb,4,0,0\nc,0,0,0\n", { norm: "1", signed: "true" });
    const verdict = region(await open(t, job), "Verdict");

    await reads(verdict.getByRole("heading"), /^Some totals still differ/);
    assert.match(await verdict.getAttribute("class"), /doubtful/);
  });
};

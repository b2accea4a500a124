import assert from "node:assert/strict";
import { test } from "node:test";
import {
  assertAccessibleInBothThemes,
  claim,
  open,
  press,
  reads,
  region,
  server,
  shownJobId,
} from "../support/browser.js";
import { SMALL } from "../support/inputs.js";

export default () => {
  test("a stored input runs with another aim, and a link shows both runs' figures", async (t) => {
    const first = await server.solve("pair.txt", "0 100\n3 0\n", { method: "karp", powerOfTwo: "true" });
    const page = await open(t, first, { viewport: { width: 360, height: 740 } });
    const card = region(page, "Run again");
    await card.getByText("Run again with other options").click();
    assert.equal(await card.getByLabel("Method").inputValue(), "karp");
    assert.ok(await card.getByLabel("Powers of two").isChecked());
    await assertAccessibleInBothThemes(page);

    await card.getByLabel("Aim").selectOption("A sparse solve");
    const [request] = await Promise.all([page.waitForRequest(/v1\/jobs\?/), press(card, "Run")]);
    await reads(claim(page), "Certified mild scaling, with a unit diagonal");
    await page.reload();

    assert.equal(new URL(request.url()).searchParams.get("source"), first.id);
    assert.equal(await server.file(await shownJobId(page), "input"), "0 100\n3 0\n");
    const row = (term) => region(page, "Beside the earlier run").getByRole("row", { name: new RegExp(`^${term} `) });
    await reads(row("Aim"), "AimAccurate eigenvaluesA sparse solve");
    await reads(row("Options"), "OptionsMethod: karp; Powers of twoRead as: matrix; Hungarian scaling; Mild scaling");
    await reads(row("Diagonal"), "Diagonal–all 0 → all 1");
    await assertAccessibleInBothThemes(page);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
  });

  test("a failed job is mended by other options, and a deleted one cannot be compared", async (t) => {
    const failed = await server.ended((await server.submit("small.mtx", SMALL, { as: "graph", mild: "true" })).id);
    const page = await open(t, failed, { expected: /status of 404/ });
    await page.getByText("Run again with other options").click();
    await press(region(page, "Run again"), "Run");
    await reads(region(page, "Run again").getByRole("alert"), /“Mild scaling” scales a matrix's entries/);

    await page.getByLabel("Mild scaling").uncheck();
    await press(region(page, "Run again"), "Run");
    await reads(claim(page), "Certified max-balanced");
    await server.fetch(`jobs/${failed.id}`, { method: "DELETE" });
    await page.reload();

    await reads(region(page, "Beside the earlier run"), /cannot be shown.*deleted/);
  });
};

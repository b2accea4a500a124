import assert from "node:assert/strict";
import { test } from "node:test";
import { assertShown, eventually, open, press, reads, region, server } from "../support/browser.js";
import { matrixMarket, NAMED, parseMatrixMarket, randomEntries, TAG } from "../support/inputs.js";

const weights = (card, role = "") => card.locator(`.weight${role}`).allTextContents();

export default () => {
  test("each step shows the engine's cycle and mean, and the last its result", async (t) => {
    const input = randomEntries(9);
    const job = await server.solve("nine.mtx", matrixMarket(9, input));
    const result = parseMatrixMarket(await server.file(job.id, "result.mtx"));
    const byPosition = (entries) => entries.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]).map((entry) => entry[2]);
    const card = region(await open(t, job), "Step by step");
    const story = card.locator(".story");

    await reads(story, /^The input/);
    assertShown(await weights(card), byPosition(input), 4);
    for (const { sequence, mean, tails, clusters } of await server.iterations(job.id)) {
      await press(card, "Next");
      await reads(story, new RegExp(`^Iteration ${sequence}: this cycle of ${tails.length} arcs has the largest`));
      assertShown([/mean, (\S+)\.$/.exec(await story.textContent())[1]], [Math.exp(mean)], 6);
      const found = await weights(card, ".cycle");
      assert.ok(Math.abs(found.reduce((sum, text) => sum + Math.log(text), 0) / tails.length - mean) < 1e-3);

      await press(card, "Next");
      await reads(story, new RegExp(`contracted, which leaves ${clusters} cluster`));
      assertShown(
        await weights(card, ".cycle"),
        tails.map(() => Math.exp(mean)),
        4,
      );
    }
    await press(card, "Next");
    await reads(story, "The result.");
    assertShown(await weights(card), byPosition(result), 4);
  });

  test("it plays to the end, and a reload shows the same step", async (t) => {
    const page = await open(t, await server.solve("named.csv", NAMED));
    const card = region(page, "Step by step");
    await card.getByRole("slider").fill("5");

    await press(card, "Play");
    await reads(card.locator(".story"), "The result.");
    await card.getByRole("button", { name: "Play" }).waitFor();
    await press(card, "Back");
    await page.reload();

    await reads(
      card.locator(".story"),
      "Iteration 3: this cycle is levelled to 2.5 and contracted, which leaves 1 cluster.",
    );
  });

  test("a cut chosen by mouse and keyboard shows its heaviest arcs, before and after", async (t) => {
    const page = await open(t, await server.solve("named.csv", NAMED));
    const card = region(page, "Step by step");
    const cells = ["0 b → c", `5 c → ${TAG}`, "4 b → c", `4 c → ${TAG}`];

    await card.getByRole("checkbox", { name: TAG }).click();
    await card.getByRole("checkbox", { name: "b", exact: true }).press("Space");

    assert.deepEqual(await card.getByRole("cell").allTextContents(), cells);
    assert.deepEqual([await weights(card, ".out"), await weights(card, ".in")], [["0"], ["5"]]);
    await page.reload();
    await eventually(async () => assert.deepEqual(await card.getByRole("cell").allTextContents(), cells));
    await press(card, "Clear the cut");
    assert.equal(await card.getByRole("checkbox", { checked: true }).count(), 0);
  });

  test("a drawing that loses its room, as when the page is left, waits for it to come back", async (t) => {
    const page = await open(t, await server.solve("named.csv", NAMED));
    const drawing = page.getByRole("group", { name: "Vertices of the cut" });
    const box = await drawing.getAttribute("viewBox");

    const whileHidden = await page.evaluate(async () => {
      document.querySelector("main").style.display = "none";
      for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
      document.querySelector("main").style.display = "";
      return document.querySelector(".graph svg").getAttribute("viewBox");
    });

    assert.equal(whileHidden, box);
    assert.equal(await drawing.getByRole("checkbox").count(), 4);
  });
};

import assert from "node:assert/strict";
import { randomUUID } from "node:crypto";
import { test } from "node:test";
import {
  assertAccessibleInBothThemes,
  eventually,
  open,
  press,
  reads,
  region,
  server,
  shownJobId,
} from "../support/browser.js";
import { SMALL, TAG, upload } from "../support/inputs.js";

const ROADS = `from,to,km,minutes,lanes\n${TAG},b,2.5,4,1\nb,${TAG},1.5,8,3\n`;

const preview = (page) => region(page, "Preview");
const choose = (page, name, content) => page.locator("input[type=file]").setInputFiles(upload(name, content));
const shownJob = async (page) => server.ended(await shownJobId(page));

function hasCells(page, role, texts) {
  const cells = preview(page).locator(`tbody [data-role=${role}]`);
  return eventually(async () => assert.deepEqual(await cells.allTextContents(), texts));
}

/** Opens the start page, with a list that grows by each request that carries the file. */
async function openCounting(t, options) {
  const page = await open(t, undefined, { expected: /status of 40[04]/, ...options });
  const uploads = [];
  page.on(
    "request",
    (request) => request.method() === "POST" && !request.url().includes("source=") && uploads.push(request),
  );
  return { page, uploads };
}

export default () => {
  test("a table's cells are coloured by role, and one click runs it without a second upload", async (t) => {
    const { page, uploads } = await openCounting(t);

    await choose(page, "moves.csv", "Moves,,,\n,north,south,Total\nnorth,,90,90\nsouth,10,2,12\nTotal,10,92,102\n");

    await reads(preview(page).getByRole("status"), "A 2 × 2 matrix with 4 entries");
    await hasCells(page, "data", ["", "90", "10", "2"]);
    await hasCells(page, "names", ["north", "south"]);
    await hasCells(page, "totals", ["90", "12", "Total", "10", "92", "102"]);
    const colours = await preview(page)
      .locator(".role")
      .evaluateAll((keys) => keys.map((key) => getComputedStyle(key).backgroundColor));
    assert.equal(new Set(colours).size, 5);
    await assertAccessibleInBothThemes(page);
    await press(page, "Run");
    assert.equal((await shownJob(page)).summary.after.largest.toPrecision(6), "30.0000");
    assert.equal(uploads.length, 1);
  });

  test("a question is answered and columns are picked in the preview, after one upload", async (t) => {
    const { page, uploads } = await openCounting(t, { viewport: { width: 360, height: 740 } });
    await page.getByRole("radio", { name: "A cycle time" }).check();
    await choose(page, "roads.csv", ROADS);
    const question = preview(page).getByRole("group", { name: "Which holds the weights?" });
    await reads(preview(page).getByRole("status"), "A graph of 2 vertices and 2 arcs, if the answer is “km”");
    await press(page, "Run");
    await reads(region(page, "Input").getByRole("alert"), "First answer the question in the preview.");
    await assertAccessibleInBothThemes(page);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);

    await question.getByRole("button", { name: "minutes" }).click();
    await hasCells(page, "weights", ["4", "8"]);
    await page.getByLabel("Role of column E").selectOption("Transit time");
    await hasCells(page, "transits", ["1", "3"]);
    await page.getByLabel("Role of column B").selectOption("From");
    await hasCells(page, "heads", [TAG, "b"]);
    await press(page, "Run");

    const { name, options, summary } = await shownJob(page);
    assert.deepEqual([name, options.from, options.to, options.weight], ["roads.csv", "to", "from", "minutes"]);
    assert.equal(summary.cycleRatio.ratio, 3);
    assert.equal(uploads.length, 1);
  });

  test("answers do not outlast their file, and a format without cells shows its first entries", async (t) => {
    const { page } = await openCounting(t);
    await choose(page, "marks.tsv", "0\t1,234\n4,936\t0\n");
    await press(page, "Decimal mark: comma");
    await reads(preview(page).getByRole("status"), "A 2 × 2 matrix with 4 entries");

    await choose(page, "small.mtx", SMALL);

    await hasCells(page, "weights", ["256", "-1", "0.125", "8", "64", "2"]);
    await press(page, "Run");
    assert.equal((await shownJob(page)).options.decimal, "");
  });

  test("typed input gets its question in the preview too", async (t) => {
    const { page } = await openCounting(t);
    await page.getByLabel("type a matrix").fill("0\t1,234\n4,936\t0\n");
    await press(page, "Run");

    await press(page, "Decimal mark: comma");
    await press(page, "Run");

    assert.equal((await shownJob(page)).summary.before.largest, 4.936);
  });

  test("a file that the server has let go is sent again", async (t) => {
    const { page, uploads } = await openCounting(t);
    await choose(page, "small.mtx", SMALL);
    await reads(preview(page).getByRole("status"), /^A 4 × 4/);
    for (let other = 0; other < 16; other++) {
      await server.fetch(`inspections?keep=${randomUUID()}`, { method: "POST", body: SMALL });
    }

    await press(page, "Run");

    assert.equal(await server.file((await shownJob(page)).id, "input"), SMALL);
    assert.equal(uploads.length, 2);
  });

  test("a circuit with transit times is offered a schedule by its delays", async (t) => {
    const page = await open(t);
    await page.getByRole("radio", { name: "A clock schedule" }).check();
    await choose(page, "chip.d", "p sp 2 2\na 1 2 7 1\na 2 1 1 3\n");

    await press(preview(page), "Schedule by delays");
    await press(page, "Run");

    await reads(region(page, "Verdict").getByRole("heading"), /allow a period of 2\.$/);
  });
};

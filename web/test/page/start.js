import assert from "node:assert/strict";
import { utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { claim, eventually, open, press, reads, region, server, shownJobId } from "../support/browser.js";
import { SMALL, submitSlowJob, TAG, upload } from "../support/inputs.js";
import { temporaryFolder } from "../support/server.js";

const typed = (page) => page.getByLabel("type a matrix");
const refusal = (page) => region(page, "Input").getByRole("alert");
const shownJob = async (page) => server.ended(await shownJobId(page));

export default () => {
  test("each small example runs to a certified answer", async (t) => {
    const page = await open(t);
    const examples = { Tiny: [4, 1], "Try six hidden": [48, 1], Reducible: [7, 3], "Named graph": [8, 1] };
    for (const [title, sizes] of Object.entries(examples)) {
      await press(page, title);
      await reads(claim(page), "Certified max-balanced");
      const { summary } = await shownJob(page);
      assert.deepEqual([summary.vertices, summary.strongComponents], sizes);
      await page.goBack();
    }
  });

  test("a picked file shows its upload, and runs again with other options", async (t) => {
    const page = await open(t);
    const network = await page.context().newCDPSession(page);
    const limit = (uploadThroughput) =>
      network.send("Network.emulateNetworkConditions", {
        offline: false,
        latency: 0,
        downloadThroughput: -1,
        uploadThroughput,
      });
    await network.send("Network.enable");
    await limit(20_000);
    const chooser = page.waitForEvent("filechooser");
    await press(page, "Choose a file");
    await (await chooser).setFiles(upload("padded.mtx", SMALL.replace("\n", "\n% padding".repeat(400_000) + "\n")));

    const bar = page.getByRole("progressbar", { name: "Progress of the upload" });
    await eventually(async () => assert.ok(await bar.evaluate(({ value }) => value > 0 && value < 1)));
    await reads(region(page, "Preview").getByRole("status"), "Uploading");
    await press(page, "Stop");
    await limit(-1);
    await page.getByText("More options").click();
    await page.getByLabel("Method").selectOption("Karp");
    await page.getByLabel("Reducible input").selectOption("Bound");
    await reads(page.locator("summary").first(), "More options Reducible input");
    await press(page, "Run");

    const { name, options } = await shownJob(page);
    assert.deepEqual([name, options.method, options.reducible], ["padded.mtx", "METHOD_KARP", "REDUCIBLE_BOUND"]);
  });

  test("a file can be dropped anywhere", async (t) => {
    const page = await open(t);
    const dataTransfer = await page.evaluateHandle((content) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([content], "dropped.mtx"));
      return transfer;
    }, SMALL);

    await page.locator("h1").dispatchEvent("drop", { dataTransfer });
    await press(page, "Run");

    assert.equal(await server.file((await shownJob(page)).id, "input"), SMALL);
  });

  test("cells pasted from a spreadsheet keep their names, and a literal is read too", async (t) => {
    const page = await open(t, undefined, { permissions: ["clipboard-read", "clipboard-write"] });
    await page.evaluate(() => navigator.clipboard.writeText("\tfarms\tmills\r\nfarms\t\t900\r\nmills\t4\t\r\n"));
    await typed(page).press("ControlOrMeta+v");
    await press(page, "Run");
    await reads(page.locator(".cycle-paths"), /^(farms → mills → farms|mills → farms → mills)$/);
    await reads(region(page, "Verdict"), /900 → 60/);

    await page.goBack();
    await typed(page).fill("[0 50; 2 0]");
    await typed(page).press("Control+Enter");
    await reads(region(page, "Verdict"), /50 → 10/);
  });

  test("an error stands beside the input, names the place and keeps what was typed", async (t) => {
    const page = await open(t, undefined, { expected: /status of 400/ });
    await press(page, "Run");
    await reads(refusal(page), /no input yet/);

    const text = SMALL.replace("0.125", "NaN");
    await typed(page).fill(text);
    await press(page, "Run");
    await reads(refusal(page), /line 5.*NaN/i);
    assert.equal(await typed(page).inputValue(), text);

    await page.getByText("More options").click();
    await page.getByLabel("Epsilon").fill("tiny");
    await press(page, "Run");
    await reads(refusal(page), /“Epsilon” is 'tiny'/);
  });

  test("a file that was mended after its refusal must be chosen again", async (t) => {
    const path = join(temporaryFolder(), "mended.mtx");
    writeFileSync(path, SMALL.replace("0.125", "NaN"));
    utimesSync(path, 1e9, 1e9);
    const page = await open(t, undefined, { expected: /ERR_UPLOAD_FILE_CHANGED|status of 400/ });
    await page.locator("input[type=file]").setInputFiles(path);
    await reads(region(page, "Preview").getByRole("alert"), /NaN/);

    writeFileSync(path, SMALL);
    await press(page, "Run");
    await reads(refusal(page), /choose it again/);
    await page.locator("input[type=file]").setInputFiles(path);
    await press(page, "Run");

    assert.equal((await shownJob(page)).state, "JOB_STATE_SUCCEEDED");
  });

  test("the list shows state and progress, and cancels and deletes", async (t) => {
    const job = await submitSlowJob(server, TAG);
    const page = await open(t);
    const row = region(page, "Jobs").getByRole("listitem").filter({ hasText: TAG });
    await reads(row.locator(".stage"), "Solving");
    await eventually(async () => assert.ok(await row.getByRole("progressbar").evaluate(({ value }) => value > 0)));

    await press(row, "Cancel");
    await reads(row.locator(".stage"), "Cancelled");
    assert.equal((await server.job(job.id)).state, "JOB_STATE_CANCELLED");

    page.once("dialog", (dialog) => dialog.accept());
    await press(row, "Delete");
    await row.waitFor({ state: "detached" });
    await assert.rejects(server.job(job.id), /NOT_FOUND/);
  });

  test("the list gives each job's aim and outcome, and its filter stays in the address", async (t) => {
    await server.ended((await server.submit("broken.mtx", SMALL.replace("0.125", "NaN"))).id);
    await server.solve("slack.csv", "from,to,slack\na,b,-2\nb,a,6\n", { objective: "min" });
    const page = await open(t);
    const rows = region(page, "Jobs").getByRole("listitem");
    await reads(rows.first(), /^slack.csvThe worst slack between registers rose from -2 to 2.A clock schedule · /);

    await page.getByLabel("Show jobs").selectOption("Failed");
    await reads(rows.first(), /^broken.mtx.*NaN.*Max-balancing/);
    await page.reload();

    await reads(rows.first(), /^broken.mtx/);
    assert.deepEqual([...new Set(await rows.locator(".stage").allTextContents())], ["Failed"]);
  });

  test("the list turns to older jobs", async (t) => {
    for (let number = 0; number <= 20; number++) await server.solve(`batch-${number}`, SMALL);
    const page = await open(t);
    const first = region(page, "Jobs").getByRole("link").first();

    await press(page, "Older");
    await reads(first, "batch-0");
    await press(page, "Newer");
    await reads(first, "batch-20");
  });
};

import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import { open, press, reads, region, server } from "../support/browser.js";
import { matrixMarket, NAMED, SMALL } from "../support/inputs.js";
import { ROOT, temporaryFolder } from "../support/server.js";

const run = promisify(execFile);

/** Chromium silently drops a page's downloads beyond ten a second. */
const DOWNLOAD_GAP_MS = 120;

async function assertDownloads(page, job, label, file, savedAs) {
  await sleep(DOWNLOAD_GAP_MS);
  const started = page.waitForEvent("download");
  await region(page, "Downloads").getByRole("link", { name: label }).click();
  const download = await started;
  const served = await (await server.fetch(`jobs/${job.id}/files/${file}`)).arrayBuffer();
  assert.deepEqual(readFileSync(await download.path()), Buffer.from(served));
  assert.equal(download.suggestedFilename(), savedAs);
}

export default () => {
  test("every file downloads, and the result in every format", async (t) => {
    const job = await server.solve("small.mtx", SMALL);
    const page = await open(t, job);
    const format = region(page, "Downloads").getByRole("combobox");

    await assertDownloads(page, job, "Potential", "potential.csv", "small-potential.csv");
    await assertDownloads(page, job, "Events", "events.jsonl", "small-events.jsonl");
    await assertDownloads(page, job, "Summary", "summary.json", "small-summary.json");
    await assertDownloads(page, job, "Input", "input", "small.mtx");
    assert.equal(await format.inputValue(), "mtx");
    for (const extension of await format.locator("option").evaluateAll((all) => all.map(({ value }) => value))) {
      await format.selectOption(extension);
      await assertDownloads(page, job, "Result", `result.${extension}`, `small-result.${extension}`);
    }
  });

  test("a format that cannot hold the result says why", async (t) => {
    const complex = matrixMarket(2, [
      [0, 1, "3 4"],
      [1, 0, "0 1"],
    ]).replace("real", "complex");
    const card = region(
      await open(t, await server.solve("complex.mtx", complex), { expected: /status of 400/ }),
      "Downloads",
    );

    await card.getByRole("combobox").selectOption("d");
    await card.getByRole("link", { name: "Result" }).click();

    await reads(card.getByRole("alert"), /complex/);
  });

  test("the command line and the Python call repeat the job, whatever its name", async (t) => {
    const name = `-it's "odd" $HOME`;
    const job = await server.solve(`${name}.csv`, NAMED, {
      objective: "min",
      as: "graph",
      epsilon: "-1",
      decimal: "point",
    });
    const page = await open(t, job, { permissions: ["clipboard-read", "clipboard-write"] });
    const copied = async (title) => {
      await press(page, `Copy: ${title}`);
      await reads(page.locator(".snippet", { hasText: title }).getByRole("status"), "Copied");
      return page.evaluate(() => navigator.clipboard.readText());
    };
    const cwd = temporaryFolder();
    writeFileSync(join(cwd, `${name}.csv`), NAMED);
    symlinkSync(join(ROOT, "maxbalance"), join(cwd, "maxbalance"));
    const output = join(cwd, `${name}-result.csv`);
    const wanted = await server.file(job.id, "result.csv");

    await run("sh", ["-c", await copied("Command line")], { cwd });
    assert.equal(readFileSync(output, "utf8"), wanted);
    rmSync(output);

    const script = `${await copied("Python")}\nprint(result.potential.tolist())`;
    const env = { ...process.env, PYTHONPATH: join(ROOT, "python/src") };
    const { stdout } = await run("/usr/bin/python3", ["-Bc", script], { cwd, env });
    assert.equal(readFileSync(output, "utf8"), wanted);
    assert.deepEqual(JSON.parse(stdout.trim().split("\n").at(-1)), await server.potential(job.id));
  });
};

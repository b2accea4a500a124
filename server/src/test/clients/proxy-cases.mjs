// The page and an HTML form in Chromium, behind a proxy. ProxyIT starts the proxy and the server.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { launchChromium, press, reads, region } from "../../../../web/test/support/browser.js";

const url = process.env.PUBLIC_URL;
const browser = await launchChromium(
  `--host-resolver-rules=MAP ${new URL(url).hostname} 127.0.0.1`,
  "--no-proxy-server",
);
after(() => browser.close());
const context = await browser.newContext({ ignoreHTTPSErrors: true });
context.setDefaultTimeout(120_000);
const page = await context.newPage();

test("the page signs in, submits and watches", async () => {
  const frames = [];
  page.on("websocket", (socket) => socket.on("framereceived", ({ payload }) => frames.push(JSON.parse(payload))));
  await page.goto(url);
  await page.getByRole("dialog").getByLabel("Token").fill(process.env.TOKEN);
  await page.keyboard.press("Enter");
  await press(page, "Tiny");
  await reads(region(page, "Cycle means").locator(".readout"), /^Iteration 3 of 3/);
  const sequences = frames.flatMap((frame) => frame.iterations ?? []).map((iteration) => iteration.sequence);
  assert.deepEqual(new Set(sequences), new Set([1, 2, 3]));
});

test("an HTML form uploads its file and its options", async () => {
  await page.route(`${url}/form`, (route) =>
    route.fulfill({
      contentType: "text/html",
      body: `<form method="post" action="/v1/jobs?wait=120" enctype="multipart/form-data">
        <input type="file" name="file"> <input name="norm"> <input type="checkbox" name="powerOfTwo" checked>
        <button>Send</button></form>`,
    }),
  );
  await page.goto(`${url}/form`);
  const file = join(process.env.EXAMPLES, "trade.csv");
  await page.locator("[type=file]").setInputFiles(file);
  const answer = page.waitForResponse(/v1\/jobs/);
  await press(page, "Send");

  const job = await (await answer).json();
  assert.deepEqual([job.name, job.state, job.options.powerOfTwo], ["trade.csv", "JOB_STATE_SUCCEEDED", true]);
  assert.deepEqual(readFileSync(`data/jobs/${job.id}/input`), readFileSync(file));
});

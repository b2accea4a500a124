import assert from "node:assert/strict";
import { randomInt } from "node:crypto";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { test } from "node:test";
import { assertAccessible, eventually, open, ownServer, press, reads, region } from "../support/browser.js";
import { submitSlowJob } from "../support/inputs.js";
import { temporaryFolder } from "../support/server.js";

// A cluster's ports must be below those that the system gives to outgoing connections.
async function freeAddresses(count) {
  const addresses = new Set();
  while (addresses.size < count) {
    const port = randomInt(10_000, 32_768);
    const socket = createServer().listen(port, "127.0.0.1");
    try {
      await once(socket, "listening");
      await once(socket.close(), "close");
      addresses.add(`127.0.0.1:${port}`);
    } catch (error) {
      assert.equal(error.code, "EADDRINUSE");
    }
  }
  return [...addresses];
}

export default () => {
  test("the token is asked for once, and lives on only as a cookie that scripts cannot read", async (t) => {
    const token = "a-token-for-this-test-alone";
    const tokenFile = join(temporaryFolder(), "token");
    writeFileSync(tokenFile, `${token}\n`);
    const on = await ownServer(t).start("--token-file", tokenFile);
    const page = await open(t, undefined, { on, expected: /status of 401/ });
    page.on("request", (request) => assert.ok(!request.url().includes(token)));
    const dialog = page.getByRole("dialog");

    await dialog.getByLabel("Token").fill("wrong");
    await press(dialog, "Sign in");
    await reads(dialog.getByRole("alert"), "That is not this server's token.");
    await assertAccessible(page);
    await dialog.getByLabel("Token").fill(token);
    await page.keyboard.press("Enter");
    await press(page, "Tiny");
    await region(page, "Verdict").waitFor();
    await page.reload();

    await reads(page.locator(".before .numbers span").first(), "256");
    await reads(region(page, "Cycle means").locator(".readout"), /^Iteration 3 of 3/);
    assert.equal(await dialog.count(), 0);
    assert.deepEqual(await page.evaluate(() => [document.cookie, localStorage.length, sessionStorage.length]), [
      "",
      0,
      0,
    ]);
  });

  test("a cluster shows its members, and which of them runs a job", async (t) => {
    const addresses = await freeAddresses(2);
    const dataDir = temporaryFolder();
    const [front] = await Promise.all(
      addresses.map((address, workers) =>
        ownServer(t, dataDir).start(
          "--workers",
          String(workers),
          "--cluster-bind",
          address,
          "--cluster-members",
          addresses.join(","),
        ),
      ),
    );
    await submitSlowJob(front, "shared.mtx");
    const page = await open(t, undefined, { on: front });

    const members = region(page, "Cluster").getByRole("rowheader");
    const expected = [`${addresses[0]} (this server)`, addresses[1]].sort();
    await eventually(async () => assert.deepEqual(await members.allTextContents(), expected));
    await reads(region(page, "Jobs").getByRole("listitem"), new RegExp(`on ${addresses[1]}Solving`));
    await page.getByRole("link", { name: "shared.mtx" }).click();
    await reads(page.locator(".job-header"), new RegExp(`on ${addresses[1]}`));
  });
};

import assert from "node:assert/strict";
import { test } from "node:test";
import { assertAccessible, eventually, open, press, reads, region, server } from "../support/browser.js";
import { matrixMarket, NAMED, randomEntries } from "../support/inputs.js";

const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };

function assertFits(page) {
  return eventually(async () =>
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), page.viewportSize().width),
  );
}

export default () => {
  for (const [title, look] of [
    ["light", { colorScheme: "light" }],
    ["dark on a phone", { colorScheme: "dark", ...PHONE }],
  ]) {
    test(`axe-core finds nothing, and nothing sticks out: ${title}`, async (t) => {
      const page = await open(t, await server.solve(`${"long".repeat(30)}.csv`, NAMED), look);
      await page.getByRole("checkbox", { name: "c", exact: true }).click();
      await page.locator(".legend").waitFor();
      await assertAccessible(page);
      await assertFits(page);

      await page.getByRole("link", { name: "New job" }).click();
      for (const group of ["More options", "How to read"]) await page.getByText(group).click();
      await press(page, "Run");
      await region(page, "Jobs").getByRole("listitem").first().waitFor();
      await assertAccessible(page);
      await assertFits(page);
    });
  }

  test("on a phone a drawing of sixty vertices fits, and a tap reads a cell", async (t) => {
    const page = await open(t, await server.solve("sixty.mtx", matrixMarket(60, randomEntries(60))), PHONE);
    await page.getByRole("checkbox", { name: "60", exact: true }).tap();
    await page.locator(".legend").waitFor();

    await page.locator(".after .map").tap();

    await reads(region(page, "Before and after").locator(".readout"), /^Row 3[01], column 3[01]: /);
    await assertFits(page);
  });

  test("the keyboard alone gets from the start to a cycle", async (t) => {
    const page = await open(t);
    const tabTo = async (target) => {
      await target.waitFor();
      for (let presses = 0; presses < 16; presses++) {
        await page.keyboard.press("Tab");
        if (await target.evaluate((element) => element === document.activeElement)) return;
      }
      assert.fail("Tab does not reach it");
    };

    await tabTo(page.getByRole("button", { name: "Tiny" }).first());
    await page.keyboard.press("Enter");
    await reads(region(page, "Cycle means").locator(".readout"), /^Iteration 3 of 3/);
    await tabTo(page.getByLabel("Cycle of iteration"));
    await page.keyboard.press("ArrowUp");

    await reads(page.locator(".cycle-picker"), /\(exp: 4\); 2 arcs/);
  });
};

/** Chromium, and pages in it that fail their test on a console error or a request to any other server. */
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import axe from "axe-core";
import { chromium } from "playwright-core";
import { Server } from "./server.js";

/** Only a failing test waits this long, so it can be generous to a busy machine. */
const PATIENCE_MS = Number(process.env.PATIENCE_MS ?? 120_000);

const QUIET_FLAGS = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-quic",
  "--disable-gpu",
  "--no-first-run",
];

export function launchChromium(...flags) {
  const onPath = ["chromium", "chromium-browser", "google-chrome"].flatMap((name) =>
    process.env.PATH.split(delimiter).map((folder) => join(folder, name)),
  );
  const executablePath = process.env.CHROMIUM ?? onPath.find(existsSync);
  assert.ok(executablePath, "Install Chromium, or set CHROMIUM to a browser's path.");
  return chromium.launch({ executablePath, args: [...QUIET_FLAGS, ...flags] });
}

/** Runs in the browser: hangs each uPlot on its element, so that tests can read what is drawn. */
function exposePlots() {
  let exposing;
  Object.defineProperty(window, "uPlot", {
    get: () => exposing,
    set(library) {
      exposing = new Proxy(library, {
        construct: (Plot, [options, data, root]) => (root.plot = new Plot(options, data, root)),
      });
    },
  });
}

/** The server that tests share unless they need one to themselves. */
export const server = new Server();
let browser;

export async function startShared() {
  [browser] = await Promise.all([launchChromium(), server.start()]);
}

export async function stopShared() {
  await Promise.all([browser?.close(), server.kill()]);
}

/** A server for one test alone. */
export function ownServer(t, dataDir) {
  const own = new Server(dataDir);
  t.after(async () => {
    // The pages go first, or they would report the lost connection.
    await Promise.all(browser.contexts().map((context) => context.close()));
    await own.kill();
  });
  return own;
}

/** Opens a job, or without one the start page. `expected` matches the network errors that the test provokes. */
export async function open(t, job, { on = server, expected, ...contextOptions } = {}) {
  const context = await browser.newContext({ viewport: { width: 1280, height: 900 }, ...contextOptions });
  context.setDefaultTimeout(PATIENCE_MS);
  await context.addInitScript(exposePlots);
  const page = await context.newPage();
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.stack));
  page.on("console", (line) => {
    // The page cannot know that a job has just stopped when it asks for a tile or for names.
    const late = /\/views\/(tile|labels)/.test(line.location().url) && /status of 409/.test(line.text());
    if (line.type() === "error" && !late && !expected?.test(line.text())) faults.push(line.text());
  });
  page.on("request", (request) => request.url().startsWith(on.url) || faults.push(request.url()));
  t.after(async () => {
    await context.close();
    assert.deepEqual(faults, []);
  });
  await page.goto(`${on.url}/${job ? `#/jobs/${job.id}` : ""}`);
  return page;
}

/** Repeats a check until it passes, since the page draws some time after it is asked to. */
export async function eventually(check) {
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    try {
      return await check();
    } catch (failure) {
      if (Date.now() > deadline) throw failure;
      await sleep(30);
    }
  }
}

/** Waits until an element's text is or matches what is expected. */
export function reads(locator, expected) {
  const compare = expected instanceof RegExp ? assert.match : assert.equal;
  return eventually(async () => compare(await locator.textContent(), expected));
}

export function region(page, name) {
  return page.getByRole("region", { name, exact: true });
}

/** What the verdict says was certified. */
export function claim(page) {
  return region(page, "Verdict").locator(".claim");
}

/** Clicks the button whose name starts so. Matching elsewhere would also find "Delete" buttons by their jobs' names. */
export function press(scope, start) {
  return scope.getByRole("button", { name: new RegExp(`^${start}`) }).click();
}

/** The series that a card's plot has drawn, x first. */
export function plotted(card) {
  return card.locator(".plot").evaluate((root) => root.plot.data);
}

/** The id of the job that the page has gone to. */
export async function shownJobId(page) {
  await page.waitForURL(/#\/jobs\//);
  return /#\/jobs\/([^?]+)/.exec(page.url())[1];
}

export async function assertAccessible(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ["violations"] }));
  assert.deepEqual(
    violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
    [],
  );
}

/** Runs axe-core in both themes. */
export async function assertAccessibleInBothThemes(page) {
  for (const colorScheme of ["dark", "light"]) {
    await page.emulateMedia({ colorScheme });
    await assertAccessible(page);
  }
}

/** Where on the screen a card's plot draws an x. */
export async function screenPoint(card, x) {
  const area = card.locator(".u-over");
  await area.scrollIntoViewIfNeeded();
  const box = await area.boundingBox();
  const offset = await card.locator(".plot").evaluate((root, value) => root.plot.valToPos(value, "x"), x);
  return [box.x + offset, box.y + box.height / 2];
}

/** Compares a text's numbers with the engine's, to the digits that are shown. */
export function assertShown(texts, values, digits) {
  assert.deepEqual(
    texts.map(Number),
    values.map((value) => Number(value.toPrecision(digits))),
  );
}

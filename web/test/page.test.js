/** The page in Chromium against the real server. One process runs all parts, so that they share both. */
import { after, before, describe } from "node:test";
import { startShared, stopShared } from "./support/browser.js";

const PARTS = [
  "start",
  "aims",
  "preview",
  "again",
  "chart",
  "maps",
  "gain",
  "walkthrough",
  "files",
  "tasks",
  "advice",
  "ratios",
  "looks",
  "live",
  "servers",
  "large",
];
const suites = await Promise.all(PARTS.map((part) => import(`./page/${part}.js`)));

describe("the page", () => {
  before(startShared);
  after(stopShared);
  PARTS.forEach((part, index) => describe(part, suites[index].default));
});

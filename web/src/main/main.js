/** Shows the start page or a job, as the address says. */
import { addressedJob } from "./address.js";
import { explain, getDescription } from "./api.js";
import { define } from "./definitions.js";
import { element, fill } from "./dom.js";
import { showJob } from "./job/job-page.js";
import { StartPage } from "./start/start-page.js";

const main = /** @type {HTMLElement} */ (document.querySelector("main"));
try {
  define(await getDescription());
} catch (failure) {
  fill(main, element("h1", {}, "This page cannot be shown"), element("p", {}, explain(failure)));
  throw failure;
}

// The start page outlives a visit to a job, so that coming back finds the same input and options.
const start = new StartPage();
let visit = new AbortController();

function route() {
  visit.abort();
  visit = new AbortController();
  fill(main);
  const id = addressedJob();
  if (id === undefined) start.show(main, visit.signal);
  else showJob(main, id, visit.signal);
}

addEventListener("hashchange", () => {
  route();
  scrollTo(0, 0);
  main.querySelector("h1")?.focus();
});
route();

/** The server's jobs, newest first, and in a cluster its members. Rows are updated in place, so focus stays put. */
import { jobAddress, recall, remember } from "../address.js";
import { aimTitle } from "../aims.js";
import { cancelJob, deleteJob, explain, listJobs, listMembers } from "../api.js";
import { inPageWords } from "../definitions.js";
import { button, card, element, errorBox, fill, hint, setText, table, toolbar } from "../dom.js";
import { gainOf } from "../job/gain.js";
import { showStage } from "../job/job-header.js";
import { hasEnded, hasSucceeded, nameOf } from "../messages.js";
import { count, counted, figure } from "../numbers.js";
import { coalesced, pause } from "../timing.js";

/** @import { Job, Member } from "../messages.js" */

const PAGE_SIZE = 20;
const POLL_MS = 1000;
const STATES = ["Queued", "Running", "Succeeded", "Failed", "Cancelled"];

class JobRow {
  #size = element("span", { className: "hint" });
  #outcome = element("span", { className: "outcome" });
  #stage = element("span", { className: "stage" });
  #bar = element("progress", { ariaLabel: "Progress" });

  /**
   * @param {Job} job
   * @param {(action: Promise<unknown>) => void} follow
   */
  constructor(job, follow) {
    const name = nameOf(job);
    this.cancel = button("Cancel", () => follow(cancelJob(job.id)), { ariaLabel: `Cancel ${name}` });
    const remove = () => confirm(`Delete ${name} with its results?`) && follow(deleteJob(job.id));
    this.root = element(
      "li",
      {},
      element("div", {}, element("a", { href: jobAddress(job.id) }, name), this.#outcome, this.#size),
      toolbar(this.#bar, this.#stage, this.cancel, button("Delete", remove, { ariaLabel: `Delete ${name}` })),
    );
  }

  /**
   * @param {Job} job
   * @param {boolean} clustered
   */
  update(job, clustered) {
    const created = new Date(job.createTime).toLocaleString([], { dateStyle: "medium", timeStyle: "short" });
    const size = job.input && counted(job.input.vertices, "vertex", "vertices");
    setText(
      this.#size,
      [aimTitle(job), created, size, clustered && job.member && `on ${job.member}`].filter(Boolean).join(" · "),
    );
    const failure = job.state === "JOB_STATE_FAILED" ? job.error?.message : undefined;
    setText(this.#outcome, hasSucceeded(job) ? gainOf(job) : inPageWords(failure ?? ""));
    showStage(this.#stage, job);
    this.#bar.value = job.progress;
    this.#bar.hidden = this.cancel.hidden = hasEnded(job);
  }
}

/** @param {Member[]} members */
function memberTable(members) {
  const rows = members.map((member) => [
    member.self ? `${member.name} (this server)` : member.name,
    count(member.workers),
    `${figure(Number(member.memoryBytes) / 2 ** 30, 3)} GiB`,
  ]);
  return table(["Member", "Workers", "Memory for jobs"], rows);
}

export class JobList {
  /** @type {Map<string, JobRow>} */
  #rows = new Map();
  /** The tokens of the pages up to the one shown. */
  #pageTokens = [""];
  #nextPageToken = "";
  #list = element("ul", { className: "job-list" });
  #state = element(
    "select",
    { onchange: () => this.#filter() },
    new Option("In any state", ""),
    ...STATES.map((state) => new Option(state, state.toLowerCase())),
  );
  #empty = hint();
  #listRefusal = errorBox();
  #actionRefusal = errorBox();
  #newer = button("Newer", () => this.#turnTo(this.#pageTokens.slice(0, -1)), { hidden: true });
  #older = button("Older", () => this.#turnTo([...this.#pageTokens, this.#nextPageToken]), { hidden: true });
  #members = element("div");
  #cluster = Object.assign(card("Cluster", this.#members), { hidden: true });
  root = element(
    "div",
    { className: "stack" },
    card(
      "Jobs",
      element("label", {}, "Show jobs that are ", this.#state),
      this.#listRefusal,
      this.#actionRefusal,
      this.#empty,
      this.#list,
      toolbar(this.#newer, this.#older),
    ),
    this.#cluster,
  );

  #refresh = coalesced(async () => {
    try {
      const pageToken = this.#pageTokens[this.#pageTokens.length - 1];
      const [page, { members, clustered }] = await Promise.all([
        listJobs(PAGE_SIZE, pageToken, this.#state.value),
        listMembers(),
      ]);
      this.#nextPageToken = page.nextPageToken;
      this.#showJobs(page.jobs, clustered);
      this.#cluster.hidden = !clustered;
      const fresh = memberTable(members);
      if (!fresh.isEqualNode(this.#members.firstChild)) fill(this.#members, fresh);
      fill(this.#listRefusal);
    } catch (failure) {
      setText(this.#listRefusal, explain(failure));
    }
  });

  /**
   * Keeps the list fresh until the signal fires.
   * @param {AbortSignal} signal
   */
  async follow(signal) {
    const state = STATES.map((word) => word.toLowerCase()).find((word) => word === recall("state")) ?? "";
    if (state !== this.#state.value) this.#pageTokens = [""];
    this.#state.value = state;
    while (!signal.aborted) {
      if (!document.hidden) await this.#refresh();
      await pause(POLL_MS, signal);
    }
  }

  /**
   * @param {Job[]} jobs
   * @param {boolean} clustered
   */
  #showJobs(jobs, clustered) {
    for (const [id, row] of this.#rows) {
      if (jobs.some((job) => job.id === id)) continue;
      row.root.remove();
      this.#rows.delete(id);
    }
    jobs.forEach((job, place) => {
      const row = this.#rows.get(job.id) ?? new JobRow(job, (action) => this.#act(action));
      this.#rows.set(job.id, row);
      row.update(job, clustered);
      if (this.#list.children[place] !== row.root) this.#list.insertBefore(row.root, this.#list.children[place]);
    });
    setText(this.#empty, jobs.length > 0 ? "" : "None here. A job stays on the server until you delete it.");
    this.#newer.hidden = this.#pageTokens.length === 1;
    this.#older.hidden = this.#nextPageToken === "";
  }

  /** @param {Promise<unknown>} action */
  async #act(action) {
    fill(this.#actionRefusal, await action.then(() => undefined, explain));
    await this.#refresh();
  }

  #filter() {
    remember("state", this.#state.value);
    this.#turnTo([]);
  }

  /** @param {string[]} pageTokens */
  #turnTo(pageTokens) {
    this.#pageTokens = pageTokens.length > 0 ? pageTokens : [""];
    this.#refresh();
  }
}

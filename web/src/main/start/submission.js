/** Sends an input and stays with it until it has been read, so that a refusal appears beside the input. */
import { jobAddress } from "../address.js";
import { deleteJob, explain, Refused, submitJob } from "../api.js";
import { button, element, errorBox, fill, setText, toolbar } from "../dom.js";
import { hasSucceeded, stageOf } from "../messages.js";
import { watchJob } from "../watch.js";

/** @import { Job, TypedOptions } from "../messages.js" */

/**
 * A browser refuses to send a folder, or a file that was edited after it was chosen, as if the network had failed.
 * @param {File} file
 */
function isReadable(file) {
  return file
    .slice(0, 1)
    .arrayBuffer()
    .then(
      () => true,
      () => false,
    );
}

export class Submission {
  #stage = element("span", { role: "status" });
  #bar = element("progress", { ariaLabel: "Progress of the input" });
  #stop = button("Stop", () => this.stop());
  #link = element("a", {}, "Open the job");
  #progress = Object.assign(toolbar(this.#stage, this.#bar, this.#stop, this.#link), { hidden: true });
  #error = errorBox();
  #attempt = new AbortController();
  root = element("div", { className: "submission" }, this.#progress, this.#error);

  /** Ends an upload. A job that the server has accepted goes on. */
  stop() {
    this.#attempt.abort();
    this.#progress.hidden = true;
  }

  /** @param {string} message */
  refuse(message) {
    this.stop();
    fill(this.#error, message);
  }

  /**
   * @param {File | Promise<File>} input
   * @param {TypedOptions} options
   */
  async start(input, options) {
    this.stop();
    const { signal } = (this.#attempt = new AbortController());
    fill(this.#error);
    this.#report("Preparing", 0);
    const file = await input;
    if (!(await isReadable(file))) {
      this.refuse(`${file.name} cannot be read. If it has changed since you chose it, choose it again.`);
      return;
    }
    try {
      const job = await submitJob(file, options, (share) => this.#report("Uploading", share), signal);
      await this.#awaitFirstIteration(job, signal);
      if (!signal.aborted) location.hash = jobAddress(job.id);
    } catch (failure) {
      if (signal.aborted) return;
      this.refuse(explain(failure));
      const { option, candidates } = failure instanceof Refused ? failure.refusal : {};
      if (option && candidates) this.#offer(candidates, (chosen) => this.start(file, { ...options, [option]: chosen }));
      this.#error.scrollIntoView({ block: "nearest" });
    }
  }

  /**
   * Rejects if the job fails first. Such a job is deleted, since its input and its error both stay on the page.
   * @param {Job} submitted
   * @param {AbortSignal} signal
   */
  async #awaitFirstIteration(submitted, signal) {
    const started = new AbortController();
    let job = submitted;
    this.#report(stageOf(job), job.progress, job.id);
    const watcher = {
      /** @param {Job} news */
      onJob: (news) => {
        job = news;
        this.#report(stageOf(job), job.progress, job.id);
        if (hasSucceeded(job)) started.abort();
      },
      onIterations: () => started.abort(),
    };
    await watchJob(job.id, watcher, AbortSignal.any([signal, started.signal]));
    if (job.error?.code !== "ERROR_CODE_INVALID_ARGUMENT") return;
    await deleteJob(job.id);
    throw new Refused(job.error);
  }

  /**
   * @param {string} stage
   * @param {number} share
   * @param {string} [id] the job, once there is one
   */
  #report(stage, share, id) {
    this.#progress.hidden = false;
    setText(this.#stage, stage);
    this.#bar.value = share;
    this.#stop.hidden = id !== undefined;
    this.#link.hidden = id === undefined;
    this.#link.href = jobAddress(id ?? "");
  }

  /**
   * @param {string[]} candidates
   * @param {(candidate: string) => void} choose
   */
  #offer(candidates, choose) {
    const choices = candidates.map((candidate) => button(candidate, () => choose(candidate)));
    this.#error.append(element("fieldset", {}, element("legend", {}, "Which is meant?"), toolbar(...choices)));
    choices[0]?.focus();
  }
}

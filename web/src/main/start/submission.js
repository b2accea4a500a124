/** Sends an input and stays with it until it has been read, so that a refusal appears beside the input. */
import { jobAddress } from "../address.js";
import { deleteJob, explain, Refused } from "../api.js";
import { inPageWords } from "../definitions.js";
import { button, element, errorBox, fill, setText, toolbar } from "../dom.js";
import { hasSucceeded, stageOf } from "../messages.js";
import { watchJob } from "../watch.js";

/** @import { Job, Refusal, TypedOptions } from "../messages.js" */
/** @import { Input } from "./input.js" */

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
   * Goes to the new job's page, unless the input is refused or the user stops.
   * @param {Input} input
   * @param {TypedOptions} options
   * @param {string} [beside] the id of a job to compare the new one with
   * @returns {Promise<Refusal | undefined>}
   */
  async start(input, options, beside) {
    this.stop();
    this.clearError();
    const { signal } = (this.#attempt = new AbortController());
    this.#report("Preparing", 0);
    try {
      const job = await input.submit(options, (share) => this.#report("Uploading", share), signal);
      this.#link.href = jobAddress(job.id, beside);
      await this.#awaitFirstIteration(job, signal);
      input.source ||= job.id;
      if (!signal.aborted) location.hash = jobAddress(job.id, beside);
    } catch (failure) {
      if (signal.aborted) return undefined;
      this.refuse(inPageWords(explain(failure)));
      this.#error.scrollIntoView({ block: "nearest" });
      if (failure instanceof Refused) return failure.refusal;
    }
    return undefined;
  }

  /** Removes an error that a change of the input or the options has outdated. */
  clearError() {
    fill(this.#error);
  }

  /**
   * Rejects if the job fails first. Such a job is deleted, since its input and its error both stay on the page.
   * @param {Job} submitted
   * @param {AbortSignal} signal
   */
  async #awaitFirstIteration(submitted, signal) {
    const started = new AbortController();
    let job = submitted;
    this.#report(stageOf(job), job.progress, true);
    const watcher = {
      /** @param {Job} news */
      onJob: (news) => {
        job = news;
        this.#report(stageOf(job), job.progress, true);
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
   * @param {boolean} accepted whether there is a job yet
   */
  #report(stage, share, accepted = false) {
    this.#progress.hidden = false;
    setText(this.#stage, stage);
    this.#bar.value = share;
    this.#stop.hidden = accepted;
    this.#link.hidden = !accepted;
  }
}

/** Keeps a map on the page for as long as its job runs. */
import { HeatMaps } from "./heat-maps.js";

/** @import { Job } from "../messages.js" */

export class LiveMap {
  /** @type {{ maps: HeatMaps, stop: AbortController } | undefined} */
  #shown;
  #clusters = 0;
  #parent;
  #signal;

  /**
   * @param {HTMLElement} parent
   * @param {AbortSignal} signal fires when the user leaves
   */
  constructor(parent, signal) {
    this.#parent = parent;
    this.#signal = signal;
  }

  /** @param {Job} job */
  update(job) {
    if (job.state !== "JOB_STATE_RUNNING" || !job.input?.vertices) {
      this.#shown?.stop.abort();
      this.#shown?.maps.root.remove();
      this.#shown = undefined;
    } else if (this.#shown === undefined) {
      const stop = new AbortController();
      this.#shown = { maps: new HeatMaps(job, () => {}, AbortSignal.any([this.#signal, stop.signal])), stop };
      this.#parent.append(this.#shown.maps.root);
    } else if (job.clusters !== this.#clusters) {
      this.#shown.maps.refresh();
    }
    this.#clusters = job.clusters;
  }
}

/** The banner that says when the page is waiting for the server. */
import { setText } from "./dom.js";

export const CONNECTION_LOST = "The connection to the server is lost. Reconnecting; nothing will be missed.";

const FIRST_DELAY_MS = 250;
const LONGEST_DELAY_MS = 3000;

/** Why each waiting party waits. The banner gives the oldest reason. @type {Map<Retries, string>} */
const reasons = new Map();

function showBanner() {
  const [oldest = ""] = reasons.values();
  setText(/** @type {Element} */ (document.querySelector(".connection")), oldest);
}

/** One party's attempts to reach the server. */
export class Retries {
  #failures = 0;

  /**
   * Shows the reason, and returns how long to wait before the next attempt.
   * @param {string} reason
   */
  failed(reason) {
    reasons.set(this, reason);
    showBanner();
    return Math.min(FIRST_DELAY_MS * 2 ** this.#failures++, LONGEST_DELAY_MS);
  }

  /** It no longer waits. */
  over() {
    if (reasons.delete(this)) showBanner();
  }
}

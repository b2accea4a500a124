/** An input to preview or to run. Its bytes go to the server once, and again only if the server has let them go. */
import { postInput, Refused } from "../api.js";

/** @import { Inspection, Job, TypedOptions } from "../messages.js" */

/** @typedef {(share: number) => void} Progress */

/** Below this size a file is not worth one of the server's few places for kept uploads. */
const SMALLEST_KEPT_TEXT = 64 << 10;

/** `crypto.randomUUID` is missing on pages that come from another machine without TLS. */
function randomUuid() {
  const digits = Array.from(crypto.getRandomValues(new Uint8Array(32)), (byte) => (byte % 16).toString(16));
  return digits.join("").replace(/(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}

/**
 * A browser refuses to send a folder, or a file that was edited after it was chosen, as if the network had failed.
 * @param {File} file
 */
async function requireReadable(file) {
  try {
    await file.slice(0, 1).arrayBuffer();
  } catch {
    const message = `${file.name} cannot be read. If it has changed since you chose it, choose it again.`;
    throw new Refused({ code: "ERROR_CODE_FAILED_PRECONDITION", message });
  }
}

/** @type {(failure: unknown, code: string) => boolean} */
const hasCode = (failure, code) => failure instanceof Refused && failure.refusal.code === code;

export class Input {
  /** What the server knows it by: a job's id or a kept upload's key. Empty until it has been sent. */
  source = "";
  #content;
  #worthKeeping = true;
  /** The last inspection, which may be uploading. @type {Promise<unknown>} */
  #inspecting = Promise.resolve();

  /**
   * @param {string} name
   * @param {File | Promise<File>} [content] absent if only the server has it
   */
  constructor(name, content) {
    this.name = name;
    this.#content = content;
  }

  /** @param {Job} job */
  static ofJob(job) {
    return Object.assign(new Input(job.name), { source: job.id });
  }

  /** @param {string} text */
  static typed(text) {
    const input = new Input("typed.txt", new File([text], "typed.txt"));
    input.#worthKeeping = text.length >= SMALLEST_KEPT_TEXT;
    return input;
  }

  /** @type {(options: TypedOptions, onProgress: Progress, signal: AbortSignal) => Promise<Inspection>} */
  inspect(options, onProgress, signal) {
    const inspection = this.#send("v1/inspections", options, this.#worthKeeping, onProgress, signal);
    this.#inspecting = inspection.catch(() => undefined);
    return inspection;
  }

  /** @type {(options: TypedOptions, onProgress: Progress, signal: AbortSignal) => Promise<Job>} */
  async submit(options, onProgress, signal) {
    if (this.source === "") await this.#inspecting;
    return this.#send("v1/jobs", options, false, onProgress, signal);
  }

  /**
   * @param {string} path
   * @param {TypedOptions} options
   * @param {boolean} keep
   * @param {Progress} onProgress
   * @param {AbortSignal} signal
   */
  async #send(path, options, keep, onProgress, signal) {
    const file = await this.#content;
    if (file) await requireReadable(file);
    const named = { ...options, name: this.name };
    if (this.source !== "") {
      try {
        return await postInput(path, { ...named, source: this.source }, undefined, onProgress, signal);
      } catch (failure) {
        if (!file || !hasCode(failure, "ERROR_CODE_NOT_FOUND")) throw failure;
        this.source = "";
      }
    }
    const key = keep ? randomUuid() : "";
    try {
      const answer = await postInput(path, keep ? { ...named, keep: key } : named, file, onProgress, signal);
      this.source = key;
      return answer;
    } catch (failure) {
      // The server also keeps a file that it has a question about.
      if (hasCode(failure, "ERROR_CODE_INVALID_ARGUMENT")) this.source = key;
      throw failure;
    }
  }
}

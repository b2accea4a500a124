/** The real server in a process of its own, on loopback, and what the tests ask of it behind the page's back. */
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));

/** Without its optimizing compiler, a server leaves the cores to the browser. */
const QUICK_START = { ...process.env, JAVA_OPTS: "-XX:TieredStopAtLevel=1" };

/** A folder that goes away with the test's process. */
export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), "maxbalance-page-"));
  process.once("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export class Server {
  #process;
  #port = "0";

  constructor(dataDir = temporaryFolder()) {
    this.dataDir = dataDir;
  }

  /** Starts it, and after a stop starts it again on the same port and folder. */
  async start(...flags) {
    const command = ["serve", "--port", this.#port, "--data-dir", this.dataDir, ...flags];
    this.#process = spawn(join(ROOT, "maxbalance"), command, { env: QUICK_START, stdio: ["ignore", "pipe", "pipe"] });
    let log = "";
    this.#process.stderr.on("data", (text) => (log += text));
    for await (const line of createInterface(this.#process.stdout)) {
      this.url = /http:\/\/\S+/.exec(line)?.[0];
      if (this.url === undefined) continue;
      this.#port = new URL(this.url).port;
      return this;
    }
    throw new Error(`The server did not start:\n${log}`);
  }

  async kill() {
    if (this.#process?.kill("SIGKILL")) await once(this.#process, "exit");
  }

  async fetch(path, init) {
    // A kept connection would outlive a killed server.
    const response = await fetch(`${this.url}/v1/${path}`, { headers: { connection: "close" }, ...init });
    if (!response.ok) assert.fail(`${path}: ${await response.text()}`);
    return response;
  }

  async job(id) {
    return (await this.fetch(`jobs/${id}`)).json();
  }

  async submit(name, body, options = {}) {
    return (await this.fetch(`jobs?${new URLSearchParams({ name, ...options })}`, { method: "POST", body })).json();
  }

  async ended(id) {
    for (;;) {
      const job = await this.job(id);
      if (job.endTime !== undefined) return job;
      await sleep(30);
    }
  }

  async solve(name, body, options) {
    const job = await this.ended((await this.submit(name, body, options)).id);
    assert.equal(job.error, undefined);
    return job;
  }

  async file(id, name) {
    return (await this.fetch(`jobs/${id}/files/${name}`)).text();
  }

  async iterations(id) {
    return (await this.file(id, "events.jsonl"))
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line));
  }

  /** The potential file's last column but the factors. */
  async potential(id) {
    const [header, ...lines] = (await this.file(id, "potential.csv")).trim().split("\n");
    const fromEnd = header.split(",").indexOf("potential") - header.split(",").length;
    return lines.map((line) => Number(line.split(",").at(fromEnd)));
  }
}

/** The server's HTTP routes. Paths are relative, so that the page also works behind a proxy's prefix. */
import { CONNECTION_LOST, Retries } from "./connection.js";
import { pause } from "./timing.js";
import { askForToken } from "./token.js";

/** @import { Description } from "./definitions.js" */
/** @import { Iteration, Job, Member, PotentialView, Refusal, TileView, TypedOptions } from "./messages.js" */

const PASSING_REFUSALS = ["ERROR_CODE_UNAVAILABLE", "ERROR_CODE_RESOURCE_EXHAUSTED"];

/** The server said no, or a job failed. */
export class Refused extends Error {
  /** @param {Refusal} refusal */
  constructor(refusal) {
    super(refusal.message);
    this.refusal = refusal;
  }
}

/**
 * What to tell the user about a failure.
 * @param {unknown} failure
 */
export function explain(failure) {
  return failure instanceof Refused ? failure.message : "The server cannot be reached.";
}

/**
 * Sends a request, and sends it again once the user has given a token that the server wants.
 * @param {() => Promise<Response>} send
 */
async function accepted(send) {
  let response = await send();
  if (response.status === 401) {
    await askForToken();
    response = await send();
  }
  if (response.ok) return response;
  const body = await response.json().catch(() => ({}));
  throw new Refused(body.error ?? { code: "ERROR_CODE_UNAVAILABLE", message: `The server said ${response.status}.` });
}

/**
 * @param {string} path
 * @param {RequestInit} init
 */
function request(path, init = {}) {
  return accepted(() => fetch(path, init));
}

/**
 * Asks until the server answers, or refuses for good. Reading changes nothing, so it is safe to repeat.
 * @template T
 * @param {() => Promise<T>} read
 */
async function persistently(read) {
  const retries = new Retries();
  try {
    for (;;) {
      try {
        return await read();
      } catch (failure) {
        const refused = failure instanceof Refused;
        if (refused && !PASSING_REFUSALS.includes(failure.refusal.code)) throw failure;
        await pause(retries.failed(refused ? `Waiting for the server: ${failure.message}` : CONNECTION_LOST));
      }
    }
  } finally {
    retries.over();
  }
}

/**
 * @param {string} path
 * @param {Record<string, string | number | number[]>} parameters
 */
function get(path, parameters = {}) {
  const query = new URLSearchParams(Object.entries(parameters).map(([name, value]) => [name, String(value)]));
  return persistently(async () => (await request(`${path}?${query}`)).json());
}

/**
 * Uploads with XMLHttpRequest, because fetch reports no progress of a request's body.
 * @param {string} path that of jobs or of inspections
 * @param {TypedOptions} parameters
 * @param {File | undefined} file absent if the parameters name a source
 * @param {(share: number) => void} onProgress
 * @param {AbortSignal} signal
 */
export async function postInput(path, parameters, file, onProgress, signal) {
  const query = new URLSearchParams();
  for (const [name, value] of Object.entries(parameters)) [value].flat().forEach((text) => query.append(name, text));
  /** @returns {Promise<Response>} */
  const send = () =>
    new Promise((resolve, reject) => {
      signal.throwIfAborted();
      const upload = new XMLHttpRequest();
      upload.open("POST", `${path}?${query}`);
      upload.upload.onprogress = (event) => onProgress(event.loaded / Math.max(1, event.total));
      upload.onload = () => resolve(new Response(upload.responseText, { status: upload.status }));
      upload.onerror = upload.onabort = reject;
      signal.addEventListener("abort", () => upload.abort());
      upload.send(file);
    });
  return (await accepted(send)).json();
}

/** @type {() => Promise<Description>} */
export const getDescription = () => get("openapi.json");

/** @type {(id: string) => Promise<Job>} */
export const getJob = (id) => get(`v1/jobs/${id}`);

/** @type {(pageSize: number, pageToken: string, state: string) => Promise<{ jobs: Job[], nextPageToken: string }>} */
export const listJobs = (pageSize, pageToken, state) => get("v1/jobs", { pageSize, pageToken, state });

/** @type {(id: string) => Promise<unknown>} */
export const cancelJob = (id) => request(`v1/jobs/${id}/cancel`, { method: "POST" });

/** @type {(id: string) => Promise<unknown>} */
export const deleteJob = (id) => request(`v1/jobs/${id}`, { method: "DELETE" });

/** @type {() => Promise<{ members: Member[], clustered: boolean }>} */
export const listMembers = () => get("v1/members");

/** @type {(id: string, sequence: number) => Promise<Iteration>} */
export const getIteration = (id, sequence) => get(`v1/jobs/${id}/iterations/${sequence}`);

/** @type {(id: string, part: { row: number, column: number, step: number, order: string }) => Promise<TileView>} */
export const getTile = (id, part) => get(`v1/jobs/${id}/views/tile`, part);

/** @type {(id: string, part: { first: number, step: number, order: string }) => Promise<PotentialView>} */
export const getPotential = (id, part) => get(`v1/jobs/${id}/views/potential`, part);

/** @type {(id: string) => Promise<import("./job/gain-messages.js").GainView>} */
export const getGain = (id) => get(`v1/jobs/${id}/views/gain`);

/** @type {(id: string, vertices: number[]) => Promise<{ labels: string[] }>} */
export const getLabels = (id, vertices) => get(`v1/jobs/${id}/views/labels`, { vertices });

/** @type {(id: string, name: string) => string} */
export const filePath = (id, name) => `v1/jobs/${id}/files/${name}`;

/** @type {(id: string, name: string) => Promise<Response>} */
export const openFile = (id, name) => request(filePath(id, name));

/**
 * Every iteration with its arcs, which is only for a small job that has some.
 * @param {string} id
 * @returns {Promise<Iteration[]>}
 */
export async function getAllIterations(id) {
  const lines = await persistently(async () => (await openFile(id, "events.jsonl")).text());
  return lines
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
}

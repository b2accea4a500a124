// Balances a file of any size on a maxbalance server over gRPC: upload, watch, resume and download.
//
//   npm install @grpc/grpc-js @grpc/proto-loader
//   node client.mjs HOST:PORT INPUT OUTPUT
//
// If the server has a token, put it in the environment variable MAXBALANCE_TOKEN.
import { randomUUID } from "node:crypto";
import { createReadStream, existsSync } from "node:fs";
import { open, stat } from "node:fs/promises";
import { basename } from "node:path";
import { pipeline } from "node:stream/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import grpc from "@grpc/grpc-js";
import { loadSync } from "@grpc/proto-loader";

const CHUNK_BYTES = 1 << 20;
const RETRIES = 120;

/** @typedef {{id: string, state: string, error?: {message: string}, summary?: {imbalance: number}}} Job */
/** @typedef {InstanceType<grpc.ServiceClientConstructor>} Service */

const metadata = new grpc.Metadata();
if (process.env.MAXBALANCE_TOKEN) metadata.set("authorization", `Bearer ${process.env.MAXBALANCE_TOKEN}`);

/**
 * @param {string} address
 * @returns {Service}
 */
export function connect(address) {
  const includeDirs = ["../proto/src/main/protobuf", "../proto"]
    .map((folder) => fileURLToPath(new URL(folder, import.meta.url)))
    .filter(existsSync);
  const api = loadSync("maxbalance/v1/service.proto", { includeDirs, enums: String, longs: Number, defaults: true });
  const methods = /** @type {grpc.ServiceDefinition} */ (api["maxbalance.v1.BalanceService"]);
  const Client = grpc.makeClientConstructor(methods, "BalanceService");
  return new Client(address, grpc.credentials.createInsecure(), { "grpc.max_reconnect_backoff_ms": 1000 });
}

/**
 * Repeats a step while the server is away. Each step goes on from where it broke off.
 * @template T
 * @param {() => Promise<T>} step
 */
async function persist(step) {
  for (let tries = 0; ; tries++) {
    try {
      return await step();
    } catch (error) {
      if (/** @type {grpc.ServiceError} */ (error).code !== grpc.status.UNAVAILABLE || tries === RETRIES) throw error;
      await sleep(500);
    }
  }
}

/**
 * The request id makes sure that a repeated upload gives the same job.
 * @param {Service} service
 * @param {string} path
 * @returns {Promise<string>} the job's id
 */
async function upload(service, path) {
  const header = { name: basename(path), declaredSize: (await stat(path)).size, requestId: randomUUID() };
  async function* messages() {
    yield { header };
    for await (const content of createReadStream(path, { highWaterMark: CHUNK_BYTES })) yield { content };
  }
  return persist(
    () =>
      new Promise((resolve, reject) => {
        /** @type {grpc.requestCallback<{job: Job}>} */
        const done = (error, response) => (response ? resolve(response.job.id) : reject(error));
        pipeline(messages(), service.SubmitJob(metadata, done)).catch(reject);
      }),
  );
}

/**
 * Prints each iteration once, and returns the ended job.
 * @param {Service} service
 * @param {string} jobId
 * @returns {Promise<Job>}
 */
function watch(service, jobId) {
  let afterSequence = 0;
  return persist(async () => {
    let job;
    for await (const response of service.WatchJob({ jobId, afterSequence, omitArcs: true }, metadata)) {
      for (const { sequence, mean } of response.iterations) {
        console.log(`iteration ${sequence}: mean ${mean}`);
        afterSequence = sequence;
      }
      job = response.job;
    }
    return job;
  });
}

/**
 * @param {Service} service
 * @param {string} jobId
 * @param {string} path
 */
async function download(service, jobId, path) {
  const fileName = `result${/\.\w+(\.gz)?$/.exec(path)?.[0] ?? ""}`;
  const file = await open(path, "w");
  let offset = 0;
  await persist(async () => {
    for await (const { content } of service.ReadResult({ jobId, fileName, offset }, metadata)) {
      await file.appendFile(content);
      offset += content.length;
    }
  }).finally(() => file.close());
}

/** @param {string[]} parameters */
async function main([address, source, target]) {
  if (!target) throw new Error("usage: node client.mjs HOST:PORT INPUT OUTPUT");
  const service = connect(address);
  const job = await watch(service, await upload(service, source));
  if (!job.summary) throw new Error(job.error?.message ?? "the job was cancelled");
  await download(service, job.id, target);
  console.log(`job ${job.id}: imbalance ${job.summary.imbalance}, result in ${target}`);
  service.close();
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  await main(process.argv.slice(2)).catch((error) => {
    console.error(error.message);
    process.exitCode = 1;
  });
}

// The gRPC service as grpc-js sees it. ClientsIT starts the server, and writes endless.d and many.d.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, readdirSync } from "node:fs";
import http2 from "node:http2";
import { after, test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import grpc from "@grpc/grpc-js";
import { connect } from "../../../../examples/client.mjs";

const service = connect(process.env.SERVER);
after(() => service.close());

const unary = (method, request) => promisify(service[method]).call(service, request);
const endless = (name) => ({ file: { name, content: readFileSync("endless.d") }, options: { method: "METHOD_KARP" } });
const jobsNamed = async (name) => (await unary("ListJobs", { pageSize: 1000 })).jobs.filter((job) => job.name === name);
const hasDrafts = () => readdirSync("data/drafts").some((node) => readdirSync(`data/drafts/${node}`).length > 0);
const sequences = (responses) => responses.flatMap((response) => response.iterations.map((step) => step.sequence));

async function eventually(condition) {
  for (let tries = 0; !(await condition()); tries++) {
    assert.ok(tries < 6000, "it never came true");
    await sleep(20);
  }
}

const awaitCancelled = (name) =>
  eventually(async () => (await jobsNamed(name)).every((job) => job.state === "JOB_STATE_CANCELLED"));

function beginUpload(header, content) {
  let call;
  const done = new Promise((resolve, reject) => {
    call = service.SubmitJob((error, response) => (error ? reject(error) : resolve(response.job)));
  });
  call.write({ header });
  call.write({ content });
  return { call, done };
}

function submit(content) {
  const { call, done } = beginUpload({ declaredSize: content.length }, content);
  call.end();
  return done;
}

/** The first response with iterations, after which the call is cancelled. */
function hangUpOnIterations(call) {
  call.on("error", () => {});
  return new Promise((resolve) => {
    call.on("data", (response) => {
      if (response.iterations.length > 0) {
        resolve(response);
        call.cancel();
      }
    });
  });
}

test("hanging up cancels", async () => {
  await hangUpOnIterations(service.Balance(endless("node hang-up")));
  await awaitCancelled("node hang-up");
});

test("a deadline cancels", async () => {
  const call = service.Balance(endless("node deadline"), { deadline: Date.now() + 1000 });
  await assert.rejects(call.toArray(), { code: grpc.status.DEADLINE_EXCEEDED });
  await awaitCancelled("node deadline");
});

test("a killed client cancels", async () => {
  const script = `
    import { readFileSync } from "node:fs";
    import { connect } from "${new URL("../../../../examples/client.mjs", import.meta.url)}";
    const file = { name: "killed", content: readFileSync("endless.d") };
    connect(process.env.SERVER).Balance({ file, options: { method: "METHOD_KARP" } }).on("data", () => console.log());`;
  const client = spawn(process.execPath, ["--input-type=module", "-e", script]);
  await once(client.stdout, "data");
  client.kill("SIGKILL");
  await awaitCancelled("killed");
});

test("a cancelled upload, which ends like a whole one, makes no job", async () => {
  const { call, done } = beginUpload({ name: "node cancelled", declaredSize: 100 }, Buffer.from("p x 1 0\n"));
  await eventually(hasDrafts);
  call.cancel();
  await assert.rejects(done, { code: grpc.status.CANCELLED });
  await eventually(() => !hasDrafts());
  assert.deepEqual(await jobsNamed("node cancelled"), []);
});

// ClientsIT fails on any fault in the server's log, which is where a mishandled reset shows.
test("an upload that is reset at any moment makes no job, over gRPC and over HTTP/2", async () => {
  const content = Buffer.alloc(1 << 20, "c\n");
  const session = http2.connect(`http://${process.env.SERVER}`);
  for (let millis = 0; millis < 16; millis++) {
    const { call, done } = beginUpload({ name: "reset", declaredSize: 1e9 }, content);
    for (let piece = 0; piece < millis; piece++) call.write({ content });
    await sleep(millis);
    call.cancel();
    await assert.rejects(done, { code: grpc.status.CANCELLED });

    const reset = new AbortController();
    const headers = { ":method": "POST", ":path": "/v1/jobs?name=reset", "content-length": 1e9 };
    const request = session.request(headers, { signal: reset.signal });
    for (let piece = 0; piece < millis; piece++) request.write(content);
    await sleep(millis);
    reset.abort();
    await once(request, "error");
  }
  session.destroy();
  await eventually(() => !hasDrafts());
  assert.deepEqual(await jobsNamed("reset"), []);
});

test("an oversize message is refused with a remedy", async () => {
  const refusal = { code: grpc.status.RESOURCE_EXHAUSTED, details: /--max-message-bytes.*SubmitJob/ };
  await assert.rejects(service.Balance({ file: { content: Buffer.alloc(7e6) } }).toArray(), refusal);
  await assert.rejects(submit(Buffer.alloc(7e6)), refusal);
});

test("a status text arrives as it was written", async () => {
  const call = service.Balance({ file: {}, options: { encoding: "1+1=é; 100%" } });
  await assert.rejects(call.toArray(), { code: grpc.status.INVALID_ARGUMENT, details: /1\+1=é; 100%/ });
});

test("a watch resumes, while a stalled one on the same channel holds nothing up", async () => {
  const { id: jobId } = await submit(readFileSync("many.d"));
  const stalled = service.WatchJob({ jobId });
  const before = sequences([await hangUpOnIterations(service.WatchJob({ jobId }))]);
  const rest = await service.WatchJob({ jobId, afterSequence: before.at(-1) }).toArray();

  const all = Array.from({ length: rest.at(-1).job.summary.iterations }, (_, index) => index + 1);
  assert.deepEqual([...before, ...sequences(rest)], all);
  assert.ok(rest.length < all.length / 10, "iterations come in batches");
  assert.deepEqual(sequences(await stalled.toArray()), all);
});

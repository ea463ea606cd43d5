// The first thread of a worker's process. The jobs run in a second one, which reads no messages
// while it is busy; this one stays free to hear of a cancellation and to set a flag that both share.
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import type { Report, ToWorker } from "../engine/messages";

/** Short of the 4 GB that V8 gives a process, so that a job that runs out of memory can say so. */
const HEAP_MB = 3072;

const cancelled = new Int32Array(new SharedArrayBuffer(4));
const thread = new Worker(join(__dirname, "worker.cjs"), {
  workerData: cancelled,
  resourceLimits: { maxOldGenerationSizeMb: HEAP_MB },
});
const { parentPort } = process;

parentPort.on("message", ({ data }: { data: ToWorker }) => {
  if ("cancel" in data) Atomics.store(cancelled, 0, data.cancel);
  else thread.postMessage(data);
});
thread.on("message", (report: Report) => parentPort.postMessage(report));
thread.on("error", (error: Error) => parentPort.postMessage({ death: error.message }));

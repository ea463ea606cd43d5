import { parentPort, workerData } from "node:worker_threads";
import { EMPTY_GRAPH } from "../../core/graph/graph";
import type { Progress } from "../../core/progress";
import type { Order, Report, WorkerData } from "../engine/messages";
import { Cancelled, outcomeOf } from "../engine/outcome";
import { censusJobs } from "./census-jobs";
import { exportJobs } from "./export-jobs";
import { fileJobs } from "./file-jobs";
import { importJobs } from "./import-jobs";
import { labJobs } from "./lab-jobs";
import { runJobs } from "./run-jobs";
import { Subject, type Handlers } from "./subject";
import { verdictJobs } from "./verdict-jobs";

const REPORT_MS = 100;
const HANDLERS: Handlers = {
  ...verdictJobs,
  ...runJobs,
  ...fileJobs,
  ...importJobs,
  ...exportJobs,
  ...labJobs,
  ...censusJobs,
};

const { cancelledUpTo } = workerData as WorkerData;
const report = (message: Report) => parentPort?.postMessage(message);
let subject = new Subject(EMPTY_GRAPH);

async function carryOut({ id, name, input, graph }: Order): Promise<void> {
  if (graph) subject = new Subject(graph);
  let nextReport = performance.now() + REPORT_MS;
  const progress: Progress = (stage, fraction) => {
    if (Atomics.load(cancelledUpTo, 0) >= id) throw new Cancelled();
    if (performance.now() < nextReport) return;
    nextReport = performance.now() + REPORT_MS;
    report({ id, progress: { job: name, stage, fraction } });
  };
  const outcome = await outcomeOf<unknown>(() => {
    progress("Starting", null);
    return HANDLERS[name](input as never, { subject, progress });
  });
  report({ id, outcome });
}

let queue = Promise.resolve();
parentPort?.on("message", (order: Order) => (queue = queue.then(() => carryOut(order))));

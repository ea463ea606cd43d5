import { parentPort } from "node:worker_threads";
import { countBatch, type Batch } from "../../core/census/batches";

parentPort?.on("message", (batch: Batch) => parentPort?.postMessage(countBatch(batch)));

// Each worker is a process. The threads of one Electron process share a heap of 4 GB, so large jobs
// in threads of the main process could end the app, and the unsaved work with it.
import { utilityProcess, type UtilityProcess } from "electron";
import { setTimeout as sleep } from "node:timers/promises";
import { isRunning } from "../../host/files/temporary-files";
import type { Report, StartWorker, WorkerLink, WorkerListener } from "./messages";

const POLL_MS = 10;
const MOST_POLLS = 200;

class WorkerProcess implements WorkerLink {
  listener: WorkerListener | null = null;
  private readonly child: UtilityProcess;
  /** Undefined if it never started. */
  private readonly whenStarted: Promise<number | undefined>;
  private ending: Promise<void> | undefined;

  constructor(script: string) {
    const child = (this.child = utilityProcess.fork(script, [], { serviceName: "WakeLab worker" }));
    this.whenStarted = new Promise((resolve) => {
      child.once("spawn", () => resolve(child.pid));
      child.once("exit", () => resolve(undefined));
    });
    child.on("message", (message: Report | { death: string }) => {
      if ("death" in message) void this.die(message.death);
      else this.listener?.onReport(message);
    });
    child.once("exit", () => void this.die("it was stopped"));
  }

  get isAlive(): boolean {
    return this.ending === undefined;
  }

  post: WorkerLink["post"] = (message) => {
    if (this.isAlive) this.child.postMessage(message);
  };

  stop(): Promise<void> {
    this.listener = null;
    return this.end();
  }

  private async die(cause: string): Promise<void> {
    if (!this.isAlive) return;
    await this.end();
    this.listener?.onDeath(cause);
  }

  /** Settles once the system has forgotten the process, which is what frees its half-written file for removal. */
  private end(): Promise<void> {
    return (this.ending ??= this.whenStarted.then(async (processId) => {
      if (processId === undefined) return;
      this.child.kill();
      for (let polls = 0; polls < MOST_POLLS && isRunning(processId); polls++) await sleep(POLL_MS);
    }));
  }
}

/** A process takes some tenths of a second to start, so one always waits for the next lane. */
export function workerProcesses(script: string): StartWorker {
  let spare: WorkerProcess | undefined;
  return (listener) => {
    const worker = spare?.isAlive ? spare : new WorkerProcess(script);
    spare = new WorkerProcess(script);
    worker.listener = {
      ...listener,
      onDeath(cause) {
        // What killed this one may have killed the spare too, and a job has only one more try.
        void spare?.stop();
        listener.onDeath(cause);
      },
    };
    return worker;
  };
}

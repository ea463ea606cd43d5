import { Worker } from "node:worker_threads";
import type { Graph } from "../../core/graph/graph";
import type { JobProgress, Outcome } from "../contract/channels";
import type { AnyJobName, Order, Report, WorkerData } from "./messages";

/** A cancelled job gets this long to stop by itself, which keeps its worker warm. */
const GRACE_MS = 400;
const IDLE_MS = 20_000;
const HEAP_MB = 3072;
/** Above the id of every job, so that no cancellation reaches it. */
const RELOAD_ID = 2 ** 31 - 1;

export interface LaneOptions {
  readonly script: string;
  /** Its worker holds results that later jobs ask about, so it lives on while idle. */
  readonly keepsResults: boolean;
  /** Whether a worker that has one graph can do without the other. */
  readonly isSameGraph: (one: Graph, other: Graph) => boolean;
  readonly onProgress: (progress: JobProgress) => void;
  readonly onResultsLost: () => void;
}

interface Pending extends Order {
  readonly isRetry?: true;
  readonly settle: (outcome: Outcome<unknown>) => void;
}

/** One worker thread that does its jobs in order. It is started when needed, and may be killed. */
export class Lane {
  private worker: Worker | null = null;
  private loadedGraph: Graph | null = null;
  /** The one that the last worker to die had. */
  private fatalGraph: Graph | null = null;
  private readonly pending = new Map<number, Pending>();
  /** The last job of each kind that loaded a file, oldest first. A new worker does them again. */
  private loads: Order[] = [];
  private readonly cancelledUpTo = new Int32Array(new SharedArrayBuffer(4));
  private lastId = 0;
  private idleTimer: NodeJS.Timeout | undefined;

  constructor(private readonly options: LaneOptions) {}

  run(name: AnyJobName, input: unknown, graph?: Graph): Promise<Outcome<unknown>> {
    clearTimeout(this.idleTimer);
    return new Promise((settle) => {
      const job = { id: ++this.lastId, name, input, graph, settle };
      this.pending.set(job.id, job);
      this.post(job);
    });
  }

  /** For a job that leaves a file in the worker for later jobs. */
  async load(name: AnyJobName, input: unknown): Promise<Outcome<unknown>> {
    const outcome = await this.run(name, input);
    if (outcome.status === "done")
      this.loads = [
        ...this.loads.filter((load) => load.name !== name),
        { id: RELOAD_ID, name, input },
      ];
    return outcome;
  }

  /** Cancels every job so far. */
  cancel(): void {
    const { lastId } = this;
    if (this.pending.size === 0) return;
    Atomics.store(this.cancelledUpTo, 0, lastId);
    setTimeout(() => this.killIfStuck(lastId), GRACE_MS);
  }

  private post({ id, name, input, graph }: Order): void {
    const worker = (this.worker ??= this.spawn());
    const isLoaded = graph && this.loadedGraph && this.options.isSameGraph(graph, this.loadedGraph);
    worker.postMessage({ id, name, input, graph: isLoaded ? undefined : graph } satisfies Order);
    this.loadedGraph = graph ?? this.loadedGraph;
  }

  private spawn(): Worker {
    const worker = new Worker(this.options.script, {
      workerData: { cancelledUpTo: this.cancelledUpTo } satisfies WorkerData,
      resourceLimits: { maxOldGenerationSizeMb: HEAP_MB },
    });
    let cause = "it was stopped";
    worker.on("message", (report: Report) => this.worker === worker && this.receive(report));
    worker.on("error", (error: Error) => (cause = error.message));
    worker.on("exit", () => this.worker === worker && this.recover(cause));
    for (const load of this.loads) worker.postMessage(load);
    return worker;
  }

  private receive(report: Report): void {
    if ("progress" in report) return this.options.onProgress(report.progress);
    this.settle(report.id, report.outcome);
    if (this.pending.size === 0 && !this.options.keepsResults)
      this.idleTimer = setTimeout(() => void this.stop(), IDLE_MS);
  }

  private settle(id: number, outcome: Outcome<unknown>): void {
    this.pending.get(id)?.settle(outcome);
    this.pending.delete(id);
  }

  private killIfStuck(lastCancelled: number): void {
    const stuck = [...this.pending.values()].filter(({ id }) => id <= lastCancelled);
    if (stuck.length === 0) return;
    for (const { id } of stuck) this.pending.delete(id);
    // They end only once the thread is gone, so that what it left behind can be cleared away.
    void this.stop().then(() => stuck.forEach(({ settle }) => settle({ status: "cancelled" })));
    for (const job of this.pending.values()) this.post(job);
  }

  /** Everything gets one more try. What kills a worker twice would only do so again. */
  private recover(cause: string): void {
    const graph = this.loadedGraph;
    this.worker = this.loadedGraph = null;
    const message = `the computation ended unexpectedly (${cause}); your project is unharmed`;
    for (const job of [...this.pending.values()]) {
      if (job.isRetry) this.settle(job.id, { status: "failed", message });
      else this.post(Object.assign(job, { isRetry: true }));
    }
    if (this.options.keepsResults && graph !== this.fatalGraph) this.options.onResultsLost();
    this.fatalGraph = graph;
  }

  private async stop(): Promise<void> {
    const { worker } = this;
    this.worker = this.loadedGraph = null;
    await worker?.terminate();
  }
}

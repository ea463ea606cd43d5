import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { countBatch, type Batch } from "../../core/census/batches";
import type { Tallies } from "../../core/census/tallies";

/** Enough that a thread never waits for its next batch, and few enough to keep memory flat. */
const BATCHES_PER_THREAD = 3;

interface Thread {
  readonly worker: Worker;
  pending: number;
}

/** Counts batches on threads that start as they are needed, so a small census starts none. */
export class CountingPool {
  private readonly threads: Thread[] = [];
  private failure: Error | null = null;
  private wake = () => {};

  constructor(
    private readonly threadCount: number,
    private readonly onCounted: (tallies: Tallies) => void,
  ) {}

  /** Resolves once the batch is handed over, which holds the reader back. */
  async submit(batch: Batch): Promise<void> {
    if (this.threadCount === 1) return this.onCounted(countBatch(batch));
    if (this.threads.length < this.threadCount) this.threads.push(this.startThread());
    await this.until(() => this.threads.some(({ pending }) => pending < BATCHES_PER_THREAD));
    const idlest = this.threads.reduce((one, other) => (other.pending < one.pending ? other : one));
    idlest.pending++;
    idlest.worker.postMessage(batch);
  }

  async finish(last: Batch): Promise<void> {
    this.onCounted(countBatch(last));
    await this.until(() => this.threads.every(({ pending }) => pending === 0));
  }

  async close(): Promise<void> {
    await Promise.all(this.threads.map(({ worker }) => worker.terminate()));
  }

  private startThread(): Thread {
    const thread = { worker: new Worker(join(__dirname, "census-worker.cjs")), pending: 0 };
    thread.worker.on("message", (tallies: Tallies) => {
      thread.pending--;
      this.onCounted(tallies);
      this.wake();
    });
    thread.worker.on("error", (error) => {
      this.failure = error;
      this.wake();
    });
    return thread;
  }

  private async until(isReady: () => boolean): Promise<void> {
    while (!this.failure && !isReady()) await new Promise<void>((resolve) => (this.wake = resolve));
    if (this.failure) throw this.failure;
  }
}

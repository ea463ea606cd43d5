import { join } from "node:path";
import type { Graph } from "../../core/graph/graph";
import type { CancellableFileJob, Send } from "../contract/channels";
import { valueOf } from "./outcome";
import { Lane } from "./lane";
import type { AnyJobName, InputOf, OutputOf } from "./messages";

/**
 * Jobs that share a worker, by its lane. Every other job has a lane of its own, so that a search or
 * an export never holds up a verdict.
 */
const SHARED_LANES: Record<string, readonly AnyJobName[]> = {
  verdict: ["analyse", "costs", "classes", "compare"],
  run: [
    "run",
    "axis",
    "marks",
    "activities",
    "cell",
    "events",
    "eventPosition",
    "nextEvent",
    "history",
    "lookalikes",
    "timelineFigure",
  ],
  import: ["loadImport", "loadTagTable", "listImport", "previewImport", "finishImport"],
  census: ["loadCensusFile", "census"],
};

/** One of these makes whatever its lane is still doing pointless. */
const SUPERSEDING: readonly AnyJobName[] = [
  "analyse",
  "run",
  "repair",
  "layout",
  "layoutPreview",
  "generate",
  "refute",
  "census",
  "open",
  "loadImport",
];

const LOADING: readonly AnyJobName[] = ["loadImport", "loadTagTable", "loadCensusFile"];

function laneNameOf(job: AnyJobName): string {
  return Object.keys(SHARED_LANES).find((lane) => SHARED_LANES[lane].includes(job)) ?? job;
}

function differOnlyInPositions(one: Graph, other: Graph): boolean {
  return one.names === other.names && one.tags === other.tags && one.edges === other.edges;
}

/** Runs core in worker threads, so that neither the window nor the main process ever waits. */
export class Engine {
  private readonly lanes = new Map<string, Lane>();

  constructor(private readonly send: Send) {}

  /** Throws `Cancelled`, or an InputError that says what went wrong. */
  async run<Name extends AnyJobName>(
    name: Name,
    input: InputOf<Name>,
    graph?: Graph,
  ): Promise<OutputOf<Name>> {
    const lane = this.laneOf(name);
    if (SUPERSEDING.includes(name)) lane.cancel();
    const outcome = LOADING.includes(name) ? lane.load(name, input) : lane.run(name, input, graph);
    return valueOf(await outcome) as OutputOf<Name>;
  }

  /** Like `run`, while the window shows the job's progress and offers to cancel it. */
  async runVisibly<Name extends CancellableFileJob>(
    name: Name,
    input: InputOf<Name>,
    graph?: Graph,
  ): Promise<OutputOf<Name>> {
    this.send("busy", { job: name, isBusy: true });
    try {
      return await this.run(name, input, graph);
    } finally {
      this.send("busy", { job: name, isBusy: false });
    }
  }

  cancel(name: AnyJobName): void {
    this.laneOf(name).cancel();
  }

  private laneOf(job: AnyJobName): Lane {
    const name = laneNameOf(job);
    const keepsResults = name in SHARED_LANES;
    const lane =
      this.lanes.get(name) ??
      new Lane({
        script: join(__dirname, "worker.cjs"),
        keepsResults,
        isSameGraph: name === "verdict" || name === "run" ? differOnlyInPositions : Object.is,
        onProgress: (progress) => this.send("progress", progress),
        onResultsLost: () => this.send("resultsLost", null),
      });
    this.lanes.set(name, lane);
    return lane;
  }
}

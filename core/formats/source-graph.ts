// What every reader makes: a simple graph that has no tags yet.
import { adjacencyOf, type Adjacency } from "../graph/configuration";
import { checkGraphSize, LIMITS } from "../limits";
import type { Progress } from "../progress";
import type { Experiment } from "../project/project";
import { grown } from "../support/arrays";
import { countOf } from "../support/text";
import type { Attribute } from "./attributes";
import type { ReadChoices } from "./choices";
import { Threshold, type WeightRange } from "./weights";

export interface SourceGraph {
  /** What the file calls it; may be empty. */
  readonly name: string;
  readonly adjacency: Adjacency;
  readonly nameOf: (node: number) => string;
  /** The file's own ids, where labels have become the names. */
  readonly idOf: ((node: number) => string) | null;
  readonly attributes: ReadonlyMap<string, Attribute>;
  /** False for an edge list, which may get its isolated nodes from a tag table. */
  readonly declaresNodes: boolean;
  /** Worked out on demand; y downwards, and scaled for our canvas. */
  readonly positions: () => Float64Array | null;
  /** Of the links in the file, before any threshold; null if they have no weights. */
  readonly weights: WeightRange | null;
  /** What was dropped, merged, added or guessed, with counts. */
  readonly notes: readonly string[];
  /** From a project file only. */
  readonly experiment: Experiment | null;
}

/** An array will do; a file of a million graphs reads each when it is asked for. */
export interface SourceGraphs {
  readonly length: number;
  at(index: number): SourceGraph | undefined;
}

/** `bytes` is UTF-8. */
export type Reader = (bytes: Uint8Array, progress: Progress, choices: ReadChoices) => SourceGraphs;

/** Edges as a file lists them, loops and repeats included. */
export class ListedEdges {
  count = 0;
  directedCount = 0;
  /** In an adjacency list both ends name an edge, which is no repeat to report. */
  listsBothWays = false;
  private buffer: Int32Array;

  readonly threshold: Threshold;

  constructor(expectedCount = 8, choices?: ReadChoices) {
    this.threshold = new Threshold(choices);
    this.buffer = new Int32Array(2 * Math.min(Math.ceil(expectedCount), LIMITS.edges));
  }

  add(one: number, other: number): void {
    const end = 2 * this.count++;
    if (this.count > LIMITS.edges) checkGraphSize(0, this.count);
    if (end === this.buffer.length) this.buffer = grown(this.buffer, 16);
    this.buffer[end] = one;
    this.buffer[end + 1] = other;
  }

  /** Two ends for each edge. */
  addAll(ends: Int32Array): void {
    const from = 2 * this.count;
    checkGraphSize(0, (this.count += ends.length / 2));
    if (2 * this.count > this.buffer.length) this.buffer = grown(this.buffer, 2 * this.count);
    this.buffer.set(ends, from);
  }

  /** Adds the link if its weight, NaN for none, is enough. Says whether it was. */
  addWeighted(one: number, other: number, weight: number): boolean {
    const isEdge = this.threshold.admits(weight);
    if (isEdge) this.add(one, other);
    return isEdge;
  }

  get ends(): Int32Array {
    return this.buffer.subarray(0, 2 * this.count);
  }
}

type Parts = Pick<SourceGraph, "nameOf"> & Partial<Omit<SourceGraph, "adjacency">>;

/** Makes the graph simple, and adds notes on what that took. */
export function sourceGraphOf(nodeCount: number, edges: ListedEdges, parts: Parts): SourceGraph {
  const { ends } = edges;
  const adjacency = adjacencyOf(nodeCount, ends);
  const loops = loopCountOf(ends);
  const mentions = (edges.listsBothWays ? 2 : 1) * adjacency.edgeCount;
  const notes = [
    ...(parts.notes ?? []),
    ...edges.threshold.notesOn(adjacency),
    ...countedNote("dropped the direction of", edges.directedCount, "edge"),
    ...countedNote("merged", edges.count - loops - mentions, "parallel edge"),
    ...countedNote("dropped", loops, "self-loop"),
    ...countedNote("kept", nodeCount > 1 ? isolatedCountOf(adjacency) : 0, "isolated node"),
  ];
  return {
    name: "",
    idOf: null,
    attributes: new Map(),
    declaresNodes: true,
    positions: () => null,
    weights: edges.threshold.range,
    experiment: null,
    ...parts,
    adjacency,
    notes,
  };
}

/** "merged 2 parallel edges", or nothing if there are none. */
export function countedNote(verb: string, count: number, thing: string, rest = ""): string[] {
  return count > 0 ? [`${verb} ${countOf(count, thing)}${rest}`] : [];
}

function loopCountOf(ends: Int32Array): number {
  let count = 0;
  for (let end = 0; end < ends.length; end += 2) if (ends[end] === ends[end + 1]) count++;
  return count;
}

function isolatedCountOf({ nodeCount, offsets }: Adjacency): number {
  let count = 0;
  for (let node = 0; node < nodeCount; node++) if (offsets[node] === offsets[node + 1]) count++;
  return count;
}

// Reading, in three steps that a dialog can repeat without parsing again: `readGraphFile` here,
// then `applyTags` (tags.ts), then `importedExperiment` (import.ts).
import { InputError } from "../errors";
import { ignoreProgress, type Progress } from "../progress";
import { SPACE } from "./text/bytes";
import { extensionOf, type FormatId } from "./catalogue";
import { decode } from "./text/decode";
import { detectFormat } from "./detect";
import { readDimacs } from "./readers/dimacs";
import { readEdgeList } from "./tables/edge-list";
import { decodeUnlessForeign } from "./foreign";
import type { Reader, SourceGraph } from "./source-graph";

/** Loaded when needed, so that reading an edge list pays for no parser library. */
const READERS: Record<FormatId, () => Reader | Promise<Reader>> = {
  edgelist: () => readEdgeList,
  csv: () => readEdgeList,
  dimacs: () => readDimacs,
  matrix: async () => (await import("./tables/matrix")).readMatrix,
  "matrix-market": async () => (await import("./readers/matrix-market")).readMatrixMarket,
  graph6: async () => (await import("./readers/graph6")).readGraph6,
  sparse6: async () => (await import("./readers/graph6")).readGraph6,
  "node-link": async () => (await import("./readers/node-link")).readNodeLink,
  graphml: async () => (await import("./readers/graphml")).readGraphml,
  gexf: async () => (await import("./readers/gexf")).readGexf,
  gml: async () => (await import("./readers/gml")).readGml,
  dot: async () => (await import("./readers/dot")).readDot,
  wakelab: async () => (await import("./readers/project-graphs")).readProjectGraphs,
};

export interface ReadOptions {
  /** Only its extension is used. Pasted text has none. */
  readonly fileName?: string;
  /** Overrides detection. */
  readonly format?: FormatId;
  readonly progress?: Progress;
}

export interface GraphFile {
  readonly format: FormatId;
  /** At least one. */
  readonly count: number;
  /** On the file as a whole; each graph has its own. */
  readonly notes: readonly string[];
  /** From 0. A line of graph6 is decoded only now, so this too may throw an InputError. */
  graphAt(index: number): SourceGraph;
}

/** Errors name the line and the cause. The caller knows the file's name, and adds it. */
export async function readGraphFile(
  file: Uint8Array,
  options: ReadOptions = {},
): Promise<GraphFile> {
  const extension = extensionOf(options.fileName ?? "");
  const { bytes, notes } = options.format ? decode(file) : decodeUnlessForeign(file, extension);
  if (bytes.every((byte) => byte <= SPACE)) throw new InputError("the file is empty");
  const format = options.format ?? detectFormat(bytes, extension);
  const read = await READERS[format]();
  const graphs = read(bytes, options.progress ?? ignoreProgress);
  if (graphs.length === 0) throw new InputError("the file holds no graph");
  const graphAt = (index: number) => {
    const graph = graphs.at(index);
    if (!graph) throw new RangeError(`expected a graph below ${graphs.length}, but got ${index}`);
    return graph;
  };
  return { format, count: graphs.length, notes, graphAt };
}

// One way in to every writer.
import type { Graph } from "../../graph/graph";
import type { Experiment } from "../../project/project";
import { extensionOf, writtenFormatOf, type WrittenFormat } from "../catalogue";
import { writeGraph6, writeSparse6 } from "./graph6";
import { hasPlainNames, writeCsv, writeDimacs, writeEdgeList, writeTagTable } from "./plain";
import { writeDot, writeGraphml, writeNodeLink } from "./rich";

/** Chunks are made as they are read, once. */
export interface WrittenGraph {
  readonly chunks: Iterable<string>;
  /** For a format without tags: a table to put beside it, at `tagTablePathOf`. */
  readonly tagTable?: Iterable<string>;
}

const WRITERS: Record<
  Exclude<WrittenFormat, "wakelab">,
  (graph: Graph, title: string, extension: string) => WrittenGraph
> = {
  "node-link": (graph, title) => ({ chunks: writeNodeLink(graph, title) }),
  graphml: (graph, title) => ({ chunks: writeGraphml(graph, title) }),
  dot: (graph, title) => ({ chunks: writeDot(graph, title) }),
  csv: (graph, _, extension) => ({ chunks: writeCsv(graph, extension === "tsv" ? "\t" : ",") }),
  dimacs: (graph) => ({ chunks: writeDimacs(graph) }),
  graph6: (graph) => ({ chunks: writeGraph6(graph), tagTable: writeTagTable(graph, true) }),
  sparse6: (graph) => ({ chunks: writeSparse6(graph), tagTable: writeTagTable(graph, true) }),
  edgelist: (graph) => ({
    chunks: writeEdgeList(graph),
    tagTable: writeTagTable(graph, !hasPlainNames(graph)),
  }),
};

/** Only a project holds more than one experiment. */
export async function writeGraphs(
  experiments: readonly Experiment[],
  fileName: string,
  format = writtenFormatOf(fileName),
): Promise<WrittenGraph> {
  if (format === "wakelab") {
    const { writeProject } = await import("../../project/project-file");
    return { chunks: writeProject({ experiments, active: 0 }) };
  }
  if (experiments.length !== 1)
    throw new RangeError(`expected one graph for ${format}, but got ${experiments.length}`);
  return WRITERS[format](experiments[0].graph, experiments[0].name, extensionOf(fileName));
}

export const FORMATS_WITHOUT_TAGS: readonly WrittenFormat[] = ["graph6", "sparse6", "edgelist"];

/** Keeps the extension, so that ring.g6 and ring.edges do not share a table. */
export function tagTablePathOf(path: string): string {
  return `${path}.tags.csv`;
}

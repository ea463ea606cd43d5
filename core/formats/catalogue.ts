// Every format by name and extension. Light, for file dialogs and command-line help.
import { InputError } from "../errors";

export const FORMATS = {
  wakelab: { title: "WakeLab project", extensions: ["wakelab"] },
  "node-link": { title: "Node-link JSON", extensions: ["json", "jsonl"] },
  graphml: { title: "GraphML", extensions: ["graphml"] },
  gexf: { title: "GEXF", extensions: ["gexf"] },
  gml: { title: "GML", extensions: ["gml"] },
  dot: { title: "DOT", extensions: ["dot", "gv"] },
  csv: { title: "CSV", extensions: ["csv", "tsv"] },
  edgelist: { title: "Edge list", extensions: ["edges", "edgelist", "el", "txt", "ncol"] },
  matrix: { title: "Adjacency matrix", extensions: ["matrix", "adj"] },
  graph6: { title: "graph6", extensions: ["g6", "graph6"] },
  sparse6: { title: "sparse6", extensions: ["s6", "sparse6"] },
  dimacs: { title: "DIMACS", extensions: ["dimacs", "col", "clq"] },
  "matrix-market": { title: "Matrix Market", extensions: ["mtx"] },
} as const satisfies Record<string, { title: string; extensions: readonly string[] }>;

export type FormatId = keyof typeof FORMATS;

export const FORMAT_IDS = Object.keys(FORMATS) as FormatId[];

export const WRITTEN_FORMATS = [
  "wakelab",
  "node-link",
  "graphml",
  "dot",
  "csv",
  "graph6",
  "sparse6",
  "edgelist",
  "dimacs",
] as const satisfies readonly FormatId[];

export type WrittenFormat = (typeof WRITTEN_FORMATS)[number];

/** In lower case, without the dot; empty if there is none. */
export function extensionOf(fileName: string): string {
  return /\.([^./\\]+)$/.exec(fileName)?.[1].toLowerCase() ?? "";
}

export function formatOfExtension(extension: string): FormatId | undefined {
  return FORMAT_IDS.find((id) => FORMATS[id].extensions.some((known) => known === extension));
}

export const WRITTEN_EXTENSIONS = WRITTEN_FORMATS.map((id) => `.${FORMATS[id].extensions[0]}`).join(
  " ",
);

/** By its extension, or an InputError that lists those that would do. */
export function writtenFormatOf(fileName: string): WrittenFormat {
  const named = formatOfExtension(extensionOf(fileName));
  const format = WRITTEN_FORMATS.find((id) => id === named);
  if (format) return format;
  throw new InputError(
    `cannot write ${fileName}: its name must end in one of ${WRITTEN_EXTENSIONS}`,
  );
}

// Every format that can be written. Light, for the export dialog and command-line help.
import { InputError } from "../../errors";
import { extensionOf, FORMATS } from "../catalogue";

interface Written {
  readonly title: string;
  /** The first is the usual one. An extension means the first format that has it. */
  readonly extensions: readonly string[];
  /** If not, the tags go in a table beside the file. */
  readonly hasTags: boolean;
  readonly holdsSeveral: boolean;
  /** The format that it is a form of. That one turns into this for a file of this extension. */
  readonly formOf?: string;
}

const ONE = { hasTags: true, holdsSeveral: false };
const UNTAGGED = { hasTags: false, holdsSeveral: false };

const TABLE = {
  wakelab: { ...FORMATS.wakelab, ...ONE, holdsSeveral: true },
  "node-link": { title: "Node-link JSON", extensions: ["json"], ...ONE },
  networkx: { title: "JSON for networkx 3.6", extensions: ["json"], ...ONE },
  jsonl: {
    title: "JSON Lines",
    extensions: ["jsonl"],
    ...ONE,
    holdsSeveral: true,
    formOf: "node-link",
  },
  graphml: { ...FORMATS.graphml, ...ONE },
  dot: { ...FORMATS.dot, ...ONE },
  csv: { title: "CSV", extensions: ["csv"], ...ONE },
  tsv: { title: "TSV", extensions: ["tsv"], ...ONE, formOf: "csv" },
  graph6: { ...FORMATS.graph6, ...UNTAGGED },
  sparse6: { ...FORMATS.sparse6, ...UNTAGGED },
  edgelist: { title: "Edge list", extensions: ["edges", "edgelist", "el", "txt"], ...UNTAGGED },
  ncol: { title: "NCOL for igraph", extensions: ["ncol"], ...UNTAGGED, formOf: "edgelist" },
  dimacs: { ...FORMATS.dimacs, ...ONE },
} satisfies Record<string, Written>;

export type WrittenFormat = keyof typeof TABLE;
export const WRITTEN: Record<WrittenFormat, Written> = TABLE;
export const WRITTEN_FORMATS = Object.keys(WRITTEN) as WrittenFormat[];

export const WRITTEN_EXTENSIONS = [
  ...new Set(WRITTEN_FORMATS.map((id) => `.${WRITTEN[id].extensions[0]}`)),
].join(" ");

/** The format that the file's extension names, if any. */
export function formatNamedBy(fileName: string): WrittenFormat | undefined {
  return WRITTEN_FORMATS.find((id) => WRITTEN[id].extensions.includes(extensionOf(fileName)));
}

/** `asked`, or the form of it that the extension names. Without `asked`, the extension must name a format. */
export function writtenFormatOf(fileName: string, asked?: WrittenFormat): WrittenFormat {
  const named = formatNamedBy(fileName);
  const format = asked && (!named || WRITTEN[named].formOf !== asked) ? asked : named;
  if (format) return format;
  throw new InputError(
    `cannot write ${fileName}: its name must end in one of ${WRITTEN_EXTENSIONS}`,
  );
}

/** Keeps the extension, so that ring.g6 and ring.edges do not share a table. */
export function tagTablePathOf(path: string): string {
  return `${path}.tags.csv`;
}

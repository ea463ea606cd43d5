// The content decides the format. The extension settles what the content leaves open.
import { InputError } from "../errors";
import { quoted } from "../support/text";
import { SPACE, textOf } from "./text/bytes";
import { formatOfExtension, type FormatId } from "./catalogue";
import { isOurEdgeList, layoutOf } from "./tables/edge-list-layout";
import { isMatrix } from "./tables/matrix-layout";

const HEAD_BYTES = 1 << 16;
const DOT_COMMENT = /\/\*[^]*?(\*\/|$)|(\/\/|#).*/g;
const DOT_START = /^\s*(strict\s+)?(di)?graph\b\s*("([^"\\]|\\.)*"|[^\s"{[]+)?\s*\{/i;
/** Any pairs such as Creator "yEd", then the graph. */
const GML_START = /^\s*(\w+\s+("[^"]*"|[\w.+-]+)\s+)*graph\s*\[/i;
const TABLES: readonly (FormatId | undefined)[] = ["csv", "edgelist", "matrix", undefined];

/** `bytes` is UTF-8, and `extension` may be empty, as for pasted text. */
export function detectFormat(bytes: Uint8Array, extension: string): FormatId {
  const named = formatOfExtension(extension);
  if (named === "wakelab") return named;
  if (isOurEdgeList(bytes)) return "edgelist";
  const start = bytes.findIndex((byte) => byte > SPACE);
  const head = textOf(bytes.subarray(start, start + HEAD_BYTES));
  const marked = formatOfContent(head);
  if (marked) return marked;
  if (named && !TABLES.includes(named)) return named;

  const { sample } = layoutOf(bytes);
  // An extension such as .edges vouches for an edge list, where .txt and .csv do not.
  const isEdgeList = sample.header >= 0 || (named === "edgelist" && extension !== "txt");
  if (!isEdgeList && (named === "matrix" || isMatrix(bytes))) return "matrix";
  return sample.delimiter === SPACE ? "edgelist" : "csv";
}

function formatOfContent(head: string): FormatId | undefined {
  if (/^%+\s*MatrixMarket/i.test(head)) return "matrix-market";
  if (/^<(\?xml|!--|!DOCTYPE|(\w+:)?(graphml|gexf|html|svg|graph)[\s>])/i.test(head))
    return xmlFormatOf(head);
  if (/^(\[\s*)?\{\s*["}]|^\[\s*[[\]]/.test(head)) {
    return /"format"\s*:\s*"wakelab"|^\{[^{[]*"experiments"\s*:/.test(head.slice(0, 500))
      ? "wakelab"
      : "node-link";
  }
  if (/^\s*p[ \t]+[a-z]+[ \t]+\d+[ \t]+\d+/i.test(head.replace(/^[ \t]*[c#%].*/gim, "")))
    return "dimacs";
  if (DOT_START.test(head.replace(DOT_COMMENT, " ")) || DOT_START.test(head)) return "dot";
  if (GML_START.test(head.replace(/^[ \t]*#.*/gm, ""))) return "gml";
  return graph6FormatOf(head);
}

function xmlFormatOf(head: string): FormatId {
  const root = /<(?:\w+:)?([a-z][\w.-]*)/i.exec(head.replace(/<!--[^]*?(-->|$)/g, ""))?.[1] ?? "";
  const format = root.toLowerCase();
  if (format === "graphml" || format === "gexf") return format;
  throw new InputError(
    `this is XML of the kind ${quoted(root)}; of XML, only GraphML and GEXF can be read`,
  );
}

/** An edge list has two names on a line, so lines of single words can only be these. */
function graph6FormatOf(head: string): FormatId | undefined {
  const header = /^>>(graph6|sparse6)<</.exec(head)?.[1];
  if (header) return header === "graph6" ? "graph6" : "sparse6";
  const lines = head
    .split(/[\r\n]+/, 20)
    .map((line) => line.trim())
    .filter((line) => line !== "" && !line.startsWith("#"));
  if (lines.length === 0 || !lines.every((line) => /^[:;]?[?-~]+$/.test(line))) return undefined;
  const first = lines[0];
  if (first.startsWith(":")) return "sparse6";
  // But "a|b" has only characters of graph6, too.
  const nodeCount = first.charCodeAt(0) - 63;
  const isRightLength = first.length === 1 + Math.ceil((nodeCount * (nodeCount - 1)) / 12);
  return isRightLength || !lines.every((line) => /^\w+\|\w+/.test(line)) ? "graph6" : undefined;
}

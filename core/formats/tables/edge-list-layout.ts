// Where an edge list's rows begin, and what its columns mean.
import { quoted } from "../../support/text";
import { isTagName, keyOf } from "../attributes";
import { faultAt, SPACE, textOf } from "../text/bytes";
import {
  firstColumnOf,
  headingsOf,
  isNumeric,
  MAX_TITLE_ROWS,
  sampleTable,
  type SampledRow,
  type TableSample,
} from "./table-sample";

/** Our own edge lists start with this, and nothing about them needs guessing. */
export const EDGE_LIST_MARK = "# WakeLab edge list";

/** The headings of the two ends, as `keyOf` gives them, less words such as "node" and "id". */
const END_HEADINGS = [
  [/^(source|src|from)$/, /^(target|tgt|trg|dst|dest|destination|to)$/],
  [/^(start|origin)$/, /^(end|destination|dest)$/],
  [/^(sender|parent|tail)$/, /^(receiver|recipient|child|head)$/],
  [/^(node|vertex)$/, /^neighbou?r$/],
];
const FILLER = /^(node|vertex)(?=.)|(node|vertex)?(n?id|name|label)?$/g;
const NUMBERED_END = /^(node|vertex|id|end|endpoint)([1au]|([2bv]))$/;
const ARROWS = ["--", "->", "-", "<->", "–", "—", "→"];

export interface EdgeListLayout {
  readonly sample: TableSample;
  /** The index of the first row of data in the sample. */
  readonly first: number;
  readonly source: number;
  readonly target: number;
  /** Empty if there is no header. */
  readonly headings: readonly string[];
  readonly notes: readonly string[];
}

export function isOurEdgeList(bytes: Uint8Array): boolean {
  return textOf(bytes.subarray(0, EDGE_LIST_MARK.length)) === EDGE_LIST_MARK;
}

export function layoutOf(bytes: Uint8Array): EdgeListLayout {
  const plain = { first: 0, source: 0, target: 1, headings: [], notes: [] };
  if (isOurEdgeList(bytes)) {
    return { ...plain, sample: { delimiter: SPACE, from: 0, rows: [], header: -1 } };
  }
  const sample = sampleTable(bytes, isHeader);
  const { rows, header } = sample;
  if (header >= 0) {
    const headings = headingsOf(rows, header);
    const [source, target] = endColumnsOf(headings);
    return { sample, first: header + 1, source, target, headings, notes: [] };
  }

  const first = titleRowCountOf(sample);
  const tagHeader = rows.slice(0, first + 1).find(({ cells }) => isTagTableHeader(cells));
  if (tagHeader) {
    const cause = "this is a table of tags, not of edges; give it beside a graph, as its tag table";
    throw faultAt(bytes, tagHeader.start, cause);
  }
  const body = rows.slice(first);
  const source = firstColumnOf(body);
  const edgeRows = body.filter(({ cells }) => cells.length > source + 1);
  const hasArrows = edgeRows.every(
    ({ cells }) => cells[source + 2] && ARROWS.includes(cells[source + 1]),
  );
  // A table from pandas, whose first column only numbers the rows.
  const isIndexed =
    first > 0 && rows[first - 1].cells[source] === "" && rows[first - 1].cells.length > source + 2;
  const skipped = rows.slice(0, first).map(({ cells }) => quoted(cells.join(" ")));
  return {
    ...plain,
    sample,
    first,
    source: source + Number(isIndexed),
    target: source + Number(isIndexed) + (hasArrows && edgeRows.length > 0 ? 2 : 1),
    notes: first > 0 ? [`skipped ${skipped.join(", ")} as a heading`] : [],
  };
}

/** −1 twice if these are not the headings of an edge list. */
function endColumnsOf(cells: readonly string[]): [number, number] {
  const keys = cells.map((cell) => keyOf(cell).replace(/^#/, ""));
  const bare = keys.map((key) => key.replace(FILLER, "") || key);
  const pairs = END_HEADINGS.map((pair) =>
    pair.map((end) => bare.findIndex((key) => end.test(key))),
  );
  const numbered = keys.map((key) => NUMBERED_END.exec(key));
  pairs.push([
    numbered.findIndex((match) => match && !match[3]),
    numbered.findIndex((match) => match?.[3]),
  ]);
  const [source, target] = pairs.find((pair) => !pair.includes(-1)) ?? [-1, -1];
  return [source, target];
}

function isHeader(rows: readonly SampledRow[], index: number): boolean {
  const { cells } = rows[index];
  const [source, target] = endColumnsOf(cells);
  if (source < 0) return false;
  if (index === 0 && source === 0 && /^source$/i.test(cells[0]) && target === 1) return true;
  // A title such as "Links from here to there" has its words over no column.
  const below = rows.slice(index + 1);
  const reachesEnds = (row: SampledRow) => row.cells.length > Math.max(source, target);
  if (below.length > 0 && !below.some(reachesEnds)) return false;
  if (index === 0 && /^(source|from)$/i.test(cells[source])) return true;

  // node1 and node2 are also what people call their nodes, and so are "start" and "end".
  const others = rows.filter(
    (row) => row.cells.join() !== cells.join() && row.cells.length <= cells.length + 1,
  );
  const ends = others.flatMap((row) => [row.cells[source], row.cells[target]]);
  if (!NUMBERED_END.test(keyOf(cells[source]))) {
    return !ends.includes(cells[source]) && !ends.includes(cells[target]);
  }
  return ends.length > 0 && !ends.some((end) => end?.startsWith(cells[source].slice(0, -1)));
}

function isTagTableHeader(cells: readonly string[]): boolean {
  return /^(node|id|name|vertex|nodeid)$/.test(keyOf(cells[0])) && cells.some(isTagName);
}

/** With no header that we know: how many rows at the top are plainly unlike those below. */
function titleRowCountOf({ delimiter, rows }: TableSample): number {
  let count = 0;
  for (let index = 0; index <= MAX_TITLE_ROWS && index < rows.length - 1; index++) {
    const { cells } = rows[index];
    const below = rows.slice(index + 1);
    const isTitle = count === index && isProse(cells, below, delimiter);
    if (isTitle || standsOverNumbers(cells, below)) count = index + 1;
  }
  // Rows whose names are numbers, or come up again, are edges however they look.
  const endsOf = ({ cells }: SampledRow) => cells.slice(0, 2).filter((cell) => cell !== "");
  const isEdge = (row: SampledRow) =>
    (isNumeric(row.cells[0]) && isNumeric(row.cells[1])) ||
    rows.some(
      (other) =>
        other !== row && endsOf(other).some((end) => !isNumeric(end) && endsOf(row).includes(end)),
    );
  return rows.slice(0, count).some(isEdge) ? 0 : count;
}

function isProse(
  cells: readonly string[],
  below: readonly SampledRow[],
  delimiter: number,
): boolean {
  if (delimiter !== SPACE) return cells.length === 1 && /\s/.test(cells[0]);
  const isWordy = ({ cells: words }: Pick<SampledRow, "cells">) =>
    /^[\p{L}(]/u.test(words[2] ?? "");
  const edgeRows = below.filter((row) => !isWordy(row));
  return isWordy({ cells }) && edgeRows.length >= Math.max(2, below.length - 2);
}

/** Words over two columns of numbered nodes, or over a column of weights. */
function standsOverNumbers(cells: readonly string[], below: readonly SampledRow[]): boolean {
  const first = firstColumnOf(below);
  const isText = (column: number) => cells[column] !== undefined && !isNumeric(cells[column]);
  const isNumericBelow = (column: number) => {
    const filled = below.map((row) => row.cells[column]).filter(Boolean);
    return filled.length > 0 && filled.every(isNumeric);
  };
  if (isText(first + 2) && isNumericBelow(first + 2)) return true;
  return (
    isText(first) &&
    !isNumeric(cells[first + 1]) &&
    isNumericBelow(first) &&
    isNumericBelow(first + 1)
  );
}

// Where an edge list's rows begin, and what its columns mean.
import { isTagName, keyOf } from "./attributes";
import { faultAt, quoted, SPACE, textOf } from "./bytes";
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
  const isNamedIn = (row: SampledRow) =>
    row.cells[target] !== undefined &&
    [source, target].some((end) => [cells[source], cells[target]].includes(row.cells[end]));
  // node1 and node2 are also what people call their nodes, and so are "source" and "start".
  if (/^(source|from)$/i.test(cells[source]) && index === 0) return true;
  const others = rows.filter((row) => row.cells.join() !== cells.join());
  const isLikeAName = NUMBERED_END.test(keyOf(cells[source]));
  const stem = cells[source].slice(0, -1);
  if (
    isLikeAName &&
    (others.length === 0 || others.some((row) => row.cells[source]?.startsWith(stem)))
  ) {
    return false;
  }
  // A title such as "Links from A to B" is wider than the rows below it.
  const below = rows.at(index + 1);
  const isProse = below && endColumnsOf(below.cells)[0] >= 0 && below.cells.length < cells.length;
  return !others.some(isNamedIn) && !isProse;
}

function isTagTableHeader(cells: readonly string[]): boolean {
  return /^(node|id|name|vertex|nodeid)$/.test(keyOf(cells[0])) && cells.some(isTagName);
}

/** With no header that we know: how many rows at the top are plainly unlike those below. */
function titleRowCountOf({ delimiter, rows }: TableSample): number {
  let count = 0;
  for (let index = 0; index <= MAX_TITLE_ROWS && index < rows.length - 1; index++) {
    const { cells } = rows[index];
    const below = rows.slice(index + 1).map((row) => row.cells);
    const column = firstColumnOf(rows.slice(index + 1));
    const isText = (at: number) => cells[at] !== undefined && !isNumeric(cells[at]);
    const isNumericBelow = (at: number) =>
      below.some((row) => row[at]) && below.every((row) => !row[at] || isNumeric(row[at]));
    const isProse =
      delimiter === SPACE
        ? isText(2) && below.every((row) => row.length < cells.length)
        : cells.length === 1 && /\s/.test(cells[0]) && below[0].length > 1;
    const isHeading =
      (isText(column) &&
        !isNumeric(cells[column + 1]) &&
        [0, 1].every((end) => isNumericBelow(column + end))) ||
      (isText(column + 2) && isNumericBelow(column + 2));
    const recurs = below.some((row) => row[0] === cells[0] || row[1] === cells[0]);
    if ((isProse || isHeading) && !(cells[0] && recurs)) count = index + 1;
  }
  // Rows of data above it would make it a stray line, and no heading.
  const isData = ({ cells }: SampledRow) => isNumeric(cells[0]) && isNumeric(cells[1]);
  return rows.slice(0, count).some(isData) ? 0 : count;
}

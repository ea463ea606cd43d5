// Where a table's rows of data begin, and what stands over its columns.
import { quoted } from "../../support/text";
import { keyOf } from "../attributes";
import type { ReadChoices } from "../choices";
import { SPACE, textOf } from "../text/bytes";
import { areDistinct, firstColumnOf, isNumeric, isSerial, isWhole, type Cells } from "./cells";
import {
  areMadeUp,
  axesOf,
  describesNodes,
  endColumnsOf,
  headsNeighbours,
  isNumberedEnd,
} from "./headings";
import { headerAmong, MAX_TITLE_ROWS, type Sample, type SampledRow } from "./sample";

export interface Header {
  /** The index of the first row of data in the sample. */
  readonly first: number;
  /** The index of the row that has the headings, or −1. */
  readonly row: number;
  /** By column. Empty if there are none. */
  readonly headings: Cells;
  /** Says so where skipping the top rows was a guess. */
  readonly notes: readonly string[];
}

export const NO_HEADER: Header = { first: 0, row: -1, headings: [], notes: [] };

export function headerOf(sample: Sample, { header, columns = [] }: ReadChoices): Header {
  const { rows } = sample;
  const at = (row: number): Header => ({
    first: row + 1,
    row,
    headings: headingsOf(rows, row),
    notes: [],
  });
  const commented = { ...NO_HEADER, headings: commentedHeadingsOf(sample) };
  if (header === false || rows.length === 0) return commented;

  const names = columns.filter((column) => !isWhole(column)).map(keyOf);
  const hasNames = (_: unknown, index: number) =>
    names.length > 0 && names.every((name) => rows[index].cells.map(keyOf).includes(name));
  const known = [hasNames, isKnownHeader]
    .map((test) => headerAmong(rows, test))
    .find((row) => row >= 0);
  if (known !== undefined) return at(known);

  const first = titleRowCountOf(sample);
  if (first === 0) return header ? at(0) : commented;
  const isHeaded =
    Math.abs(rows[first - 1].cells.length - rows[first].cells.length) < 2 &&
    rows[first - 1].cells.length > 1;
  if (header) return at(isHeaded ? first - 1 : first);
  const skipped = rows.slice(0, first).map(({ cells }) => quoted(cells.join(" ")));
  return {
    ...(isHeaded ? at(first - 1) : NO_HEADER),
    first,
    notes: [`skipped ${skipped.join(", ")} as a heading`],
  };
}

/** The header's cells, over the right columns: R writes none above its row names. */
export function headingsOf(rows: readonly SampledRow[], header: number): Cells {
  const { cells } = rows[header];
  const below = rows.slice(header + 1);
  const side = below.map((row) => row.cells[0]);
  const isOneShort =
    below.length > 0 && below.every((row) => row.cells.length === cells.length + 1);
  if (!isOneShort || !areDistinct(side)) return cells;
  // Otherwise the extra column is the last: a weight without a heading.
  const isQuotedAsByR = rows[header].startsQuoted && below.every((row) => row.startsQuoted);
  const endsInWords = below.every((row) => !isNumeric(row.cells.at(-1)));
  const hasWords = endsInWords || below.every((row) => !isNumeric(row.cells[1]));
  const isPrinted =
    isSerial(side) &&
    (hasWords || isSerial(cells) || (rows[header].isIndented && !below[0].isIndented));
  const isIndexed =
    isPrinted || side[0] === "[1,]" || (isQuotedAsByR && (endsInWords || side.every(isWhole)));
  return isIndexed ? ["", ...cells] : cells;
}

/** Whether the row has headings that we know, over cells that suit them. */
export function isKnownHeader(rows: readonly SampledRow[], index: number): boolean {
  const { cells } = rows[index];
  const below = rows.slice(index + 1);
  if (headsEnds(rows, index)) return true;
  // Headings never come up again as cells, as names do.
  const isApart = () =>
    !below.some((row) => row.cells.some((cell) => cell !== "" && cells.includes(cell)));
  const holdsNumbers = (column: number) =>
    [0, 1].some((shift) => below.length > 0 && isNumeric(below[0].cells[column + shift]));
  const left = firstColumnOf(below);
  const hasBlankCorner =
    cells[left] === "" && cells.length > left + 2 && below.every((row) => row.cells[left]);
  const numbersColumns = cells.length > 1 && cells[0] === "0" && isSerial(cells);
  // pandas prints its numbered columns over its numbered rows.
  const isPrinted = () =>
    below.length > 2 &&
    below.every((row, at) => row.cells.length === cells.length + 1 && row.cells[0] === String(at));
  const hasSamePrefix = () => below.some((row) => row.cells.some((cell) => /^[VX]\d+$/.test(cell)));
  return (
    (index === 0 && below.length > 0 && hasBlankCorner) ||
    (numbersColumns &&
      below.length > 1 &&
      below.every((row) => !row.cells.slice(0, 2).some(isNumeric))) ||
    (numbersColumns && isPrinted()) ||
    (rows[index].startsQuoted && headingsOf(rows, index).length > cells.length) ||
    (areMadeUp(cells) && !hasSamePrefix() && isApart()) ||
    ((describesNodes(cells) || headsNeighbours(cells)) &&
      below.some((row) => row.cells.length > 1) &&
      isApart()) ||
    ((axesOf(cells)?.columns.slice(0, 2).every(holdsNumbers) ?? false) && isApart())
  );
}

function headsEnds(rows: readonly SampledRow[], index: number): boolean {
  const { cells } = rows[index];
  const [source, target] = endColumnsOf(cells) ?? [];
  if (source === undefined || target === undefined) return false;
  if (index === 0 && source === 0 && /^source$/i.test(cells[0]) && target === 1) return true;
  // A title such as "Links from here to there" has its words over no column.
  const below = rows.slice(index + 1);
  const reachesEnds = (row: SampledRow) => row.cells.length > Math.max(source, target);
  if (below.length > 0 && !below.some(reachesEnds)) return false;
  if (index === 0 && /^(source|from)$/i.test(cells[source])) return true;

  // node1 and node2 are also what people call their nodes, and so are "start" and "end", or u and v.
  const others = rows.filter(
    (row) => row.cells.join() !== cells.join() && row.cells.length <= cells.length + 1,
  );
  const ends = others.flatMap((row) => [row.cells[source], row.cells[target]]);
  if (isNumberedEnd(cells[source]))
    return ends.length > 0 && !ends.some((end) => end?.startsWith(cells[source].slice(0, -1)));
  if (
    cells[source].length === 1 &&
    (ends.length === 0 || ends.some((end) => /^[a-z]$/i.test(end ?? "")))
  )
    return false;
  return !ends.includes(cells[source]) && !ends.includes(cells[target]);
}

/** SNAP, numpy and Cooja put their headings in a comment, just above the first row. */
function commentedHeadingsOf({ bytes, delimiter, rows }: Sample): Cells {
  if (rows.length === 0) return [];
  const above = textOf(bytes, Math.max(0, rows[0].start - 500), rows[0].start);
  const comment = /[#%]+([^\r\n]*)\s*$/.exec(above)?.[1].trim() ?? "";
  const words =
    delimiter === SPACE ? comment.split(/[\s,]+/) : comment.split(String.fromCharCode(delimiter));
  const isHeader = words.length === rows[0].cells.length && (endColumnsOf(words) ?? axesOf(words));
  return isHeader ? words.map((word) => word.trim()) : [];
}

/** With no header that we know: how many rows at the top are plainly unlike those below. */
function titleRowCountOf(sample: Sample): number {
  const rows = sample.rows.slice(0, 60);
  let count = 0;
  for (let index = 0; index <= MAX_TITLE_ROWS && index < rows.length - 1; index++) {
    const { cells } = rows[index];
    const below = rows.slice(index + 1);
    const isTitle = count === index && isProse(cells, below, sample.delimiter);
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

function isProse(cells: Cells, below: readonly SampledRow[], delimiter: number): boolean {
  if (delimiter !== SPACE) return cells.length === 1 && /^[^(].*\s/.test(cells[0]);
  const isWordy = ({ cells: words }: Pick<SampledRow, "cells">) =>
    /^[\p{L}(]/u.test(words[2] ?? "");
  const edgeRows = below.filter((row) => !isWordy(row));
  // The first row of an adjacency list is often its longest, and its names come up again.
  const rest = cells.slice(2);
  const namesNodes =
    2 *
      rest.filter((word) => !isNumeric(word) && below.some((row) => row.cells.includes(word)))
        .length >=
    rest.length;
  return (
    isWordy({ cells }) &&
    edgeRows.length >= Math.max(2, below.length - 2) &&
    !namesNodes &&
    !cells.every((word) => /\d/.test(word))
  );
}

/** Words over two columns of numbered nodes, or over a column of weights or of row numbers. */
function standsOverNumbers(cells: Cells, below: readonly SampledRow[]): boolean {
  const first = firstColumnOf(below);
  const isText = (column: number) => cells[column] !== undefined && !isNumeric(cells[column]);
  const isNumericBelow = (column: number) => {
    const filled = below.map((row) => row.cells[column]).filter(Boolean);
    return filled.length > 0 && filled.every(isNumeric);
  };
  if (isText(first + 2) && isNumericBelow(first + 2)) return true;
  const isAllText = cells.length > first + 2 && below.length > 1 && !cells.some(isNumeric);
  if (isAllText && isNumericBelow(first)) return true;
  return (
    isText(first) &&
    !isNumeric(cells[first + 1]) &&
    isNumericBelow(first) &&
    isNumericBelow(first + 1)
  );
}

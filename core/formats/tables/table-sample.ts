// The first rows of a table, split in the way that suits them. Each reader judges the header.
import { InputError } from "../../errors";
import type { Progress } from "../../progress";
import { numberOf } from "../attributes";
import { COMMA, SPACE, TAB, textOf } from "../text/bytes";
import { Rows } from "../text/rows";

export const SEMICOLON = 59;
const BAR = 124;
/** In order of preference: where both split every row, the comma is the likelier to be text. */
const DELIMITERS = [TAB, SEMICOLON, COMMA, BAR];
export const SAMPLED_ROWS = 60;
/** Enough for those rows of the widest matrix that fits in a file. */
const SAMPLED_BYTES = 8_000_000;
export const MAX_TITLE_ROWS = 8;

export interface SampledRow {
  readonly cells: readonly string[];
  readonly startsQuoted: boolean;
  /** Offsets in the file. */
  readonly start: number;
  readonly end: number;
}

export interface TableSample {
  readonly delimiter: number;
  /** The offset at which the table starts. */
  readonly from: number;
  readonly rows: readonly SampledRow[];
  /** The index of the row that `isHeader` accepted, or −1. Rows above it are a title. */
  readonly header: number;
}

type HeaderTest = (rows: readonly SampledRow[], index: number) => boolean;

export function sampleTable(bytes: Uint8Array, isHeader: HeaderTest): TableSample {
  const sampleWith = (delimiter: number, from = 0): TableSample => {
    const rows = sampleRows(bytes, delimiter, from);
    const header = rows.findIndex((_, index) => index <= MAX_TITLE_ROWS && isHeader(rows, index));
    return { delimiter, from, rows, header };
  };
  // Excel's way of naming the delimiter.
  const declared = /^"?sep=([\t -~])"?[\r\n]/i.exec(textOf(bytes.subarray(0, 10)));
  if (declared) return sampleWith(declared[1].charCodeAt(0), declared[0].length);

  const samples = DELIMITERS.map((delimiter) => sampleWith(delimiter));
  const fitting = samples.filter(splitsWell);
  return (
    fitting.find(({ header }) => header >= 0) ??
    samples.find(({ header, delimiter }) => header >= 0 && delimiter !== TAB) ??
    fitting.at(0) ??
    sampleWith(SPACE)
  );
}

function sampleRows(bytes: Uint8Array, delimiter: number, from: number): SampledRow[] {
  const rows = new Rows(bytes.subarray(0, SAMPLED_BYTES), delimiter);
  const sample: SampledRow[] = [];
  rows.offset = from;
  try {
    while (sample.length < SAMPLED_ROWS && rows.next()) {
      const cells = Array.from({ length: rows.count }, (_, field) => rows.text(field));
      sample.push({ cells, startsQuoted: rows.isQuoted(0), start: rows.start, end: rows.offset });
    }
  } catch (error) {
    // Perhaps this is the wrong delimiter. If not, the reader will meet the same fault.
    if (!(error instanceof InputError)) throw error;
  }
  return sample;
}

/** Whether the delimiter splits nearly every row below any title, and is not just part of a weight. */
function splitsWell({ delimiter, rows }: TableSample): boolean {
  const first = rows.findIndex(({ cells }) => cells.length > 1);
  if (first < 0 || first > MAX_TITLE_ROWS) return false;
  const body = rows.slice(first);
  const unsplit = body.filter(({ cells }) => cells.length === 1 && /[\s,;]/.test(cells[0]));
  // As in "1 2 0,5" and networkx's "a b {'weight': 1, 'colour': 2}".
  const spaced = body.filter(({ cells }) => /^([\d.]+\s+[\d.]+(\s|$)|\S+ \S+ \{)/.test(cells[0]));
  // Tabs and spaces are often mixed, and splitting at both is then right.
  const tolerance = delimiter === TAB ? 0 : body.length / 4;
  return unsplit.length <= tolerance && 2 * spaced.length < body.length && first <= 2 * body.length;
}

export function isNumeric(cell: string | undefined): boolean {
  return cell !== undefined && !Number.isNaN(numberOf(cell));
}

/** The first column that is not blank all the way down, as when a table starts in column B. */
export function firstColumnOf(rows: readonly SampledRow[]): number {
  const starts = rows.map(({ cells }) => cells.findIndex((cell) => cell !== ""));
  return starts.length > 0 ? Math.min(...starts) : 0;
}

/** The header's cells, over the right columns: R writes none above its row numbers. */
export function headingsOf(rows: readonly SampledRow[], header: number): readonly string[] {
  const { cells } = rows[header];
  const hasRowNumbers = rows
    .slice(header + 1)
    .every(
      (row, index) =>
        row.cells.length === cells.length + 1 &&
        row.startsQuoted &&
        row.cells[0] === `${index + 1}`,
    );
  return hasRowNumbers && header + 1 < rows.length ? ["", ...cells] : cells;
}

/** A reader of the rows from `sample.rows[first]` on. */
export function rowsFrom(
  bytes: Uint8Array,
  { delimiter, from, rows: sampled, header }: TableSample,
  first: number,
  progress?: Progress,
): Rows {
  const rows = new Rows(bytes, delimiter, progress);
  rows.isBelowHeader = header >= 0 && delimiter !== SPACE;
  rows.offset = first > 0 ? sampled[first - 1].end : from;
  return rows;
}

// From rows of words to graphs, with an account of how they were read.
import { InputError, LimitError } from "../../errors";
import type { Progress } from "../../progress";
import { shortened } from "../../support/text";
import type { TableFormat } from "../catalogue";
import type { ReadChoices } from "../choices";
import type { SourceGraph } from "../source-graph";
import { SPACE } from "../text/bytes";
import { widthOf } from "./cells";
import { decide, doubtOf, type Decision } from "./decide";
import type { Candidate, RangeHint, Role } from "./reading";
import type { TableText } from "./sample";
import { Table } from "./table";

const SHOWN_ROWS = 30;
const SHOWN_COLUMNS = 24;
const SHOWN_CHARACTERS = 40;

export type ShownCandidate = Pick<Candidate, "title" | "because" | "choices">;

/** Plain data, for the import dialog. */
export interface TableView {
  /** The first few rows, cut to the first few columns. */
  readonly rows: readonly (readonly string[])[];
  readonly columnCount: number;
  readonly headings: readonly string[];
  /** The index in `rows` of the first row of data. */
  readonly first: number;
  /** By column: what the chosen reading takes it for. */
  readonly roles: readonly (Role | null)[];
  readonly chosen: ShownCandidate | null;
  readonly rivals: readonly ShownCandidate[];
  readonly range: RangeHint | null;
  /** In a workbook, the sheet that this is. */
  readonly sheet: string | null;
}

/** A table that was not read. Other choices may read it, and the view is there to make them by. */
export class TableError extends InputError {
  constructor(
    message: string,
    readonly view: () => TableView,
  ) {
    super(message);
  }
}

export interface TableGraphs {
  readonly format: TableFormat;
  readonly graphs: readonly SourceGraph[];
  /** How it was read, as in "an adjacency list"; null for a plain edge list. */
  readonly reading: string | null;
  /** What else it could be. */
  readonly doubts: readonly string[];
  readonly view: () => TableView;
}

export function readTable(
  text: TableText,
  extension: string,
  choices: ReadChoices,
  progress: Progress,
): TableGraphs {
  const table = new Table(text, extension, choices, progress);
  let decision: Decision = { chosen: null, rivals: [], refusal: "" };
  const view = () => viewOf(table, decision);
  try {
    const { chosen, rivals, refusal } = (decision = decide(table));
    if (!chosen) throw new InputError(refusal);
    const graphs = chosen.read();
    const { format = "edgelist" } = chosen.choices ?? {};
    const isCsv = format === "edgelist" && table.sample.delimiter !== SPACE;
    return {
      format: isCsv ? "csv" : format,
      graphs,
      reading: chosen.isPlain ? null : chosen.title,
      doubts: rivals.map(doubtOf),
      view,
    };
  } catch (error) {
    // A limit keeps its own kind of error, which the library promises.
    const isMendable = error instanceof InputError && !(error instanceof LimitError);
    throw isMendable ? new TableError(error.message, view) : error;
  }
}

function viewOf({ sample, header }: Table, { chosen, rivals }: Decision): TableView {
  const rows = sample.rows
    .slice(0, SHOWN_ROWS)
    .map(({ cells }, index) => (index === header.row ? header.headings : cells));
  const columnCount = widthOf(rows);
  const shown = (cells: readonly string[]) =>
    cells.slice(0, SHOWN_COLUMNS).map((cell) => shortened(cell, SHOWN_CHARACTERS));
  const plain = ({ title, because, choices }: Candidate) => ({ title, because, choices });
  const { first = header.first, roles = [], rest = null } = chosen?.marks ?? {};
  return {
    rows: rows.map(shown),
    columnCount,
    headings: shown(header.headings),
    first,
    roles: Array.from({ length: Math.min(columnCount, SHOWN_COLUMNS) }, (_, column) =>
      column < roles.length ? (roles[column] ?? null) : rest,
    ),
    chosen: chosen && plain(chosen),
    rivals: rivals.map(plain),
    range: rangeHintOf(chosen),
    sheet: sample.sheet ?? null,
  };
}

function rangeHintOf(chosen: Candidate | null): RangeHint | null {
  try {
    return chosen?.rangeHint?.() ?? null;
  } catch (error) {
    // Reading has met the same fault, and reports it.
    if (error instanceof InputError) return null;
    throw error;
  }
}

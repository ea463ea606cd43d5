// Where a matrix's numbers begin, and whether a table is a matrix at all.
import { InputError } from "../../errors";
import { numberOf } from "../attributes";
import {
  firstColumnOf,
  isNumeric,
  MAX_TITLE_ROWS,
  SAMPLED_ROWS,
  sampleTable,
  type SampledRow,
  type TableSample,
} from "./table-sample";

export interface MatrixLayout {
  readonly sample: TableSample;
  /** The first row of numbers in the sample, and the first column of them. */
  readonly first: number;
  readonly column: number;
  readonly size: number;
  readonly headings: readonly string[] | null;
  readonly hasRowNames: boolean;
}

export function matrixLayoutOf(bytes: Uint8Array): MatrixLayout | null {
  const sample = sampleTable(bytes, (rows, index) => sidedHeadingsOf(rows, index) !== null);
  const { rows, header } = sample;
  const sided = header >= 0 && sidedHeadingsOf(rows, header);
  if (sided) {
    const column = firstColumnOf(rows.slice(header + 1)) + 1;
    return {
      sample,
      first: header + 1,
      column,
      size: sided.length,
      headings: sided,
      hasRowNames: true,
    };
  }
  const left = firstColumnOf(rows);
  const isNumbers = ({ cells }: SampledRow) =>
    cells.length > left + 1 && cells.slice(left + 1).every(isNumeric);
  let first = rows.findIndex(isNumbers);
  if (first < 0 || first > MAX_TITLE_ROWS) return null;
  const hasRowNames = !isNumeric(rows[first].cells[left]);
  const column = left + Number(hasRowNames);
  const size = rows[first].cells.length - column;
  // pandas and spreadsheets may head the columns with 0, 1, 2, ... or 1, 2, 3, ...
  const counts = (cell: string, at: number, cells: string[]) => cell === `${Number(cells[0]) + at}`;
  const isOneTooLong = rows.length - first === size + 1 || size >= SAMPLED_ROWS - first;
  if (size > 2 && isOneTooLong && rows[first].cells.slice(column).every(counts)) first++;
  const top = first > 0 ? rows[first - 1].cells.slice(column) : [];
  const headings = top.length === size && !hasRowNames ? top : null;
  return { sample, first, column, size, headings, hasRowNames };
}

/** The names in row `index`, if the rows below begin with the same names in the same order. */
function sidedHeadingsOf(rows: readonly SampledRow[], index: number): readonly string[] | null {
  const below = rows.slice(index + 1);
  const column = firstColumnOf(below);
  const { cells } = rows[index];
  if (below.length < 2) return null;
  const holdsNumbers = (row: SampledRow) =>
    row.cells.slice(column + 1).every((cell) => !cell || isNumeric(cell));
  for (const headings of [cells.slice(column + 1), cells.slice(column)]) {
    const fits =
      new Set(headings).size === headings.length &&
      (headings.length === below.length ||
        (rows.length === SAMPLED_ROWS && headings.length > below.length)) &&
      below.every((row, at) => row.cells[column] === headings[at] && holdsNumbers(row));
    // "1 2 3", "2 3 1", "3 1 2" is a list of weighted edges: a matrix has no number in its corner.
    const hasCorner = headings.length < cells.length - column;
    const isWide = below.some((row) => row.cells.length - column > headings.length);
    const isBlankCorner = hasCorner ? cells[column] === "" : isWide;
    if (fits && (isBlankCorner || (hasCorner && headings.length > 2))) return headings;
  }
  // A matrix with a fault is still no edge list. Its reader will say what the fault is.
  const headings = cells.slice(column + 1);
  const named = below.filter(
    (row) => headings.includes(row.cells[column]) && row.cells.some(isNumeric),
  );
  const isHeaded = headings.length > 2 && headings.every((heading) => !isNumeric(heading));
  const isSided = named.length > 1 && 2 * named.length > below.length;
  return isHeaded && isSided && named.every((row) => row.cells.length > 3) ? headings : null;
}

/** False for an edge list. Throws where the numbers make sense either way. */
export function isMatrix(bytes: Uint8Array): boolean {
  const layout = matrixLayoutOf(bytes);
  if (!layout) return refuseDisguisedMatrix(bytes);
  const { sample, first, column, size } = layout;
  if (sample.header >= 0) return true;
  const rows = sample.rows.slice(first).map(({ cells }) => cells.slice(column).map(numberOf));
  if (size < 3 || rows.some((row) => row.some(Number.isNaN))) return false;
  // An edge list on the nodes 0 and 1 alone is far less likely than a matrix with a fault.
  if (rows.length > 1 && rows.every((row) => row.every((value) => value === 0 || value === 1)))
    return true;
  const isSquare = sample.rows.length === SAMPLED_ROWS ? size >= rows.length : size === rows.length;
  if (!isSquare || rows.some((row) => row.length !== size)) return false;
  const isHollow = rows.every((row, at) => row[at] === 0);
  const isSymmetric = rows.every((row, at) => rows.every((other, by) => row[by] === other[at]));
  if (size > 4 || (isHollow && (isSymmetric || size > 3))) return true;
  if (!isHollow && !(isSymmetric && size > 3)) return false;
  throw new InputError(
    'these rows could be an adjacency matrix or a list of weighted edges; choose the format, "matrix" or "edgelist"',
  );
}

/** Rows that all begin with three bits are no edge list, wherever their names have gone. */
function refuseDisguisedMatrix(bytes: Uint8Array): false {
  const body = sampleTable(bytes, () => false).rows.slice(1);
  const beginsWithBits = ({ cells }: SampledRow) => /^[01],[01],[01],/.test(cells.join());
  if (body.length < 3 || !body.every(beginsWithBits)) return false;
  throw new InputError(
    'this looks like an adjacency matrix with text after its numbers; put the names in the first column, or choose the format "edgelist"',
  );
}

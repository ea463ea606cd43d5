// An adjacency matrix, bare or with the names along its top, its side or both.
import { InputError } from "../../../errors";
import { isNumeric } from "../cells";
import { entryOf, matrixLayoutOf, type MatrixLayout } from "../matrix-layout";
import { readMatrices } from "../matrix-rows";
import { certain, likely, rolesAt, ruledOut, type Candidate, type Evidence } from "../reading";
import type { Table } from "../table";
import { tidiedMatrixOf } from "../untidy-matrix";

/** A square of numbers that is wider than this is no edge list with weights. */
const WIDEST_EDGE_LIST = 4;

export function matrix(table: Table): Candidate[] {
  const tidied = tidiedMatrixOf(table);
  if (!tidied) return [candidateOf(table)];
  const { first, side, columns, notes } = tidied;
  const candidate = candidateOf(tidied.table);
  const roles = rolesAt([[side, "node"], ...columns.map((column) => [column, "entry"] as const)]);
  const read = () =>
    candidate.read().map((graph) => ({ ...graph, notes: [...notes, ...graph.notes] }));
  return [{ ...candidate, marks: { first, roles }, read }];
}

function candidateOf(table: Table): Candidate {
  const layout = matrixLayoutOf(table.sample, table.choices.header);
  const { first = 0, column = 0, side = null } = layout ?? {};
  const roles =
    side === "names" ? rolesAt([[column - 1, "node"]]) : Array<undefined>(column).fill(undefined);
  return {
    ...(layout ? weigh(table, layout) : ruledOut("it has no rows of numbers")),
    title: "an adjacency matrix",
    choices: { format: "matrix" },
    marks: { first, roles, rest: "entry" },
    read() {
      if (layout) return readMatrices(table, layout);
      throw new InputError("expected an adjacency matrix, but found no rows of numbers");
    },
  };
}

function weigh({ sample, extension, headedEnds }: Table, layout: MatrixLayout): Evidence {
  const { first, column, size, top, side, isMatched } = layout;
  const cells = sample.rows.slice(first).map((row) => row.cells.slice(column));
  const isSquare = sample.isWhole ? size === cells.length : size >= cells.length;
  if (isMatched && !top?.every(isNumeric))
    return certain("the same names run along its top and down its side");
  if (side && sample.rows[first]?.cells[column - 1].endsWith(":"))
    return ruledOut("a colon follows each node");
  const rows = cells.map((row) => row.map(entryOf));
  if (rows.length === 0 || rows.some((row) => row.some(Number.isNaN)))
    return ruledOut("it has cells that are no entries");
  const hasMarks = cells.some((row) => row.some((cell) => cell !== "" && !isNumeric(cell)));
  const hasBlanks = cells.some((row) => row.includes(""));
  // Each diagonal entry of a longer table is in the sample only as far as the sample goes.
  const isHollow = isSquare && rows.every((row, at) => !row[at]);
  const isSymmetric =
    isSquare &&
    rows.every((row, at) => rows.every((other, by) => (row[by] ?? 0) === (other[at] ?? 0)));
  if (headedEnds && !(isHollow && isSymmetric && size > 2))
    return ruledOut("its headings name the ends of an edge");

  // An edge list on the nodes 0 and 1 alone is far less likely than a matrix with a fault.
  const isOfBits =
    rows.length > 1 && rows.every((row) => row.every((entry) => entry === 0 || entry === 1));
  const isFull =
    cells.every((row) => row.length === size) || hasBlanks || (top !== null && side !== null);
  const isLargeEnough =
    size > 2 || (isSquare && isSymmetric && (hasMarks || (top !== null && side !== null)));
  const isMostlyFull =
    hasBlanks || 2 * cells.filter((row) => row.length === size).length >= cells.length;
  if (
    isOfBits &&
    isLargeEnough &&
    (isMostlyFull || (top !== null && side !== null)) &&
    (side === null || isSquare || cells[0].length > 2)
  )
    return certain("its entries are all 0 or 1");
  if (size < 2 || !isSquare || !isFull) return ruledOut("it is not square");
  const hasTicks = cells.some((row) => row.some((cell) => !isNumeric(cell) && entryOf(cell) === 1));
  if (hasTicks && !isOfBits) return ruledOut("it mixes marks with numbers");
  if (extension === "matrix" || extension === "adj")
    return certain("it is square, and its name says so");
  if (!isLargeEnough) return ruledOut("it is too small to tell");

  const isWide = size > WIDEST_EDGE_LIST;
  const hasNoNames =
    rows.some((row) => row.slice(0, 2).some((entry) => !Number.isInteger(entry))) || hasMarks;
  if (isSymmetric && (isHollow || isWide || hasNoNames))
    return certain("it is square and symmetric");
  if (isHollow && (size > 3 || hasNoNames || side !== null))
    return certain("it is square, with nothing on its diagonal");
  if (hasNoNames && rows.every((row, at) => row[at] === rows[0][0]))
    return certain("it is square, with one value all along its diagonal");
  if (isWide) return (side === null || top === null ? likely : certain)("it is square");
  return isHollow || (isSymmetric && size > 3)
    ? likely(isHollow ? "it is square, with nothing on its diagonal" : "it is square and symmetric")
    : ruledOut("nothing but its size fits");
}

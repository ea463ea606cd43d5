// An adjacency matrix as text, bare or with the names along its top, its side or both.
import { InputError } from "../../errors";
import type { Progress } from "../../progress";
import { countOf, quoted } from "../../support/text";
import { numberOf } from "../attributes";
import { SPACE } from "../text/bytes";
import { NameTable } from "../name-table";
import type { Rows } from "../text/rows";
import { ListedEdges, sourceGraphOf, type SourceGraph } from "../source-graph";
import { matrixLayoutOf, type MatrixLayout } from "./matrix-layout";
import { rowsFrom } from "./table-sample";

export function readMatrix(bytes: Uint8Array, progress: Progress): SourceGraph[] {
  const layout = matrixLayoutOf(bytes);
  if (!layout) throw new InputError("expected an adjacency matrix, but found no rows of numbers");
  const { size, column, headings, hasRowNames } = layout;
  const rows = rowsFrom(bytes, layout.sample, layout.first, progress);
  const names = new NameTable();
  const edges = new ListedEdges();
  // A bit for each entry above the diagonal, so that its mirror image is not a second edge.
  const above: Uint8Array[] = [];
  let unmatched = 0;
  while (rows.next()) {
    const row = names.count;
    if (row === size) throw rows.fault(`the matrix has ${countOf(size, "column")}, but more rows`);
    const name = hasRowNames ? rows.text(column - 1) : (headings?.[row] ?? String(row));
    if (name === "" || names.add(name) < row) throw rows.fault("each row needs a name of its own");
    if (headings && headings[row] !== name) {
      throw rows.fault(
        `the row is ${quoted(name)}, but the column in its place is ${quoted(headings[row])}`,
      );
    }
    checkWidth(rows, layout);
    above.push(new Uint8Array((size + 7) >> 3));
    for (let other = 0; other < size; other++) {
      if (!isEdge(rows, column + other)) continue;
      const isMirrored = other < row && (above[other][row >> 3] & (1 << (row & 7))) !== 0;
      if (other !== row) unmatched += isMirrored ? -1 : 1;
      if (!isMirrored) edges.add(row, other);
      above[row][other >> 3] |= 1 << (other & 7);
    }
  }
  if (names.count < size) {
    throw new InputError(
      `the matrix has ${countOf(size, "column")}, but ${countOf(names.count, "row")}`,
    );
  }
  edges.directedCount = unmatched;
  return [sourceGraphOf(size, edges, { nameOf: (node) => names.nameOf(node) })];
}

function checkWidth(rows: Rows, { size, column, headings }: MatrixLayout): void {
  const width = rows.count - column;
  // Spreadsheets leave zeros blank, which only a matrix with headings can afford.
  if (width === size || (width < size && headings && rows.delimiter !== SPACE)) return;
  throw rows.fault(`expected a row of ${countOf(size, "number")}, but found ${width}`);
}

function isEdge(rows: Rows, field: number): boolean {
  const plain = rows.plainNumber(field);
  if (plain >= 0 || rows.isEmpty(field)) return plain > 0;
  const value = numberOf(rows.text(field));
  if (Number.isNaN(value))
    throw rows.fault(`expected a number, but found ${quoted(rows.text(field))}`);
  return value !== 0;
}

// An edge on each row: in the columns that the user or the headings name, or else in the first two.
import { InputError } from "../../../errors";
import { quoted } from "../../../support/text";
import { adjacencyOf } from "../../../graph/configuration";
import { componentsOf } from "../../../graph/measures";
import type { NameTable } from "../../name-table";
import type { ListedEdges } from "../../source-graph";
import { lineAt, SPACE } from "../../text/bytes";
import { columnOf, isArrow, isNumeric, isWhole, widthOf, type Cells } from "../cells";
import { edgeMarksOf, readEdgeRows, type EdgeLayout } from "../edge-rows";
import { isMeasureHeading } from "../headings";
import { possible, ruledOut, type Candidate, type Evidence } from "../reading";
import { edgeRowsOf, isWeight, knownWidthOf, NOT_EDGES } from "../row-widths";
import type { Table } from "../table";

/** From this width on, a few rows of numbers are more often a matrix or lists than edges. */
const WIDE = 5;

export function edgeList(table: Table): Candidate[] {
  // One column that holds both ends is another reading's business.
  if (table.choices.columns?.length === 1) return [];
  const [source, target] = endsOf(table);
  const { first } = table.header;
  const isGuess = first === 0 && table.choices.header === undefined && table.extension !== "ncol";
  const layout = {
    first,
    source,
    target,
    finish: isGuess ? doubtsOnFirstRow : () => doubtsOnColumns(table, source),
  };
  const isPlain =
    (source === table.left && !table.header.headings.slice(0, source).some(isMeasureHeading)) ||
    table.headedEnds !== null ||
    table.choices.columns !== undefined;
  return [
    {
      ...edgeCandidate(table, layout, weigh(table, layout)),
      isPlain,
      choices: { format: "edgelist" },
    },
  ];
}

export function edgeCandidate(table: Table, layout: EdgeLayout, evidence: Evidence): Candidate {
  const columns = [layout.source, layout.target].map((column) => String(column + 1));
  return {
    ...evidence,
    title: `an edge list in columns ${columns.join(" and ")}`,
    choices: { format: "edgelist", columns },
    marks: edgeMarksOf(table, layout),
    read: () => readEdgeRows(table, layout),
  };
}

function endsOf(table: Table): readonly number[] {
  const {
    choices: { columns },
    headedEnds,
    body,
    left,
    header,
  } = table;
  if (columns && columns.length !== 2)
    throw new InputError("an edge has two ends; choose two columns (--columns A,B)");
  if (columns) return table.columnsNamed(columns);
  // A comment does not reorder the first two columns.
  const isInComment = header.row < 0 && headedEnds?.every((column) => column < 2);
  if (headedEnds && !isInComment) return headedEnds;
  const edgeRows = body.filter((cells) => cells.length > left + 1);
  const arrow = [left + 1, left + 2].find(
    (column) =>
      edgeRows.length > 0 && edgeRows.every((cells) => isArrow(cells[column]) && cells[column + 1]),
  );
  return arrow === undefined ? [left, left + 1] : [arrow - 1, arrow + 1];
}

function weigh(table: Table, layout: EdgeLayout): Evidence {
  const rows = edgeRowsOf(table, layout);
  if (rows.length === 0) return possible("each row names a node");
  const known = knownWidthOf(table, layout);
  const extras = rows.map((cells) => cells.slice(known));
  const ends = [layout.source, layout.target].flatMap((column) => columnOf(rows, column));
  if (
    rows.length > 2 &&
    rows.every((cells) => /^[01],[01],[01](,|$)/.test(cells.slice(layout.source).join()))
  )
    return ruledOut(
      "this looks like an adjacency matrix with text beside its numbers; put the names in the first column",
    );

  const uneven = extras.findIndex((cells) => cells.length !== extras[0].length);
  const hasWords = extras.some((cells) => !cells.every(isWeight));
  const isSpaced = table.sample.delimiter === SPACE;
  const fault = (cause: string, row: Cells) => ruledOut(`${placeOf(table, row)}${cause}`);
  if (
    isSpaced &&
    extras.some(([cell = ""]) => /^\p{L}/u.test(cell) && !isWeight(cell)) &&
    (uneven >= 0 || extras[0].length > 1)
  )
    return fault(NOT_EDGES, rows[Math.max(uneven, 0)]);
  if (uneven >= 0) {
    const names = new Set(ends);
    const isNode = ends.every(isWhole) ? isWhole : (cell: string) => names.has(cell);
    const filled = extras.filter((cells) => cells.length > 0);
    // Most rows of a weighted list have their weight, and the first row without one is a count.
    const isWeighted =
      widthOf(extras) === 1 && 2 * filled.length > extras.length && extras[0].length > 0;
    if (filled.every(([cell]) => isNode(cell)) && (!isWeighted || hasWords))
      return fault(
        "the rows are of different lengths, and what follows the two names looks like more nodes",
        rows[uneven],
      );
    return possible("some rows have a weight after their two names");
  }
  if (hasWords) return possible("each row starts with two names");
  const width = known + extras[0].length;
  const isWide = rows.length <= 2 ? width >= WIDE - 1 : width >= WIDE && rows.length === width;
  if (isWide && extras[0].length > 0) return possible("each row starts with two names");
  return {
    strength: "well-formed",
    because: "each row has two names, and nothing else but weights",
  };
}

/** "line 7: ", if the row is among the first. */
function placeOf({ sample, header, body }: Table, row: Cells): string {
  const index = body.indexOf(row);
  return index < 0 ? "" : `line ${lineAt(sample.bytes, sample.rows[header.first + index].start)}: `;
}

/** Under headings that we do not know, a third column of whole numbers could be an end as well. */
function doubtsOnColumns(table: Table, source: number): string[] {
  const {
    header: { headings },
    headedEnds,
    choices,
  } = table;
  const third = headings[source + 2];
  if (
    headedEnds ||
    choices.columns ||
    !third ||
    isWhole(third) ||
    isMeasureHeading(third) ||
    table.kind(source + 2) !== "whole"
  )
    return [];
  return [
    `took ${quoted(headings[source])} and ${quoted(headings[source + 1])} as the ends of the edges; other columns can be chosen (--columns A,B)`,
  ];
}

/** A header of unknown words, over names, can only be told by its standing apart from the graph. */
function doubtsOnFirstRow(names: NameTable, { count, ends }: ListedEdges): string[] {
  if (count < 3 || names.isNumbered || ends.includes(ends[0], 2) || ends.includes(ends[1], 2))
    return [];
  const [one, other, next] = [0, 1, 2].map((end) => names.nameOf(ends[end]));
  const patternOf = (name: string) => name.replace(/\d+/g, "0");
  const areLettersInOrder = one.length === 1 && next.length === 1 && one < next;
  if (isNumeric(one) || patternOf(one) === patternOf(next) || areLettersInOrder) return [];
  // In a graph of many small parts, one more is no surprise.
  const partCount = componentsOf(adjacencyOf(names.count, ends)).count;
  if (partCount > 2 && 4 * partCount > names.count) return [];
  return [`read ${quoted(`${one} ${other}`)} as an edge; if it is a header, say so (--header)`];
}

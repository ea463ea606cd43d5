import type { Classification } from "../../classifier/classification";
import { labelAsTriples, labelInWords } from "../../classifier/labels";
import { classRows, type ClassRow } from "../../explain/class-table";
import { classFill } from "../../figures/palette";
import { rect, type Shape } from "../../figures/shapes";
import type { Configuration } from "../../graph/configuration";
import { countOf, displayName, formatCount, shortened } from "../../support/text";
import type { Block } from "./pages";
import { lineHeightOf, STYLES, type Typesetter } from "./typesetter";

// What is listed of a large case.
const MOST_ITERATIONS = 10;
const FIRST_ITERATIONS = 5;
const LAST_ITERATIONS = 2;
/** Shared between the iterations. */
const MOST_CLASSES = 200;
const MOST_MEMBERS = 30;
const MOST_TRIPLES = 8;
const LONGEST_NAME = 60;
/** In characters. It keeps a row shorter than a page. */
const LONGEST_MEMBER_LIST = 300;

/** Each with its share of the width. */
const COLUMNS = [
  ["Class", 0.08],
  ["Members", 0.26],
  ["From class", 0.11],
  ["Label", 0.21],
  ["What the members hear", 0.34],
] as const;
const CELL_GAP = 8;
const CELL_PADDING = 2.5;
const TALL_ROW = 60;

const INTRODUCTION =
  "All nodes start in class 1. In each iteration, classmates stay together only if they have the same label. A triple (a, b, c) says that in round b of block a the node hears a message (c = 1) or noise (c = ∗). The first member of a class is its representative.";

/** A table for each iteration. */
export function* classSection(
  configuration: Configuration,
  classification: Classification,
  typesetter: Typesetter,
): Generator<Block> {
  const { iterations } = classification;
  yield typesetter.heading("Classes");
  yield* typesetter.lead(INTRODUCTION, STYLES.caption, 6);
  const resumption = iterations - LAST_ITERATIONS + 1;
  const isAbridged = iterations > MOST_ITERATIONS;
  const mostClasses = Math.floor(MOST_CLASSES / Math.min(iterations, MOST_ITERATIONS));
  for (let iteration = 1; iteration <= iterations; iteration++) {
    if (isAbridged && iteration === FIRST_ITERATIONS + 1) {
      yield* typesetter.paragraph(
        `Abridged: iterations ${iteration} to ${formatCount(resumption - 1)} are left out.`,
        STYLES.body,
        12,
      );
      iteration = resumption;
    }
    yield* iterationTable(configuration, classification, { iteration, mostClasses }, typesetter);
  }
}

function* iterationTable(
  configuration: Configuration,
  classification: Classification,
  { iteration, mostClasses }: { iteration: number; mostClasses: number },
  typesetter: Typesetter,
): Generator<Block> {
  const { leader, iterations, classes, classCounts } = classification;
  const leaderClass = leader !== null && iteration === iterations ? classes[leader] : 0;
  const rowsFrom = (from: number, count: number) =>
    classRows(configuration, classification, { iteration, from, count, detail: MOST_MEMBERS });
  const rows = rowsFrom(0, mostClasses);
  if (leaderClass > mostClasses) rows.push(...rowsFrom(leaderClass - 1, 1));

  const classCount = classCounts[iteration];
  const title = `Iteration ${formatCount(iteration)}: ${countOf(classCount, "class", "classes")}`;
  const abridgement =
    rows.length < classCount
      ? ` (abridged to the first ${mostClasses}${leaderClass > mostClasses ? " and the leader’s" : ""})`
      : "";
  yield tableHead(title + abridgement, typesetter);
  const runningHead = tableHead(`Iteration ${formatCount(iteration)}, continued`, typesetter);
  for (const [index, row] of rows.entries()) {
    const block = tableRow(row, row.number === leaderClass, typesetter);
    // No row stands alone at the foot or the head of a page, unless it is a tall one.
    const isNextToEnd = index < rows.length - 1 && (index === 0 || index === rows.length - 2);
    yield { ...block, runningHead, keepsWithNext: isNextToEnd && block.height < TALL_ROW };
  }
}

function columnLeft(column: number, { paper }: Typesetter): number {
  return paper.bodyWidth * COLUMNS.slice(0, column).reduce((sum, [, share]) => sum + share, 0);
}

function tableHead(title: string, typesetter: Typesetter): Block {
  const namesTop = lineHeightOf(STYLES.subheading) + 2;
  const height = namesTop + lineHeightOf(STYLES.caption) + 2;
  return {
    height,
    spaceAbove: 12,
    keepsWithNext: true,
    shapes: () => [
      typesetter.line(title, 0, 0, STYLES.subheading),
      ...COLUMNS.map(([name], column) =>
        typesetter.line(name, columnLeft(column, typesetter), namesTop, STYLES.caption),
      ),
      typesetter.rule(height),
    ],
  };
}

function tableRow(row: ClassRow, isLeader: boolean, typesetter: Typesetter): Block {
  const style = { ...STYLES.cell, bold: isLeader };
  const lineHeight = lineHeightOf(style);
  const shapes: Shape[] = [];
  let lineCount = 1;
  cellsOf(row, isLeader).forEach((cell, column) => {
    const left = columnLeft(column, typesetter) + (column === 0 ? 3 : 0);
    const width = COLUMNS[column][1] * typesetter.paper.bodyWidth - CELL_GAP;
    const lines = column === 0 ? [cell] : [...typesetter.wrap(cell, style, width)];
    lineCount = Math.max(lineCount, lines.length);
    lines.forEach((words, index) =>
      shapes.push(typesetter.line(words, left, CELL_PADDING + index * lineHeight, style)),
    );
  });
  const height = lineCount * lineHeight + 2 * CELL_PADDING;
  const chipWidth = typesetter.widthOf(String(row.number), style) + 6;
  const chip = rect(
    0,
    CELL_PADDING,
    chipWidth,
    lineHeight,
    classFill(typesetter.palette, row.number),
  );
  return { height, shapes: () => [chip, ...shapes, typesetter.rule(height)] };
}

function cellsOf(row: ClassRow, isLeader: boolean): string[] {
  const andMore = (shown: number, total: number) =>
    total > shown ? ` … (${formatCount(total)}\u00A0in\u00A0all)` : "";
  let listLength = 0;
  const members = row.members
    .map((name) => displayName(shortened(name, LONGEST_NAME)))
    .filter((name) => (listLength += name.length + 2) <= LONGEST_MEMBER_LIST);
  const label = row.label.slice(0, MOST_TRIPLES);
  const restOfLabel = andMore(label.length, row.labelLength);
  return [
    String(row.number),
    members.join(", ") + andMore(members.length, row.size) + (isLeader ? " (leader)" : ""),
    String(row.oldClass),
    // A triple is never broken over two lines.
    labelAsTriples(label).replaceAll(", ", ",\u00A0") + restOfLabel,
    labelInWords(label) + restOfLabel,
  ];
}

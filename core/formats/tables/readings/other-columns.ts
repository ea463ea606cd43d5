// An edge list whose ends are not its first two columns, though no heading says so: after a row
// number, a time or a keyword, or on both sides of a relation as in "mill pp barn".
import { weightAmong } from "../../weights";
import {
  areDistinct,
  columnOf,
  distinctCount,
  isDictionary,
  isGapless,
  isSerial,
  isTreeOrRing,
  isWhole,
  kindOf,
  overlapOf,
  shapeOf,
  type Cells,
} from "../cells";
import { axesOf, nodeColumnOf } from "../headings";
import { likely, strong, type Candidate, type Evidence } from "../reading";
import type { Table } from "../table";
import { edgeCandidate } from "./edge-list";

type Ends = readonly [source: number, target: number];

const SEARCHED_COLUMNS = 6;
/** A column of keywords or of relations has no more different words than this. */
const MOST_KEYWORDS = 3;
/** Fewer rows than this show a pattern by chance too often. */
const FEWEST_ROWS = 4;

export function otherColumns(table: Table): Candidate[] {
  const { choices, header, left, width } = table;
  if (choices.columns || axesOf(header.headings) || (table.headedEnds && !isHeaderOneShort(table)))
    return [];
  const rows = recordsOf(table);
  if (width < left + 3 || rows.length < 2 || rows.some((cells) => cells.length < left + 3))
    return [];
  return pairsOfEnds(rows, left, Math.min(width, left + SEARCHED_COLUMNS)).flatMap((ends) => {
    const [source, target] = ends;
    const evidence =
      source === left + 1 && isSerial(table.column(left)) && table.kind(source) === "whole"
        ? weighRowNumbers(table, ends)
        : weighKinds(table, rows, ends);
    return evidence
      ? [edgeCandidate(table, { first: header.first, source, target }, evidence)]
      : [];
  });
}

/** As R writes one, with nothing over the row numbers. */
function isHeaderOneShort({ header, width }: Table): boolean {
  return header.headings.length === width - 1;
}

/** The rows that may be edges. TOSSIM has "noise" rows beside its "gain" rows, which are not. */
function recordsOf(table: Table): readonly Cells[] {
  const { body } = table;
  if (table.kind(0) !== "word" || distinctCount(table.column(0)) > MOST_KEYWORDS) return body;
  const keywords = new Set(
    body.filter((cells) => isWhole(cells[1]) && isWhole(cells[2])).map(([word]) => word),
  );
  return keywords.size === 1 ? body.filter(([word]) => keywords.has(word)) : body;
}

/** The first two columns that share names; or, if none do, all that make a simple graph. */
function pairsOfEnds(rows: readonly Cells[], left: number, right: number): Ends[] {
  const columns = Array.from({ length: right }, (_, column) => columnOf(rows, column));
  const kinds = columns.map((cells) => (cells.some(isDictionary) ? "decimal" : kindOf(cells)));
  const pairs: Ends[] = [];
  for (let source = left; source < right; source++) {
    for (let target = Math.max(source + 1, left + 2); target < right; target++) {
      const areNames = kinds[source] === kinds[target] && kinds[source] !== "decimal";
      // A number after two numbers is a weight, unless the first of them is no end.
      const isWeight =
        kinds[target] === "whole" && target > source + 1 && kinds[target - 1] === "whole";
      const isMostlyLoops =
        2 * rows.filter((cells) => cells[source] === cells[target]).length > rows.length;
      if (areNames && !isWeight && !isMostlyLoops) pairs.push([source, target]);
    }
  }
  const sharing = pairs.find(([source, target]) => overlapOf(columns[source], columns[target]) > 0);
  if (sharing) return [sharing];
  const simple = pairs.filter((ends) => shapeOf(rows, ...ends).isSimple);
  const varied = simple.filter((ends) =>
    ends.every((column) => distinctCount(columns[column]) > 1),
  );
  return varied.length > 0 ? varied : simple;
}

/** Whether the first two columns are too unlike each other to be the ends, where these two are not. */
function weighKinds(
  { left, sample }: Table,
  rows: readonly Cells[],
  [source, target]: Ends,
): Evidence | null {
  const [first, second, sources, targets] = [left, left + 1, source, target].map((column) =>
    columnOf(rows, column),
  );
  const own = shapeOf(rows, source, target);
  const overlap = overlapOf(sources, targets);
  // The first rows of a long table need not share a node.
  const isConnected = own.componentCount === 1 || !sample.isWhole;
  const isGraph = 10 * own.loopCount <= rows.length && (overlap > 0 || isConnected);
  const because = `columns ${source + 1} and ${target + 1} hold the same kind of names, and the first two do not`;
  if (overlapOf(first, second) > 0) return null;

  if (source === left) {
    const isRelation =
      kindOf(second) === "word" && (overlap > 0 || distinctCount(second) <= MOST_KEYWORDS);
    return isRelation && isGraph ? strong(because) : null;
  }
  if (kindOf(targets) === "word") {
    if (kindOf(first) !== "word") return strong(because);
    return isGraph && (overlap > 0 || distinctCount(first) === 1) ? likely(because) : null;
  }
  if (!isGraph || (source > left + 1 && kindOf(second) === "whole")) return null;
  if (kindOf(first) === "whole") {
    const isApart = overlapOf(first, targets) === 0 && distinctCount(first) > 1;
    const isDense = overlap >= 0.5 && distinctCount(targets) > 2 && rows.length > FEWEST_ROWS;
    return isApart && isDense && own.loopCount === 0 ? likely(because) : null;
  }
  const isKeyword = distinctCount(first) === 1 && (isConnected || !areDistinct(second));
  const isId = areDistinct(first) && own.isSimple && (own.componentCount === 1 || overlap >= 0.5);
  const isTime = kindOf(first) === "decimal" && overlap > 0;
  return isKeyword || isId || isTime ? strong(because) : null;
}

/** "0,1,2", "1,1,3", … are numbered edges, or else a tree or a ring with weights. */
function weighRowNumbers(table: Table, [source, target]: Ends): Evidence | null {
  const {
    body,
    left,
    header: { headings },
    sample,
  } = table;
  const [plain, own] = [shapeOf(body, left, left + 1), shapeOf(body, source, target)];
  const [sources, targets] = [table.column(source), table.column(target)];
  const isHeadedId = nodeColumnOf(headings) === left && weightAmong([headings[target] ?? ""]) < 0;
  const found = (isHeadedId || isHeaderOneShort(table) ? strong : likely)(
    "the first column only numbers the rows",
  );
  if (own.loopCount > 0 || body.length <= 2) return null;

  if (!sample.isWhole) {
    // Nodes run up to the same number in both columns, and repeat far less than weights do.
    const tops = [source, target].map((column) =>
      Math.max(...columnOf(table.bodyAndTail, column).map(Number)),
    );
    const areAlike =
      Math.min(...tops) > 0.8 * Math.max(...tops) &&
      4 * distinctCount(targets) >= distinctCount(sources);
    return areAlike ? found : null;
  }
  const isGraph = own.isSimple || (own.componentCount === 1 && overlapOf(sources, targets) === 1);
  if (isGraph && (plain.loopCount > 0 || (!isTreeOrRing(plain) && body.length > FEWEST_ROWS)))
    return found;
  // Both make sense. It takes a neat graph in these columns, which weights seldom happen to make.
  const descentCount = body.filter((cells) => Number(cells[source]) > Number(cells[target])).length;
  const stepsOn = body
    .slice(0, -1)
    .every((cells) => Number(cells[source]) === Number(cells[left]) + 1);
  const isNeat = descentCount <= 1 || !stepsOn;
  const isWholeGraph =
    own.isSimple && own.componentCount === 1 && isGapless([...sources, ...targets]);
  return isWholeGraph && isNeat && distinctCount(targets) > 1 && body.length >= FEWEST_ROWS
    ? found
    : null;
}

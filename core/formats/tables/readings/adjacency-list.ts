// A node and then its neighbours on each row, as networkx and Gephi write them.
import { SPACE, textOf } from "../../text/bytes";
import {
  areDistinct,
  columnOf,
  distinctCount,
  isDictionary,
  isGapless,
  isWhole,
  kindOf,
  shapeOf,
  shareAmong,
  widthOf,
  type Cells,
} from "../cells";
import { headsNeighbours } from "../headings";
import { NeighbourLists } from "../neighbour-lists";
import { NodeNames } from "../node-names";
import {
  certain,
  likely,
  once,
  possible,
  ruledOut,
  unlessFaulty,
  type Candidate,
  type Evidence,
} from "../reading";
import type { Table } from "../table";

/** networkx starts the file with the program's name, the time and the graph's name. */
const NETWORKX_START = /^#.*\r?\n# GMT /;

const WIDEST_PAIR_OF_NAMES = 6;

interface Layout {
  readonly first: number;
  /** The first column of neighbours. Before it may stand a degree, or Cytoscape's kind of interaction. */
  readonly from: number;
}

export function adjacencyList(table: Table): Candidate[] {
  const { layout, lists } = layoutOf(table);
  const read = once(() => readLists(table, layout));
  return [
    {
      ...unlessFaulty(() => weigh(table, lists, read)),
      title: "an adjacency list",
      choices: { format: "adjacency" },
      marks: {
        first: layout.first,
        roles: layout.from === 1 ? ["node"] : ["node", undefined],
        rest: "neighbour",
      },
      read: () => [read().graph],
    },
  ];
}

/** With the sampled lists, each a head and its neighbours. */
function layoutOf(table: Table): { layout: Layout; lists: Cells[] } {
  const { bodyAndTail, header, extension, choices } = table;
  const rows = bodyAndTail.map((cells) => cells.filter(Boolean));
  const [top = [], ...others] = rows;
  const isCount = top.length <= 2 && top.every(isWhole) && others.length > 2 && widthOf(others) > 2;
  // A node may have that number too, but then it heads no other row, and some row names it.
  const isNode = () =>
    others.some((cells) => cells.includes(top[0])) && !others.some(([head]) => head === top[0]);
  const hasCountLine =
    isCount &&
    choices.header !== false &&
    !isNode() &&
    table.hasRowCount(header.first + 1, Number(top[0]));
  const lists = hasCountLine ? others : rows;
  const hasDegrees =
    widthOf(lists) > 3 && lists.every((cells) => Number(cells[1]) === cells.length - 2);
  const from = hasDegrees || extension === "sif" ? 2 : 1;
  return {
    layout: { first: header.first + Number(hasCountLine), from },
    lists: lists.map((cells) => [cells[0], ...cells.slice(from)]),
  };
}

function weigh(table: Table, lists: readonly Cells[], read: () => Findings): Evidence {
  const { extension, sample, header } = table;
  if (lists.some((cells) => cells.some(isDictionary))) return ruledOut("it has attributes");
  if (table.body.some((cells) => cells.includes("")))
    return ruledOut("it has blank cells within its rows");
  if (extension === "adjlist" || extension === "sif") return certain("its name says so");
  if (widthOf(lists) <= 2 && sample.isWhole) return ruledOut("no row has two neighbours");
  if (NETWORKX_START.test(textOf(sample.bytes.subarray(0, 1000))))
    return certain("networkx wrote it");
  if (widthOf(lists) <= 2) return ruledOut("no sampled row has two neighbours");
  const isHeaded = headsNeighbours(header.headings);
  if (header.row >= 0 && table.left > 0) return ruledOut("its first column numbers its rows");
  if (table.headedEnds && !isHeaded) return ruledOut("its headings name the ends of an edge");

  const heads = columnOf(lists, 0);
  const neighbours = lists.flatMap((cells) => cells.slice(1));
  const isNumbered = kindOf(heads) === "whole";
  const isEven =
    distinctCount(lists.filter((cells) => cells.length > 1).map(({ length }) => String(length))) ===
    1;
  const hasRepeats = lists.some((cells) => !areDistinct(cells));
  if (!areDistinct(heads)) {
    // Gephi lets a node have several rows.
    const isGephis =
      !isEven &&
      !isNumbered &&
      sample.delimiter !== SPACE &&
      !hasRepeats &&
      kindOf(neighbours) === "word";
    return isGephis && shareAmong(neighbours, heads) > 0
      ? possible("its rows are lists of names")
      : ruledOut("a node heads two rows");
  }
  if (
    isNumbered
      ? !neighbours.every(isWhole)
      : kindOf(columnOf(lists, 2)) === "decimal" && kindOf(heads) !== "decimal"
  )
    return ruledOut("it has cells that are no nodes");
  const isUniform = lists.every((cells) => cells.length === lists[0].length);
  if (isUniform && (hasRepeats || (!sample.isWhole && !mayBeRegular(lists))))
    return ruledOut("its last column is weights");

  const { isClosed, isSymmetric, headShare, repeatedHeadCount } = read();
  if (repeatedHeadCount > 0) return ruledOut("a node heads two rows");
  if (isSymmetric) return certain("each neighbour lists its node in turn");
  if (isClosed && !isUniform)
    return (hasRepeats ? likely : certain)("each neighbour has a row of its own");
  if (hasRepeats) return ruledOut("a row names a node twice");
  if (isHeaded && !isEven) return certain("its headings say so");
  const because = "no node heads two rows, and the other cells look like nodes";
  if (!isNumbered) {
    const isUnknown =
      kindOf(neighbours) !== kindOf(heads) ||
      (isEven &&
        (!lastColumnNamesNodes(lists) ||
          (lists.length > 2 && distinctCount(columnOf(lists, 1)) === 1)));
    // One list, or the lists of one side of a bipartite graph.
    const isOneSided =
      headShare === 0 &&
      (lists.length === 1 ? sample.delimiter !== SPACE && lists[0].length > 3 : isEven);
    if (isOneSided && !isUnknown) return possible(because);
    const isProse = sample.delimiter === SPACE && hasNamesOfTwoWords(lists);
    return 4 * headShare >= 1 && !isUnknown && !isProse
      ? likely(because)
      : ruledOut("few of its names head a row");
  }
  const isDense = !sample.isWhole ? 3 * headShare >= 1 : isGapless([...heads, ...neighbours]);
  if (!isEven) return isDense || headShare >= 0.75 ? likely(because) : possible(because);
  // Rows of one width are a well-formed edge list too, so they need a pattern that weights lack.
  const isRegular = isClosed && columnsAreDistinct(lists);
  const isAscending = lists.every((cells) =>
    cells.every((cell, at) => at < 2 || Number(cell) > Number(cells[at - 1])),
  );
  const [isScattered, hasGaps] = [
    shapeOf(lists, 0, 1).componentCount > 1,
    !isGapless([...heads, ...columnOf(lists, 1)]),
  ];
  const fillsGaps = isDense && isAscending && (hasGaps || isScattered || lists[0].length > 3);
  // Two long rows are the two ends of edges.
  const isLongEnough = lists.length > 2 || (lists.length === 2) === (lists[0].length === 3);
  return isLongEnough && ((isRegular && lists.length > 2) || fillsGaps)
    ? likely(because)
    : ruledOut("its last column is weights");
}

/** Whether a long table of one width is worth reading whole: weights repeat far more than nodes do. */
function mayBeRegular(lists: readonly Cells[]): boolean {
  const [second, last] = [1, lists[0].length - 1].map((column) =>
    distinctCount(columnOf(lists, column)),
  );
  const listOf = new Map(lists.map((cells) => [cells[0], cells]));
  const isAnswered = lists.every(([head, ...others]) =>
    others.every((other) => listOf.get(other)?.includes(head) ?? true),
  );
  return (
    last >= 0.75 * second &&
    (isAnswered || (columnsAreDistinct(lists) && lastColumnNamesNodes(lists)))
  );
}

function columnsAreDistinct(lists: readonly Cells[]): boolean {
  return lists[0].every((_, column) => areDistinct(columnOf(lists, column)));
}

function lastColumnNamesNodes(lists: readonly Cells[]): boolean {
  const last = widthOf(lists) - 1;
  return (
    lists.length === 1 ||
    shareAmong(
      columnOf(lists, last),
      lists.flatMap((cells) => cells.slice(0, last)),
    ) > 0
  );
}

/** As in "New York Boston": a head and a word that heads nothing, which only ever come together. */
function hasNamesOfTwoWords(lists: readonly Cells[]): boolean {
  const heads = new Set(columnOf(lists, 0));
  return lists.some(([head, next]) => {
    if (next === undefined || heads.has(next) || widthOf(lists) > WIDEST_PAIR_OF_NAMES)
      return false;
    const mentions = lists.filter((cells) => cells.includes(head) || cells.includes(next));
    return (
      mentions.length > 1 &&
      mentions.every((cells) => cells.includes(head) && cells[cells.indexOf(head) + 1] === next)
    );
  });
}

type Findings = ReturnType<typeof readLists>;

function readLists(table: Table, { first, from }: Layout) {
  const rows = table.rows(first);
  const nodes = new NodeNames(table, () => true);
  const lists = new NeighbourLists(table.choices, nodes.names);
  while (rows.next()) {
    if (rows.isEmpty(0)) throw rows.fault("the row has no node in its first column");
    lists.open(nodes.add(rows, 0));
    for (let field = from; field < rows.count; field++)
      if (!rows.isEmpty(field)) lists.add(nodes.add(rows, field));
  }
  const { headCount, repeatedHeadCount, edges } = lists;
  const headShare = lists.headShare();
  const graph = lists.finish(table.header.notes);
  const { nodeCount, edgeCount } = graph.adjacency;
  const isClosed = headCount === nodeCount;
  return {
    graph,
    repeatedHeadCount,
    isClosed,
    isSymmetric: isClosed && edges.count === 2 * edgeCount,
    headShare,
  };
}

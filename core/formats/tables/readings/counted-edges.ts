// An edge list under a count of its nodes, or of its nodes and edges, as in textbooks and contests.
import { checkGraphSize } from "../../../limits";
import { formatCount } from "../../../support/text";
import type { NameTable } from "../../name-table";
import { distinctCount, isWhole, shapeOf, type Cells } from "../cells";
import { likely, strong, type Candidate } from "../reading";
import type { Table } from "../table";
import { edgeCandidate } from "./edge-list";

export function countedEdges(table: Table): Candidate[] {
  const { sample, choices } = table;
  if (
    choices.header === false ||
    choices.columns ||
    table.headedEnds ||
    table.header.notes.length > 0
  )
    return [];
  const rows = sample.rows.map(({ cells }) => cells);
  // "6", "6 7", Matrix Market's "6 6 7", or 6 and 7 on a line each.
  const first = rows[0]?.length === 1 && rows[1]?.length === 1 ? 2 : 1;
  const counts = rows.slice(0, first).flat();
  const edges = rows.slice(first);
  const isCountLine =
    counts.every(isWhole) &&
    (counts.length < 3 || (counts.length === 3 && counts[0] === counts[1]));
  if (
    !isCountLine ||
    edges.length === 0 ||
    edges.some((cells) => cells.length < 2 || cells.length !== edges[0].length)
  )
    return [];
  const nodeCount = Number(counts[0]);
  if (!fitsNodes(edges, nodeCount, sample.isWhole, counts.length > 1)) return [];
  if (counts.length > 1 && !table.hasRowCount(first, Number(counts.at(-1)))) return [];

  const because = `its first ${first === 1 ? "line counts" : "lines count"} the ${counts.length > 1 ? "nodes and edges" : "nodes"}`;
  const couldBeEdge =
    first === 1 && counts.length === edges[0].length && isWhole(edges[0][0]) && !choices.header;
  // The first edge of a tree may happen to count the others, which then fall apart without it.
  const isTree = () =>
    sample.isWhole && shapeOf(rows, 0, 1).componentCount === 1 && shapeOf(rows, 0, 1).isForest;
  if (couldBeEdge && isTree() && shapeOf(edges, 0, 1).componentCount > 1) return [];
  const finish = (names: NameTable) => addMissingNodes(names, nodeCount);
  const candidate = edgeCandidate(
    table,
    { first, source: 0, target: 1, finish },
    couldBeEdge ? likely(because) : strong(because),
  );
  return [
    {
      ...candidate,
      title: "an edge list under a count line",
      choices: { format: "edgelist", header: true },
    },
  ];
}

/** The ends are numbers from 0 or from 1 up to the count, or else there are just that many names. */
function fitsNodes(
  edges: readonly Cells[],
  nodeCount: number,
  isAll: boolean,
  hasEdgeCount: boolean,
): boolean {
  const ends = edges.flatMap((cells) => cells.slice(0, 2));
  const numbers = ends.every(isWhole) ? ends.map(Number) : [Infinity];
  if (Math.max(...numbers) > nodeCount + 1)
    return isAll
      ? distinctCount(ends) === nodeCount
      : distinctCount(ends) <= nodeCount && (!ends.some(isWhole) || hasEdgeCount);
  const isInRange = Math.max(...numbers) <= nodeCount - Number(numbers.includes(0));
  // One number alone may be an isolated node, so it counts only if most nodes turn up.
  return isInRange && (hasEdgeCount || !isAll || 2 * distinctCount(ends) >= nodeCount);
}

/** The count includes the nodes that have no edges. */
function addMissingNodes(names: NameTable, nodeCount: number): string[] {
  if (names.count < nodeCount && names.isNumbered) {
    checkGraphSize(nodeCount, 0);
    const least = names.find("0") >= 0 ? 0 : 1;
    for (let node = least; node < least + nodeCount; node++) names.add(String(node));
  }
  return names.count === nodeCount
    ? []
    : [
        `the count line says ${formatCount(nodeCount)} nodes, but there are ${formatCount(names.count)}`,
      ];
}

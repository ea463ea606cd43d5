// A node and its position on each row. The edges are the pairs that are within a radio's range.
import { InputError } from "../../../errors";
import {
  areDistinct,
  distinctCount,
  isGapless,
  isSerial,
  isTreeOrRing,
  overlapOf,
  shapeOf,
  shareAmong,
} from "../cells";
import { axesOf, nodeColumnOf, type Axes } from "../headings";
import { graphInRange, readPositionedNodes, type PositionLayout } from "../position-rows";
import {
  certain,
  likely,
  once,
  rolesAt,
  ruledOut,
  strong,
  type Candidate,
  type Evidence,
  type Role,
} from "../reading";
import type { Table } from "../table";

/** Fewer rows than this start with 1, 2, 3, … by chance too often. */
const FEWEST_NUMBERED_ROWS = 5;

export function positions(table: Table): Candidate[] {
  const layout = layoutOf(table);
  const nodes = once(() => readPositionedNodes(table, layout));
  const rangeHint = once(() => ({
    connecting: nodes().field.connectingRange(table.progress),
    isInMetres: layout.isGlobe,
  }));
  const axes: Role[] = layout.isGlobe ? ["longitude", "latitude"] : ["x", "y", "z"];
  const axisRoles = layout.columns.map((column, axis) => [column, axes[axis]] as const);
  return [
    {
      ...weigh(table, layout),
      title: "a table of positions",
      choices: { format: "positions" },
      marks: { first: table.header.first, roles: rolesAt([[layout.name, "node"], ...axisRoles]) },
      rangeHint,
      read() {
        const { range } = table.choices;
        if (table.headedEnds && layout.isGuessed)
          throw new InputError(
            "this is a table of links, and a range needs one of positions; a least weight keeps the good links (--min-weight W)",
          );
        if (range !== undefined) return [graphInRange(table, nodes(), range)];
        const { connecting } = rangeHint();
        const hint =
          connecting === null
            ? ""
            : `; the smallest that connects the nodes is ${connecting}${layout.isGlobe ? " metres" : ""}`;
        throw new InputError(
          `this is a table of positions, so it needs a radio range (--range R)${hint}${layout.isGuessed ? ". If it is an edge list, say so (--format edgelist)" : ""}`,
        );
      },
    },
  ];
}

function layoutOf(table: Table): PositionLayout {
  const {
    header: { headings },
    left,
    width,
  } = table;
  const axes = askedAxesOf(table) ?? axesOf(headings);
  const others = [...Array(Math.min(width, 20)).keys()].filter(
    (column) => !axes?.columns.includes(column),
  );
  const isId = (column: number) =>
    table.kind(column) !== "decimal" &&
    table.kind(column) !== "blank" &&
    areDistinct(table.column(column));
  if (axes) {
    const named = nodeColumnOf(headings);
    const before = others.filter((column) => column < Math.min(...axes.columns) && isId(column));
    const name = others.includes(named)
      ? named
      : (before.find((column) => column >= left) ??
        before.at(0) ??
        others.find((column) => table.kind(column) === "word" && isId(column)));
    const isTrace = headings.some((heading) => /^(t|time.*)$/i.test(heading));
    return { ...axes, name: name ?? -1, isGuessed: false, isTrace };
  }
  const isNumbers = (column: number) =>
    table.kind(column) === "whole" || table.kind(column) === "decimal";
  const [ids, times] = [table.column(left), table.column(left + 1).map(Number)];
  // Cooja's "node time x y" gives each node again at each time.
  const isTrace =
    width === left + 4 &&
    !areDistinct(ids) &&
    isGapless(ids) &&
    times.every((time, at) => time >= (times[at - 1] ?? 0)) &&
    areDistinct(ids.map((id, at) => `${id} ${times[at]}`));
  const isFloat = table.sample.rows
    .slice(table.header.first)
    .every(({ cells }) => /^\d+\.0+$/.test(cells[left]));
  const hasId =
    width > left + 2 &&
    (!isNumbers(left) || isTrace || (isId(left) && (!isFloat || isSerial(ids))));
  const numeric = others.filter(
    (column) => column >= left + Number(hasId) + Number(isTrace) && isNumbers(column),
  );
  // A column that never changes is a time or a range, if two others do change.
  const changing = numeric.filter((column) => distinctCount(table.column(column)) > 1);
  const columns = (changing.length >= 2 ? changing : numeric).slice(0, hasId ? 2 : 3);
  return {
    columns: columns.length < 2 ? [left + Number(hasId), left + Number(hasId) + 1] : columns,
    isGlobe: false,
    name: hasId ? left : -1,
    isGuessed: true,
    isTrace,
  };
}

function askedAxesOf(table: Table): Axes | null {
  const { choices, header } = table;
  if (!choices.columns) return null;
  if (choices.columns.length < 2 || choices.columns.length > 3)
    throw new InputError(
      "a position has two or three coordinates; choose that many columns (--columns X,Y)",
    );
  const columns = table.columnsNamed(choices.columns);
  const globe = axesOf(columns.map((column) => header.headings[column] ?? ""));
  return globe?.isGlobe
    ? { columns: globe.columns.map((index) => columns[index]), isGlobe: true }
    : { columns, isGlobe: false };
}

function weigh(table: Table, { columns: [x, y], name, isGuessed }: PositionLayout): Evidence {
  const {
    body,
    left,
    sample,
    header: { headings },
  } = table;
  const isNumbers = (column: number) =>
    table.kind(column) === "whole" || table.kind(column) === "decimal";
  if (table.headedEnds) return ruledOut("its headings name the ends of an edge");
  if (!isGuessed) {
    // Nodes may be called x, y and z, and so may the two ends of an edge.
    const isMatrix =
      body.length === headings.length - left &&
      body.length > 2 &&
      body.every((cells, at) => Number(cells[left + at]) === 0);
    const { isSimple, componentCount } = shapeOf(body, x, y);
    const areEnds =
      name < left &&
      /^[xy]$/i.test(headings[left]) &&
      table.kind(x) === "whole" &&
      table.kind(y) === "whole" &&
      isSimple &&
      componentCount === 1 &&
      overlapOf(table.column(x), table.column(y)) > 0;
    return (isMatrix || areEnds ? likely : certain)("its headings name coordinates");
  }
  const isEven = table.bodyAndTail.every((cells) => cells.length === table.width);
  if (body.length < 3 || !isEven || table.width > left + 5 || !isNumbers(x) || !isNumbers(y))
    return ruledOut("it has no two columns of coordinates");
  const ids = table.column(left);
  if (name >= 0 && !areDistinct(ids)) return ruledOut("it names a node twice");

  const seconds = table.column(left + 1);
  const edges = shapeOf(body, left, left + 1);
  if (name >= 0 && table.kind(name) !== "whole") {
    // "a 1 0.5", "b 1 0.7" is a star with weights.
    const isStar = edges.componentCount === 1 && table.width === left + 3;
    const isApart = isNumbers(left + 1) && overlapOf(ids, seconds) === 0 && !isStar;
    if (!isApart || table.kind(name) !== "word") return ruledOut("its names are ends of edges");
    // Or the two sides of a weighted bipartite graph, if the second are few whole numbers.
    const areNoNodes =
      table.kind(left + 1) === "decimal" ||
      table.width > left + 3 ||
      (body.length >= FEWEST_NUMBERED_ROWS && !isGapless(seconds));
    return (areNoNodes ? strong : likely)("each name comes once, with numbers after it");
  }
  if ([left, left + 1].some((column) => table.kind(column) === "decimal")) {
    // Nodes may be called 1.1 and 1.2, but then they turn up at both ends.
    const areEnds =
      edges.loopCount === 0 &&
      (overlapOf(ids, seconds) >= 0.3 ||
        distinctCount(ids) === 1 ||
        (distinctCount(seconds) === 1 && name < 0));
    const isSquare =
      sample.isWhole &&
      body.length === table.width &&
      body.every((cells, at) => cells[at] === "0" || cells[at] === body[0][0]);
    return areEnds || isSquare
      ? ruledOut("its numbers are ends of edges")
      : strong("it has fractions where an edge list has names");
  }
  if (name < 0 || !isSerial(ids)) return ruledOut("nothing speaks for it");
  const because = "its first column numbers the rows, and the others look like coordinates";
  const [xs, ys] = [table.column(x), table.column(y)];
  const isLattice =
    Math.min(distinctCount(xs), distinctCount(ys)) > 1 &&
    distinctCount(xs) * distinctCount(ys) === body.length &&
    areDistinct(body.map((cells) => `${cells[x]} ${cells[y]}`));
  const isScattered =
    sample.isWhole &&
    3 * edges.componentCount > body.length &&
    shareAmong(seconds, ids) < 0.5 &&
    distinctCount(seconds) > 1;
  const isOdd =
    edges.loopCount > 0 ||
    (body.length >= FEWEST_NUMBERED_ROWS && (!isTreeOrRing(edges) || isLattice));
  return isOdd || isScattered ? likely(because) : ruledOut("it is a tree or a ring, with weights");
}

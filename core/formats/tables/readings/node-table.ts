// A table that describes nodes and has no edges. It is recognised so that it is not taken for some.
import { InputError } from "../../../errors";
import { isTagName } from "../../attributes";
import { areDistinct, overlapOf, shapeOf } from "../cells";
import { axesOf, describesNodes, nodeColumnOf } from "../headings";
import { certain, likely, rolesAt, type Candidate, type Evidence } from "../reading";
import type { Table } from "../table";

export function nodeTable(table: Table): Candidate[] {
  const evidence = weigh(table);
  if (!evidence) return [];
  const { first, headings } = table.header;
  const refusal = headings.some(isTagName)
    ? "this is a table of tags, not of edges; give it beside a graph, as its tag table (--tags FILE)"
    : "this is a table of nodes, and has no edges; use the table of edges, or choose two columns as their ends (--columns A,B)";
  return [
    {
      ...evidence,
      title: "a table of nodes",
      choices: null,
      marks: { first, roles: rolesAt([[Math.max(table.left, nodeColumnOf(headings)), "node"]]) },
      read() {
        throw new InputError(refusal);
      },
    },
  ];
}

function weigh(table: Table): Evidence | null {
  const {
    body,
    left,
    header: { headings },
  } = table;
  if (table.headedEnds || axesOf(headings)) return null;
  if (describesNodes(headings)) {
    const column = nodeColumnOf(headings);
    const [ids, next] = [table.column(column), table.column(column + 1)];
    const isCopy = body.every((cells) => cells[column] === cells[column + 1]);
    const isAboutNodes =
      headings.some(isTagName) ||
      isCopy ||
      (areDistinct(ids) && (overlapOf(ids, next) === 0 || /label/i.test(headings[column + 1])));
    if (isAboutNodes) return certain("its headings describe nodes");
  }
  const kinds = [table.kind(left), table.kind(left + 1)];
  const isPaired = table.width === left + 2 && kinds.includes("word") && kinds.includes("whole");
  const isScattered = () => body.length > 2 && shapeOf(body, left, left + 1).componentCount > 1;
  return isPaired && areDistinct(table.column(left)) && isScattered()
    ? likely("each name comes once, beside a value of another kind")
    : null;
}

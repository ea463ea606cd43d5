// LGL, which igraph writes: "# name" for a node, then a line for each neighbour, perhaps with a weight.
import type { SourceGraph } from "../../source-graph";
import { textOf } from "../../text/bytes";
import { Lines } from "../../text/lines";
import { numberOf } from "../../text/numbers";
import { NeighbourLists } from "../neighbour-lists";
import { certain, type Candidate } from "../reading";
import type { Table } from "../table";

const HEAD = /^#\s*(\S+)$/;

export function lgl(table: Table): Candidate[] {
  const { body, sample, extension } = table;
  // An edge list may have comments of one word, but its rows are not single names.
  const hasSingleNames =
    body.every((cells) => cells.length === 1) || (table.kind(1) === "decimal" && table.width === 2);
  const comments = hasSingleNames
    ? (textOf(sample.bytes, 0, sample.rows.at(-1)?.end).match(/^#.*/gm) ?? [])
    : [];
  const isLaidOut =
    comments.length > 0 &&
    comments.every((comment) => HEAD.test(comment)) &&
    (comments.length > 1 || table.width === 1);
  if (extension !== "lgl" && !isLaidOut) return [];
  return [
    {
      ...certain('each "#" names a node, and the lines below it its neighbours'),
      title: "an adjacency list in LGL",
      choices: { format: "adjacency" },
      marks: { first: 0, roles: ["neighbour"] },
      read: () => [read(table)],
    },
  ];
}

function read({ sample, progress, choices }: Table): SourceGraph {
  const lines = new Lines(sample.bytes, progress);
  const lists = new NeighbourLists(choices);
  while (lines.next()) {
    if (lines.text === "") continue;
    const head = HEAD.exec(lines.text)?.[1];
    const [name, weight = "", ...others] = lines.text.split(/\s+/);
    if (head !== undefined) lists.open(lists.names.add(head));
    else if (lists.headCount === 0 || others.length > 0)
      throw lines.fault('expected "# NODE", or below that a neighbour and its weight');
    else lists.add(lists.names.add(name), numberOf(weight));
  }
  return lists.finish();
}

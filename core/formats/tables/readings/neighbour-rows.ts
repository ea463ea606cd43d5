// The neighbours of node k on row k, with nothing else: a program's list of lists.
import type { SourceGraph } from "../../source-graph";
import { Lines } from "../../text/lines";
import { areDistinct, isWhole, widthOf } from "../cells";
import { NumberedLists, numbersOn } from "../numbered-lists";
import {
  certain,
  likely,
  once,
  ruledOut,
  unlessFaulty,
  type Candidate,
  type Evidence,
} from "../reading";
import type { Table } from "../table";

export function neighbourRows(table: Table): Candidate[] {
  const read = once(() => [readRows(table)]);
  return [
    {
      ...unlessFaulty(() => weigh(table, read)),
      title: "the neighbours of each node in turn",
      choices: { format: "neighbours" },
      marks: { first: 0, roles: [], rest: "neighbour" },
      read,
    },
  ];
}

function weigh(
  { bodyAndTail: rows, header, sample, isMade }: Table,
  read: () => unknown,
): Evidence {
  const areLists = rows.every((cells) => areDistinct(cells) && cells.every(isWhole));
  if (header.first > 0 || rows.length < 3 || widthOf(rows) < 2 || !areLists)
    return ruledOut("its rows are not lists of numbers");
  const isEven = rows.every((cells) => cells.length === rows[0].length);
  // A long table of one width is read whole only if its first rows answer each other.
  const answers = (base: number) => {
    const lists = rows
      .slice(0, sample.rows.length)
      .map((cells) => cells.map((cell) => Number(cell) - base));
    const checks = lists.flatMap((list, node) =>
      list
        .filter((other) => other < lists.length)
        .map((other) => other !== node && lists[other]?.includes(node)),
    );
    return checks.length > 0 && checks.every(Boolean);
  };
  if (isEven && !sample.isWhole && !isMade && !answers(0) && !answers(1))
    return ruledOut("its rows do not answer each other");
  read();
  const because = "whenever row a names b, row b names a";
  if (!isEven || rows[0].length > 2) return certain(because);
  // A triangle is the same either way.
  return rows.length > 3 ? likely(because) : ruledOut("it is an edge list");
}

function readRows(table: Table): SourceGraph {
  const eachRow = (lines: Lines, visit: (numbers: number[]) => void) => {
    while (lines.next()) if (!/^[#%]/.test(lines.text)) visit(numbersOn(lines));
  };
  const open = () => new Lines(table.sample.bytes, table.progress);
  let [rowCount, lastFilled, most] = [0, 0, 0];
  eachRow(open(), (numbers) => {
    rowCount++;
    if (numbers.length > 0) lastFilled = rowCount;
    for (const number of numbers) most = Math.max(most, number);
  });
  // In a table that we made, a blank row at the end is a node; in a file it is only a blank line.
  const nodeCount = table.isMade ? rowCount : lastFilled;
  // The last node that has neighbours is also the largest number that is named.
  const base = most === lastFilled ? 1 : 0;
  const lines = open();
  const lists = new NumberedLists(table, lines, base, nodeCount);
  let node = 0;
  eachRow(lines, (numbers) => {
    for (const number of numbers) lists.add(node, number);
    node++;
  });
  return lists.finish();
}

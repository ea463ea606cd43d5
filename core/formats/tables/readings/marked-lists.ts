// Adjacency lists in which a mark sets each node apart from its neighbours: "1: 2 5 6" as House of
// Graphs has it, "a -> b, c", or a list in one cell.
import { quoted } from "../../../support/text";
import type { SourceGraph } from "../../source-graph";
import { Lines } from "../../text/lines";
import { areDistinct, columnOf, isWhole, kindOf, shareAmong, widthOf } from "../cells";
import { NeighbourLists } from "../neighbour-lists";
import { certain, once, ruledOut, unlessFaulty, type Candidate } from "../reading";
import { offsetOfRow } from "../sample";
import type { Table } from "../table";
import { showg } from "./showg";

const SAMPLED_LINES = 200;
const SAMPLED_BYTES = 1_000_000;

interface Mark {
  /** Splits a line into its head and the rest. */
  readonly line: RegExp;
  /** Some line must match this too. */
  readonly sign: RegExp;
  /** Whether edge lists never have it, so that no further evidence is needed. */
  readonly isTelling: boolean;
}

const MARKS: readonly Mark[] = [
  { line: /^([^:]+?)\s*:(?:\s+([^:]*)|;?)$/, sign: /:\s/, isTelling: true },
  { line: /^([^:]+?)\s*:\s*([^:]*)$/, sign: /:./, isTelling: false },
  { line: /^(.+?)\s*(?:->|--|=>|→)\s*([^>]*)$/, sign: /./, isTelling: false },
  {
    line: /^(\([^()]*\)|[^\s,;]+)(?:[\s,;]+([^:]*))?$/,
    sign: /^\([^()]*\)\s+[[{][^}]|^[^\s,;(]+(\s+[^\s,(]+,|[\s,;]+"?[[{]|[,;]"[^"]*[\s,;]|\t[^\t]+ [^\t]+$|,[^,]+[ ;][^,]+$)/,
    isTelling: false,
  },
];
const WORD = /\([^()]*\)|"[^"]*"|'[^']*'|[^\s,;]+/g;
const PHRASE = /\([^()]*\)|"[^"]*"|'[^']*'|[^\s,;][^,;]*/g;

interface Layout {
  readonly offset: number;
  readonly mark: Mark;
  /** Matches one name in the rest of a line. */
  readonly name: RegExp;
}

export function markedLists(table: Table): Candidate[] {
  const { sample, header, choices } = table;
  if (showg(table).length > 0) return [];
  // The lists may start below a heading or a count. A guessed heading may be a list after all.
  const starts = new Set([
    header.notes.length > 0 ? 0 : header.first,
    header.first,
    Math.min(1, sample.rows.length),
  ]);
  for (const first of starts) {
    const layout = layoutFrom(table, first);
    if (
      !layout ||
      (first === 0 && choices.header === undefined && startsWithHeading(table, layout))
    )
      continue;
    const notes =
      first > header.first
        ? [`skipped ${quoted(sample.rows[0].cells.join(" "))} as a heading`]
        : header.notes.slice(0, first);
    const read = once(() => readLists(table, layout, notes));
    const found = certain("each line sets a node apart from its neighbours");
    const weigh = () =>
      layout.mark.isTelling || read().headShare >= 0.5
        ? found
        : ruledOut("few of its names head a line");
    return [
      {
        ...unlessFaulty(weigh),
        title: "an adjacency list",
        choices: { format: "adjacency" },
        marks: { first, roles: ["node"], rest: "neighbour" },
        read: () => read().graphs,
      },
    ];
  }
  return [];
}

function layoutFrom({ sample }: Table, first: number): Layout | undefined {
  const offset = offsetOfRow(sample, first);
  const lines = firstLinesOf(sample.bytes, offset);
  return MARKS.filter(
    ({ line, sign }) =>
      lines.every((text) => line.test(text)) && lines.some((text) => sign.test(text)),
  )
    .map((mark) => {
      // Where a head has a space in it, so may the neighbours.
      const hasPhrases = lines.some((line) => /^[^("'].*\s/.test(mark.line.exec(line)?.[1] ?? ""));
      return { offset, mark, name: hasPhrases ? PHRASE : WORD };
    })
    .find((layout) => areLists(lines, layout));
}

/** Two words that never come again, over lists that name each other. */
function startsWithHeading({ sample }: Table, layout: Layout): boolean {
  const [top, ...lists] = firstLinesOf(sample.bytes, layout.offset).map((line) =>
    namesIn(line, layout),
  );
  return (
    top.length === 2 &&
    !top.some(isWhole) &&
    !layout.mark.isTelling &&
    sample.isWhole &&
    shareAmong(top, lists.flat()) === 0
  );
}

function firstLinesOf(bytes: Uint8Array, offset: number): string[] {
  const reader = new Lines(bytes.subarray(offset, offset + SAMPLED_BYTES));
  const lines: string[] = [];
  while (lines.length < SAMPLED_LINES && reader.nextFilled()) lines.push(reader.text);
  return lines;
}

/** The head, then its neighbours; empty if the line is not of this kind. */
function namesIn(line: string, { mark, name }: Layout): string[] {
  const [, head, rest = ""] = mark.line.exec(line) ?? [];
  if (head === undefined) return [];
  const list = rest.replace(/^"([^"]*)"$/, "$1").replace(/^[[{](.*)[\]}][,;]?$/, "$1");
  return [head, ...(list.match(name) ?? [])].map((text) =>
    text.trim().replace(/^(["'])(.+)\1$/, "$2"),
  );
}

function areLists(lines: readonly string[], layout: Layout): boolean {
  const lists = lines.map((line) => namesIn(line, layout));
  const heads = columnOf(lists, 0);
  const neighbours = lists.flatMap((names) => names.slice(1));
  const share = shareAmong(neighbours, heads);
  const areAlike = kindOf(neighbours) === kindOf(heads);
  if (layout.mark.isTelling)
    return (
      share > 0 ||
      (areAlike &&
        (kindOf(heads) === "whole" ||
          (widthOf(lists) > 2 && lists.length > 1) ||
          lines.length === SAMPLED_LINES))
    );
  // The first lines of a long file may name only nodes whose own lines come later.
  const isUneven = lists.some(({ length }) => length !== lists[0].length);
  const isMarked = 10 * lines.filter((line) => layout.mark.sign.test(line)).length > lines.length;
  const isStartOfLists =
    lines.length === SAMPLED_LINES && isMarked && areAlike && (isUneven || lines[0].includes(","));
  return (
    areDistinct(heads) &&
    (share >= 0.5 || isStartOfLists) &&
    widthOf(lists) > 2 &&
    lists.every(areDistinct)
  );
}

function readLists(table: Table, layout: Layout, notes: readonly string[]) {
  const lines = new Lines(table.sample.bytes, table.progress);
  lines.offset = layout.offset;
  const graphs: SourceGraph[] = [];
  let lists = new NeighbourLists(table.choices);
  for (let isAfterBlank = false; lines.next(); isAfterBlank = lines.text === "") {
    if (/^([#%]|$)/.test(lines.text)) continue;
    const [head, ...neighbours] = namesIn(lines.text, layout);
    if (head === undefined)
      throw lines.fault(
        `expected a node and its neighbours, as in the other lines, but found ${quoted(lines.text)}`,
      );
    // House of Graphs puts a blank line between two graphs.
    if (isAfterBlank && lists.headCount > 1 && lists.names.find(head) === 0) {
      graphs.push(lists.finish());
      lists = new NeighbourLists(table.choices);
    }
    lists.open(lists.names.add(head));
    for (const name of neighbours) {
      const isOdd = isWhole(head) && /^[\d.(-]/.test(name) && !isWhole(name);
      if (isOdd)
        throw lines.fault(
          `expected the number of a neighbour, but found ${quoted(name)}; lists with weights cannot be read`,
        );
      lists.add(lists.names.add(name));
    }
  }
  return { headShare: lists.headShare(), graphs: [...graphs, lists.finish(notes)] };
}

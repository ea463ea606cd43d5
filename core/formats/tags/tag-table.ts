// A node,tag table that goes beside a graph.
import { InputError } from "../../errors";
import { isTag } from "../../graph/configuration";
import { listInWords, quoted } from "../../support/text";
import { Attribute, isTagName, keyOf } from "../attributes";
import { faultAt, SPACE } from "../text/bytes";
import { decodeUnlessForeign } from "../foreign";
import { NameTable } from "../name-table";
import {
  firstColumnOf,
  headingsOf,
  isNumeric,
  MAX_TITLE_ROWS,
  rowsFrom,
  sampleTable,
  SEMICOLON,
  type SampledRow,
} from "../tables/table-sample";

/** Gives nodes their names back, where the graph's format could only number them. */
export const NAME_HEADING = "original_name";
/** In order of preference. */
const NODE_HEADINGS = ["node", "nodeid", "id", "vertex", "nodename", "name", "label"];

export interface TagTable {
  readonly nodes: NameTable;
  /** By index in `nodes`. */
  readonly tags: Attribute;
  readonly originalNames: NameTable | null;
  readonly notes: readonly string[];
}

/** `column` picks the tags from a wider table; by default the one named like a tag, or the second. */
export function readTagTable(file: Uint8Array, column?: string): TagTable {
  const { bytes, notes } = decodeUnlessForeign(file, "");
  const isTagHeading =
    column === undefined ? isTagName : (name: string) => keyOf(name) === keyOf(column);
  const sample = sampleTable(bytes, (rows, index) => isHeader(rows, index, isTagHeading));
  const header = sample.header >= 0 ? sample.header : unknownHeaderOf(sample.rows);
  const headings = header >= 0 ? headingsOf(sample.rows, header) : [];
  const body = sample.rows.slice(header + 1);
  if (body.length === 0) throw new InputError("the table has no rows; expected lines of node,tag");

  let tagField = headings.findIndex(isTagHeading);
  const fields = [...headings.keys()].filter((field) => field !== tagField);
  const named = NODE_HEADINGS.flatMap((key) => fields.filter((at) => keyOf(headings[at]) === key));
  const nodeField = named.at(0) ?? fields.find((field) => headings[field]) ?? firstColumnOf(body);
  if (tagField < 0) {
    tagField = nodeField + 1;
    const widest = body.find(({ cells }) => cells.length > tagField + 1);
    if (column !== undefined || widest) {
      const found =
        headings.length > 0
          ? `, only ${listInWords(headings.slice(0, 8).map(quoted), headings.length)}`
          : "";
      const cause = `no column is headed ${quoted(column ?? "tag")}${found}; expected node,tag`;
      throw faultAt(bytes, (sample.rows[header] ?? widest ?? body[0]).start, cause);
    }
  }

  const nameField = headings.indexOf(NAME_HEADING);
  const table = { nodes: new NameTable(), tags: new Attribute(), notes };
  const originalNames = nameField >= 0 ? new NameTable() : null;
  const rows = rowsFrom(bytes, sample, header + 1);
  const width = Math.max(headings.length, tagField + 1);
  while (rows.next()) {
    if (header >= 0 && rows.repeats(sample.rows[header].start, sample.rows[header].end)) continue;
    if (rows.isEmpty(nodeField)) throw rows.fault("the row names no node");
    if (rows.count > width && (rows.delimiter !== SPACE || !rows.text(width).startsWith("#"))) {
      throw rows.fault(
        `expected ${width} fields, but found ${rows.count}; a name or a number that holds the delimiter needs quotes`,
      );
    }
    const node = rows.addTo(table.nodes, nodeField);
    const tag = rows.plainNumber(tagField);
    // Spreadsheets that split at semicolons also group thousands with a point.
    if (
      tag < 0 &&
      rows.delimiter === SEMICOLON &&
      /^[1-9]\d{0,2}\.000$/.test(rows.text(tagField))
    ) {
      throw rows.fault(
        `the point in ${rows.text(tagField)} may mark thousands; write the tag without it`,
      );
    }
    if (!(isTag(tag) ? table.tags.setTag(node, tag) : table.tags.set(node, rows.text(tagField)))) {
      throw rows.fault(table.tags.faultOf((at) => table.nodes.nameOf(at)));
    }
    if (
      originalNames &&
      (rows.isEmpty(nameField) || rows.addTo(originalNames, nameField) !== node)
    ) {
      throw rows.fault(`each node needs an ${NAME_HEADING} of its own`);
    }
  }
  return { ...table, originalNames };
}

function isHeader(
  rows: readonly SampledRow[],
  index: number,
  isTagHeading: (name: string) => boolean,
): boolean {
  const { cells } = rows[index];
  const field = cells.findIndex(isTagHeading);
  // A node may be called "wake", and a title may mention it.
  if (field < 0 || cells.length < 2 || (field === 0 && isNumeric(cells[1]))) return false;
  const below = rows.at(index + 1)?.cells ?? [];
  return !below.some(isTagHeading) || below.some(isNumeric);
}

/** The last row at the top that holds no number, though numbers follow; −1 if there is none. */
function unknownHeaderOf(rows: readonly SampledRow[]): number {
  const first = rows.findIndex(({ cells }) => cells.slice(1).some(isNumeric));
  const isNumbered = first > 0 && isNumeric(rows[first - 1].cells[0]);
  return first > MAX_TITLE_ROWS || isNumbered ? -1 : Math.max(first, 0) - 1;
}

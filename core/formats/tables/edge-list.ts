// Edge lists, CSV and TSV. A row with one name is a node, and its other columns are attributes.
import type { Progress } from "../../progress";
import { quoted } from "../../support/text";
import { Attributes, isTagName, keyOf, type Attribute } from "../attributes";
import { SPACE } from "../text/bytes";
import { isOurEdgeList, layoutOf, type EdgeListLayout } from "./edge-list-layout";
import { likenessOf, NameTable } from "../name-table";
import type { Rows } from "../text/rows";
import { countedNote, ListedEdges, sourceGraphOf, type SourceGraph } from "../source-graph";
import { isNumeric, rowsFrom } from "./table-sample";

/** Room for this many bytes an edge is a guess; memory that is never touched costs nothing. */
const BYTES_AN_EDGE = 8;

/** Beyond this, a string for each name would cost more than the reading. */
const MAX_COMPARED_NAMES = 50_000;

/** A column that describes a node: the row's source, or its target. */
interface Column {
  readonly field: number;
  readonly attribute: Attribute;
  readonly isOfTarget: boolean;
}

export function readEdgeList(bytes: Uint8Array, progress: Progress): SourceGraph[] {
  const layout = layoutOf(bytes);
  const reader = new EdgeListReader(rowsFrom(bytes, layout.sample, layout.first, progress), layout);
  reader.readRows();
  const { names, edges, attributes } = reader;
  const notes = isOurEdgeList(bytes) ? [] : [...layout.notes, ...reader.doubts()];
  const nameOf = (node: number) => names.nameOf(node);
  return [sourceGraphOf(names.count, edges, { nameOf, attributes, notes, declaresNodes: false })];
}

class EdgeListReader {
  readonly names = new NameTable();
  readonly edges: ListedEdges;
  readonly attributes = new Attributes();
  private columns: Column[] = [];
  /** Rows are looked at closely when they are not as wide as the last one that was. */
  private usualWidth = -1;
  /** The numbers of fields that rows have had after their two names. */
  private readonly extras = new Set<number>();
  private hasWords = false;
  private loneCount = 0;
  private hasWeights = false;
  private hasTagsOnEdges = false;

  constructor(
    private readonly rows: Rows,
    private readonly layout: EdgeListLayout,
  ) {
    this.edges = new ListedEdges(rows.bytes.length / BYTES_AN_EDGE);
    layout.headings.forEach((heading, field) => {
      if (field === layout.source || field === layout.target) return;
      const [, side = "", name] =
        /^(?:(source|target|from|to)[\s_.-]+)?([^]*)$/i.exec(heading) ?? [];
      const attribute = name && keyOf(name) !== "weight" && this.attributes.named(name);
      if (attribute) this.columns.push({ field, attribute, isOfTarget: /^t/i.test(side) });
    });
  }

  readRows(): void {
    const { rows, names, edges } = this;
    const { source, target, sample } = this.layout;
    const header = sample.header >= 0 ? sample.rows[sample.header] : null;
    while (rows.next()) {
      // Files that were joined end to end repeat their header.
      if (header && rows.repeats(header.start, header.end)) continue;
      if (rows.isEmpty(source) || rows.isEmpty(target)) {
        this.readLoneNode();
        continue;
      }
      if (rows.count !== this.usualWidth) this.checkWidth();
      const one = rows.addTo(names, source);
      const other = rows.addTo(names, target);
      edges.add(one, other);
      if (this.columns.length > 0) this.readAttributes(one, other);
    }
  }

  private readLoneNode(): void {
    const { rows, layout } = this;
    if (rows.isEmpty(layout.source)) throw rows.fault("the edge has no first node");
    const name = rows.text(layout.source);
    const isBare = rows.count === layout.source + 1;
    if (isBare && !rows.isQuoted(layout.source) && /[,;\t]/.test(name)) {
      throw rows.fault(`expected two names, split as in the other rows, but found ${quoted(name)}`);
    }
    if (isBare || this.attributes.size === 0) this.loneCount++;
    this.readAttributes(rows.addTo(this.names, layout.source), -1);
  }

  private readAttributes(one: number, other: number): void {
    const { rows } = this;
    for (const column of this.columns) {
      const node = column.isOfTarget ? other : one;
      if (node < 0 || rows.isEmpty(column.field)) continue;
      if (other >= 0) this.hasTagsOnEdges ||= isTagName(this.layout.headings[column.field]);
      if (column.attribute.set(node, rows.text(column.field))) continue;
      this.columns = this.columns.filter((kept) => kept !== column);
    }
  }

  /** Keeps prose, adjacency lists and names with a stray delimiter from being read as edges. */
  private checkWidth(): void {
    const { rows } = this;
    const { target, headings } = this.layout;
    const known = Math.max(target + 1, headings.length);
    const extra = rows.count - known;
    const firstExtra = rows.text(known);
    this.usualWidth = rows.count;
    this.hasWeights ||= extra > 0;
    // A comment, or the attributes that networkx writes.
    if (/^[{#%]/.test(firstExtra)) return;
    if (rows.delimiter !== SPACE) {
      if (extra <= 0 || headings.length === 0 || isNumeric(firstExtra)) return;
      throw rows.fault(
        "the row is wider than the header; a name that holds the delimiter needs quotes",
      );
    }
    this.extras.add(Math.max(extra, 0));
    this.hasWords ||= /^\p{L}/u.test(firstExtra);
    const signs = [this.extras.size > 1, Math.max(...this.extras) > 1, this.hasWords];
    if (signs.filter(Boolean).length < 2) return;
    throw rows.fault(
      "the lines are not two names and a weight each; names with spaces need quotes or commas, and adjacency lists cannot be read",
    );
  }

  /** Readings that may not be what the author meant. */
  doubts(): string[] {
    const { tightComments } = this.rows;
    return [
      ...this.doubtsOnFirstEdge(),
      ...lookalikesIn(this.names),
      ...countedNote("read", this.loneCount, "line", " with one name as a node, not an edge"),
      ...countedNote("skipped", tightComments, "comment", "; quote a name that starts with # or %"),
      ...(this.hasWeights ? ["ignored the weights after the two names"] : []),
      ...(this.hasTagsOnEdges ? ["read the tag beside each edge as its source's"] : []),
    ];
  }

  private doubtsOnFirstEdge(): string[] {
    const { names, edges, layout } = this;
    if (layout.first > 0 || edges.count < 3) return [];
    const { ends } = edges;
    const [one, other] = [names.nameOf(ends[0]), names.nameOf(ends[1])];
    const reading = `read ${quoted(`${one} ${other}`)} as an edge; if it`;
    if (other === String(edges.count - 1) && Math.abs(Number(one) - names.count) <= 2) {
      return [`${reading} gives the numbers of nodes and edges, remove it`];
    }
    const isApart = !isNumeric(one) && !ends.includes(ends[0], 2) && !ends.includes(ends[1], 2);
    return isApart ? [`${reading} is a header, change it to "source" and "target"`] : [];
  }
}

function lookalikesIn(names: NameTable): string[] {
  for (let node = 0; node < Math.min(names.count, MAX_COMPARED_NAMES); node++) {
    const name = names.nameOf(node);
    const likeness = likenessOf(name);
    if (likeness === name || names.find(likeness) < 0) continue;
    return [
      `kept ${quoted(name)} and ${quoted(likeness)} as two nodes; if they are one, spell them alike`,
    ];
  }
  return [];
}

// Node-link JSON, as networkx, d3, vis-network and graphology write it, and its two close
// relatives: Cytoscape's JSON, and networkx's adjacency JSON.
import { checkGraphCount, checkGraphSize } from "../../limits";
import type { Progress } from "../../progress";
import type { ReadChoices } from "../choices";
import { GENERATOR, GraphBuilder } from "../graph-builder";
import { JsonCursor } from "../text/json-cursor";
import type { SourceGraph } from "../source-graph";

const ITEMS_BETWEEN_REPORTS = 1 << 13;
const KEYS = [
  "nodes",
  "links",
  "edges",
  "adjacency",
  "elements",
  "directed",
  "graph",
  "data",
] as const;
/** Objects whose fields count as those of the node or the edge that holds them. */
const GROUPS = ["attributes", "data", "position"];
const MAX_FIELDS = 1000;
const SIDES = new Map(Object.entries({ source: 0, from: 0, target: 1, to: 1 }));

/** The end of an edge. A number may be a node's id, or its index in the list. */
type End = string | number | undefined;

/** One graph, a list of them, or one after another as in JSON Lines. */
export function readNodeLink(
  bytes: Uint8Array,
  progress: Progress,
  choices: ReadChoices,
): SourceGraph[] {
  const json = new JsonCursor(bytes);
  const report = () => progress("Reading", json.offset / bytes.length);
  const graphs: SourceGraph[] = [];
  const readGraph = () => {
    checkGraphCount(graphs.length + 1);
    graphs.push(new NodeLinkReader(json, report, new GraphBuilder(choices)).read());
  };
  while (!json.isAtEnd()) {
    if (json.kind() === "list" && !isListOfElements(json)) json.items(readGraph);
    else readGraph();
  }
  return graphs;
}

/** Whether the list at the cursor is Cytoscape's, of nodes and edges, and not one of graphs. */
function isListOfElements(json: JsonCursor): boolean {
  const first = json.firstItem();
  if (first === undefined) return false;
  const { data, ...others } = json.at(first, () =>
    json.kind() === "object" ? json.locate(KEYS) : {},
  );
  return data !== undefined && Object.keys(others).length === 0;
}

class NodeLinkReader {
  private areIdsIndices = true;

  constructor(
    private readonly json: JsonCursor,
    private readonly report: () => void,
    private readonly builder: GraphBuilder,
  ) {}

  read(): SourceGraph {
    const { json, builder } = this;
    const start = json.offset;
    const parts = this.locateParts();
    const {
      nodes,
      links,
      edges = links,
      adjacency,
      elements,
      directed,
      data,
      graph = data,
    } = parts;
    if (graph !== undefined) json.at(graph, () => this.readGraphAttributes());
    const isDirected = directed !== undefined && json.at(directed, () => json.text()) === "true";
    if (edges !== undefined) this.readNodesAndEdges(nodes, edges, isDirected);
    else if (adjacency !== undefined && nodes !== undefined)
      this.readAdjacency(nodes, adjacency, isDirected);
    else if (elements !== undefined) this.readElements(elements);
    else
      throw json.fault(
        'expected node-link JSON: an object with "nodes", and "links" or "edges"',
        start,
      );
    return { ...builder.finish(), declaresNodes: nodes !== undefined || edges === undefined };
  }

  /** Passes over the graph. `elements` is left as a list, whichever way Cytoscape wrote them. */
  private locateParts(): Partial<Record<(typeof KEYS)[number], number>> {
    const { json } = this;
    if (json.kind() === "list") {
      const elements = json.offset;
      json.skip();
      return json.at(elements, () => isListOfElements(json)) ? { elements } : {};
    }
    if (json.kind() !== "object") {
      // If this is no JSON at all, the cursor says why.
      json.skip();
      return {};
    }
    const parts = json.locate(KEYS);
    const { elements } = parts;
    if (elements === undefined || json.at(elements, () => json.kind()) !== "object") return parts;
    const { nodes, edges } = json.at(elements, () => json.locate(["nodes", "edges"]));
    return { ...parts, nodes, edges, elements: nodes };
  }

  private readNodesAndEdges(nodes: number | undefined, edges: number, isDirected: boolean): void {
    const { json, builder } = this;
    const nodeCount = nodes === undefined ? 0 : json.at(nodes, () => json.count());
    let hasNumberedEnds = true;
    const edgeCount = this.eachItem(edges, (index) => {
      if (index > 0) json.skip();
      else hasNumberedEnds = this.readEnds().every((end) => typeof end === "number");
    });
    checkGraphSize(nodeCount, edgeCount);
    if (nodes !== undefined) this.eachItem(nodes, (index) => this.readNode(index, hasNumberedEnds));

    const isByIndex =
      hasNumberedEnds && !this.areIdsIndices && this.endsAreIndices(edges, nodeCount);
    const idOf = (end: End) =>
      isByIndex ? builder.ids.nameOf(Number(end)) : this.idNamed(String(end));
    this.eachItem(edges, () => {
      const fields: [string, string][] = [];
      const [source, target] = this.readEnds(fields);
      builder.connect(idOf(source), idOf(target), isDirected, fields);
    });
  }

  /** For Cytoscape, networkx spells a tuple as "(0, 1)" in its node, but as [0, 1] in an edge. */
  private idNamed(end: string): string {
    if (!end.startsWith("[") || this.builder.ids.find(end) >= 0) return end;
    const tuple = `(${end.slice(1, -1).replaceAll(",", ", ").replaceAll('"', "'")})`;
    return this.builder.ids.find(tuple) >= 0 ? tuple : end;
  }

  /** A list of neighbours for each node, in the order of the nodes. */
  private readAdjacency(nodes: number, adjacency: number, isDirected: boolean): void {
    const { json, builder } = this;
    const nodeCount = this.eachItem(nodes, (index) => this.readNode(index, true));
    const listCount = json.at(adjacency, () => json.count());
    if (listCount !== nodeCount || builder.ids.count !== nodeCount)
      throw json.fault(
        `expected a list of neighbours for each of ${builder.ids.count} nodes, but found ${listCount}`,
        adjacency,
      );
    builder.edges.listsBothWays = !isDirected;
    this.eachItem(adjacency, (node) =>
      json.items(() => {
        const fields = this.readItem();
        builder.connect(builder.ids.nameOf(node), fields.get("id"), isDirected, [...fields]);
      }),
    );
  }

  /** Nodes and edges in one list. An edge is what has a source. */
  private readElements(elements: number): void {
    this.eachItem(elements, (index) => {
      const start = this.json.offset;
      const fields = this.readItem();
      if (fields.has("source"))
        this.builder.connect(fields.get("source"), fields.get("target"), false, [...fields]);
      else this.json.at(start, () => this.readNode(index, false));
    });
  }

  private eachItem(offset: number, read: (index: number) => void): number {
    return this.json.at(offset, () =>
      this.json.items((index) => {
        if (index % ITEMS_BETWEEN_REPORTS === 0) this.report();
        read(index);
      }),
    );
  }

  /** Any value as text, with null as nothing. */
  private readText(): string {
    const isLiteral = this.json.kind() === "literal";
    const text = this.json.text();
    return isLiteral && text === "null" ? "" : text;
  }

  private readGraphAttributes(): void {
    if (this.json.kind() !== "object") return;
    this.json.members((key) => {
      if (key === "name") this.builder.name = this.readText();
      else if (key === "generator") this.builder.isOurs = this.readText() === GENERATOR;
      else this.json.skip();
    });
  }

  private readNode(index: number, hasNumberedEnds: boolean): void {
    const { json, builder } = this;
    const start = json.offset;
    const fields = this.readItem();
    const idKey = ["id", "Id", "ID", "key"].find((key) => fields.has(key));
    const standIn = hasNumberedEnds ? String(index) : (fields.get("name") ?? fields.get("label"));
    const id = idKey ? fields.get(idKey) : standIn;
    if (!id) throw json.fault(`node ${index + 1} of the list has no "id"`, start);
    this.areIdsIndices &&= id === String(index);
    const node = builder.declare(id);
    for (const [key, text] of fields) {
      if (key === idKey) continue;
      builder.describe(node, key, text);
      if (key === "pos") builder.setUpwardPosition(node, text.slice(1, -1));
    }
  }

  /** The fields of an object. Any other value is an id. */
  private readItem(): Map<string, string> {
    const fields = new Map<string, string>();
    if (this.json.kind() === "object") this.readFields(fields);
    else fields.set("id", this.readText());
    return fields;
  }

  private readFields(fields: Map<string, string>): void {
    const { json } = this;
    json.members((key) => {
      if (GROUPS.includes(key) && json.kind() === "object") this.readFields(fields);
      else if (fields.has(key) || fields.size > MAX_FIELDS) json.skip();
      else fields.set(key, this.readText());
    });
  }

  /** With `fields`, the edge's other values are put there. */
  private readEnds(fields?: [string, string][]): End[] {
    const { json } = this;
    const start = json.offset;
    const { depth } = json;
    const ends: End[] = [undefined, undefined];
    const readValue = (key: string) => {
      if (json.kind() === "object" && GROUPS.includes(key)) json.members(readMember);
      else if (fields && json.kind() === "literal") fields.push([key, json.literal()]);
      else json.skip();
    };
    const readMember = (key: string) => {
      const side = SIDES.get(key) ?? SIDES.get(key.toLowerCase());
      // An edge's "data" may have a "source" of its own, in another sense.
      if (side === undefined || (ends[side] !== undefined && json.depth > depth + 1))
        readValue(key);
      else ends[side] = this.readEnd();
    };
    if (json.kind() === "object") json.members(readMember);
    else
      json.items((side) =>
        side < 2
          ? (ends[side] = this.readEnd())
          : readValue(json.kind() === "object" ? "data" : "weight"),
      );
    const missing = ends.findIndex((end) => end === undefined || end === "");
    if (missing >= 0) throw json.fault(`an edge has no "${["source", "target"][missing]}"`, start);
    return ends;
  }

  private readEnd(): End {
    const { json } = this;
    const kind = json.kind();
    if (kind === "object") {
      // A d3 simulation replaces each end with its node.
      const { id, index, name } = json.locate(["id", "index", "name"]);
      const offset = id ?? index ?? name;
      return offset === undefined ? undefined : json.at(offset, () => this.readEnd());
    }
    const text = this.readText();
    return kind === "literal" && /^(0|[1-9]\d{0,8})$/.test(text) ? Number(text) : text;
  }

  /** Old d3 and networkx files give nodes ids, and still link them by their indices. */
  private endsAreIndices(edges: number, nodeCount: number): boolean {
    const { ids, notes } = this.builder;
    let couldBeIndices = ids.count === nodeCount;
    let known = 0;
    const edgeCount = this.eachItem(edges, () => {
      if (!couldBeIndices) return this.json.skip();
      for (const end of this.readEnds()) {
        couldBeIndices &&= typeof end === "number" && end < nodeCount;
        if (ids.find(String(end)) >= 0) known++;
      }
    });
    if (!couldBeIndices || known === 2 * edgeCount) return false;
    notes.push(
      known === 0
        ? "the edges name no ids, and were read as places in the list of nodes"
        : "the edges were read as ids, though they could also be places in the list of nodes",
    );
    return known === 0;
  }
}

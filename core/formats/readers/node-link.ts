// Node-link JSON, as networkx, d3, vis-network and graphology write it.
import { checkGraphCount, checkGraphSize } from "../../limits";
import type { Progress } from "../../progress";
import { GENERATOR, GraphBuilder } from "./graph-builder";
import { JsonCursor } from "../text/json-cursor";
import type { SourceGraph } from "../source-graph";

const ITEMS_BETWEEN_REPORTS = 1 << 13;
const KEYS = ["nodes", "links", "edges", "directed", "graph"] as const;
const SIDES = new Map(Object.entries({ source: 0, from: 0, target: 1, to: 1 }));

/** The end of an edge. A number may be a node's id, or its place in the list. */
type End = string | number | undefined;

/** One graph, a list of them, or one after another as in JSON Lines. */
export function readNodeLink(bytes: Uint8Array, progress: Progress): SourceGraph[] {
  const json = new JsonCursor(bytes);
  const report = () => progress("Reading", json.offset / bytes.length);
  const graphs: SourceGraph[] = [];
  const readGraph = () => {
    checkGraphCount(graphs.length + 1);
    graphs.push(new NodeLinkReader(json, report).read());
  };
  while (!json.isAtEnd()) {
    if (json.kind() === "list") json.items(readGraph);
    else readGraph();
  }
  return graphs;
}

class NodeLinkReader {
  private readonly builder = new GraphBuilder();
  private areIdsPlaces = true;

  constructor(
    private readonly json: JsonCursor,
    private readonly report: () => void,
  ) {}

  read(): SourceGraph {
    const { json, builder } = this;
    const isObject = json.kind() === "object";
    const start = json.offset;
    const { nodes, links, edges = links, directed, graph } = isObject ? json.locate(KEYS) : {};
    if (edges === undefined) {
      const cause = 'expected node-link JSON: an object with "nodes", and "links" or "edges"';
      throw json.fault(cause, start);
    }
    const nodeCount = nodes === undefined ? 0 : json.at(nodes, () => json.count());
    let hasNumberedEnds = true;
    const edgeCount = this.eachItem(edges, (index) => {
      if (index > 0) json.skip();
      else hasNumberedEnds = this.readEnds().every((end) => typeof end === "number");
    });
    checkGraphSize(nodeCount, edgeCount);
    if (graph !== undefined) json.at(graph, () => this.readGraphAttributes());
    if (nodes !== undefined) this.eachItem(nodes, (place) => this.readNode(place, hasNumberedEnds));

    const isDirected = directed !== undefined && json.at(directed, () => json.text()) === "true";
    const isByPlace = hasNumberedEnds && !this.areIdsPlaces && this.endsArePlaces(edges, nodeCount);
    const idOf = (end: End) => (isByPlace ? builder.ids.nameOf(Number(end)) : String(end));
    this.eachItem(edges, () => {
      const [source, target] = this.readEnds();
      builder.connect(idOf(source), idOf(target), isDirected);
    });
    return { ...builder.finish(), declaresNodes: nodes !== undefined };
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

  private readNode(place: number, hasNumberedEnds: boolean): void {
    const { json, builder } = this;
    const start = json.offset;
    const fields = new Map<string, string>();
    if (json.kind() === "object") this.readFields(fields);
    else fields.set("id", this.readText());

    const idKey = ["id", "Id", "ID", "key"].find((key) => fields.has(key));
    const standIn = hasNumberedEnds ? String(place) : (fields.get("name") ?? fields.get("label"));
    const id = idKey ? fields.get(idKey) : standIn;
    if (!id) throw json.fault(`node ${place + 1} of the list has no "id"`, start);
    this.areIdsPlaces &&= id === String(place);
    const node = builder.declare(id);
    for (const [key, text] of fields) {
      if (key === idKey) continue;
      builder.describe(node, key, text);
      if (key === "pos") builder.placeUpwards(node, text.slice(1, -1));
    }
  }

  private readFields(fields: Map<string, string>): void {
    const { json } = this;
    json.members((key) => {
      const isGroup = key === "attributes" || key === "data" || key === "position";
      if (isGroup && json.kind() === "object") this.readFields(fields);
      else if (fields.has(key) || fields.size > 1000) json.skip();
      else fields.set(key, this.readText());
    });
  }

  private readEnds(): End[] {
    const { json } = this;
    const start = json.offset;
    const ends: End[] = [undefined, undefined];
    const readSide = (side = 2) => (side < 2 ? (ends[side] = this.readEnd()) : json.skip());
    if (json.kind() === "list") json.items(readSide);
    else json.members((key) => readSide(SIDES.get(key) ?? SIDES.get(key.toLowerCase())));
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

  /** Old d3 and networkx files give nodes ids, and still link them by their places. */
  private endsArePlaces(edges: number, nodeCount: number): boolean {
    const { ids, notes } = this.builder;
    let couldBePlaces = ids.count === nodeCount;
    let known = 0;
    const edgeCount = this.eachItem(edges, () => {
      if (!couldBePlaces) return this.json.skip();
      for (const end of this.readEnds()) {
        couldBePlaces &&= typeof end === "number" && end < nodeCount;
        if (ids.find(String(end)) >= 0) known++;
      }
    });
    if (!couldBePlaces || known === 2 * edgeCount) return false;
    notes.push(
      known === 0
        ? "the edges name no ids, and were read as places in the list of nodes"
        : "the edges were read as ids, though they could also be places in the list of nodes",
    );
    return known === 0;
  }
}

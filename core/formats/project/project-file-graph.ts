// The "nodes" and "edges" of a project file, which are nearly all of its bytes.
import type { JsonCursor } from "../text/json-cursor";
import { jsonList } from "../text/json-list";
import { isTag, TAG_RULE } from "../../graph/configuration";
import type { Graph } from "../../graph/graph";
import { checkEdges } from "../../graph/validation";
import { checkGraphSize } from "../../limits";
import { quoted } from "../../support/text";

export function* writeGraphFields(graph: Graph, indent: string): Generator<string> {
  const { tags, edges, positions } = graph;
  const names = graph.names.map((name) => JSON.stringify(name));
  yield `${indent}"nodes": `;
  yield* jsonList(names.length, indent, (node) => {
    const position = positions
      ? `, "position": [${positions[2 * node]}, ${positions[2 * node + 1]}]`
      : "";
    return `{ "name": ${names[node]}, "tag": ${tags[node]}${position} }`;
  });
  yield `,\n${indent}"edges": `;
  yield* jsonList(
    edges.length / 2,
    indent,
    (edge) => `[${names[edges[2 * edge]]}, ${names[edges[2 * edge + 1]]}]`,
  );
}

/** `offsets` says where the two lists are. */
export function readGraphFields(
  json: JsonCursor,
  offsets: { nodes?: number; edges?: number },
): Graph {
  if (offsets.nodes === undefined) throw json.fault('the list of "nodes" is missing');
  const nodeCount = json.at(offsets.nodes, () => json.count());
  const edgeCount = offsets.edges === undefined ? 0 : json.at(offsets.edges, () => json.count());
  checkGraphSize(nodeCount, edgeCount);

  const { indices, tags, positions } = json.at(offsets.nodes, () => readNodes(json, nodeCount));
  const edges = new Int32Array(2 * edgeCount);
  if (offsets.edges !== undefined) json.at(offsets.edges, () => readEdges(json, indices, edges));
  const names = [...indices.keys()];
  checkEdges(names, edges);
  return { names, tags, edges, positions };
}

function readNodes(json: JsonCursor, nodeCount: number) {
  const indices = new Map<string, number>();
  const tags = new Int32Array(nodeCount);
  const positions = new Float64Array(2 * nodeCount);
  let isLaidOut = true;
  json.items((node) => {
    const start = json.offset;
    let name = "";
    let tag = "";
    let hasPosition = false;
    json.members((key) => {
      if (key === "name") name = json.string();
      else if (key === "tag") tag = json.text();
      else if (key === "position") hasPosition = readPosition(json, positions, node);
      else json.skip();
    });
    const fault = (cause: string) => json.fault(`node ${quoted(name)} ${cause}`, start);
    if (name === "") throw json.fault("a node has no name", start);
    if (indices.set(name, node).size === node) throw fault("is there twice");
    if (tag.trim() === "") throw fault("has no tag");
    if (!isTag(Number(tag))) throw fault(`has the tag ${quoted(tag)}; ${TAG_RULE}`);
    tags[node] = Number(tag);
    if (node === 0) isLaidOut = hasPosition;
    if (hasPosition !== isLaidOut) {
      throw fault("differs from the first node: either every node has a position, or none has");
    }
  });
  return { indices, tags, positions: isLaidOut ? positions : null };
}

/** Says whether there is one. */
function readPosition(json: JsonCursor, positions: Float64Array, node: number): boolean {
  const rule = "a position is two finite numbers, as in [90, 0]";
  if (json.kind() !== "list") {
    if (json.text() === "null") return false;
    throw json.fault(rule);
  }
  const count = json.items((axis) => {
    const coordinate = Number(json.literal());
    if (axis > 1 || !Number.isFinite(coordinate)) throw json.fault(rule);
    positions[2 * node + axis] = coordinate;
  });
  if (count !== 2) throw json.fault(rule);
  return true;
}

function readEdges(json: JsonCursor, indices: Map<string, number>, edges: Int32Array): void {
  json.items((edge) => {
    const count = json.items((side) => {
      const name = json.string();
      const node = indices.get(name);
      if (node === undefined) throw json.fault(`an edge ends at ${quoted(name)}, which is no node`);
      edges[2 * edge + side] = node;
    });
    if (count !== 2) throw json.fault('an edge is two names, as in ["a", "b"]');
  });
}

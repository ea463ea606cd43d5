import { expect, test } from "vitest";
import {
  addEdge,
  addNode,
  merge,
  moveNodes,
  reconnectEdge,
  remove,
  renameNode,
  retag,
  subgraph,
} from "./edits";
import { EMPTY_GRAPH } from "./graph";
import { familyH } from "./paper-families";
import { checkGraph } from "./validation";

const path = familyH(1);
const origin = { x: 0, y: 0 };

test("new nodes take the first free name", () => {
  expect(addNode(remove(path, [1], []), origin).names).toEqual(["a", "c", "d", "b"]);
  expect(
    Array.from({ length: 28 })
      .reduce((graph) => addNode(graph, origin), EMPTY_GRAPH)
      .names.slice(-3),
  ).toEqual(["z", "v_1", "v_2"]);
});

test.each([
  [() => addEdge(path, 1, 1), /two different nodes/],
  [() => addEdge(path, 2, 1), /joined already/],
  [() => reconnectEdge(path, 0, 2, 3), /joined already/],
  [() => renameNode(path, 0, "b"), /another node/],
  [() => renameNode(path, 0, ""), /needs a name/],
  [() => retag(path, [0], () => 2 ** 31), /whole number/],
])("an edit that would break the graph is refused (%#)", (edit, message) => {
  expect(edit).toThrow(message);
});

test("removing renumbers what is left", () => {
  const { names, tags, edges, positions } = remove(path, [0], [2]);
  expect([names, [...tags], [...edges], [...positions]]).toEqual([
    ["b", "c", "d"],
    [0, 0, 2],
    [0, 1],
    [90, 0, 180, 0, 270, 0],
  ]);
});

test("a pasted copy gets names of its own", () => {
  const pair = subgraph(path, [1, 2]);
  const merged = merge(merge(path, pair), pair);
  checkGraph(merged);
  expect(merged.names.slice(4)).toEqual(["b′", "c′", "b′′", "c′′"]);
  expect([...merged.edges.slice(6)]).toEqual([4, 5, 6, 7]);
});

test("what an edit does not change stays the same object", () => {
  expect(retag(path, [1, 2], () => 0)).toBe(path);
  expect(moveNodes(path, [0], { x: 0.2, y: 0 })).toBe(path);
  expect(moveNodes(path, [0], { x: 5, y: 0 }).tags).toBe(path.tags);
});

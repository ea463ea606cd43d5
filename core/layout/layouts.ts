import { adjacencyOf, type Adjacency } from "../graph/configuration";
import { NODE_SPACING, type Graph } from "../graph/graph";
import { gridPositions, pointOnCircle, type Point } from "../graph/positions";
import { isDrawable } from "../limits";
import { ignoreProgress, type Progress } from "../progress";
import { identity } from "../support/arrays";

export type LayoutKind = "line" | "circle" | "grid" | "force";

export async function computeLayout(
  graph: Pick<Graph, "names" | "edges">,
  kind: LayoutKind,
  progress: Progress = ignoreProgress,
): Promise<Float64Array> {
  const nodeCount = graph.names.length;
  if (kind === "grid") return gridPositions(nodeCount);
  const adjacency = adjacencyOf(nodeCount, graph.edges);
  if (kind === "force")
    return (await import("./force")).forceLayout(adjacency, graph.edges, progress);
  const placeOf = (index: number): Point =>
    kind === "line" ? { x: index * NODE_SPACING, y: 0 } : pointOnCircle(index, nodeCount);
  const positions = new Float64Array(2 * nodeCount);
  walkOrder(adjacency).forEach((node, index) => {
    const { x, y } = placeOf(index);
    positions.set([x, y], 2 * node);
  });
  return positions;
}

/** The graph with a force layout, unless it has positions already or is too large to be drawn. */
export async function withPositions(graph: Graph, progress?: Progress): Promise<Graph> {
  if (graph.positions || !isDrawable(graph)) return graph;
  return { ...graph, positions: await computeLayout(graph, "force", progress) };
}

/** Depth first from the nodes of least degree, so that paths and cycles come out untangled. */
function walkOrder({ nodeCount, offsets, neighbours }: Adjacency): number[] {
  const degreeOf = (node: number) => offsets[node + 1] - offsets[node];
  const stack = Array.from(identity(nodeCount)).sort(
    (one, other) => degreeOf(other) - degreeOf(one) || other - one,
  );
  const isSeen = new Uint8Array(nodeCount);
  const order: number[] = [];
  for (let node = stack.pop(); node !== undefined; node = stack.pop()) {
    if (isSeen[node]) continue;
    isSeen[node] = 1;
    order.push(node);
    for (let slot = offsets[node + 1] - 1; slot >= offsets[node]; slot--) {
      if (!isSeen[neighbours[slot]]) stack.push(neighbours[slot]);
    }
  }
  return order;
}

import { NODE_RADIUS, type Graph } from "../graph/graph";
import { boundsOf, positionsOf } from "../graph/positions";
import { identity } from "../support/arrays";

/** The least room that a node needs, with its badge and the name above it. */
const NODE_WIDTH = 2 * NODE_RADIUS + 14;
const NODE_HEIGHT = 2 * NODE_RADIUS + 34;
const MOST_STRETCH = 3;

export interface Room {
  /** In the graph's own units. */
  readonly width: number;
  readonly height: number;
}

/**
 * The same drawing with longer or shorter edges, which the page then scales to fit. The edges are as
 * short as they can be without nodes and names running together, unless the room has more to give.
 */
export function respaced(graph: Graph, nameWidths: readonly number[], room: Room): Graph {
  const positions = positionsOf(graph);
  const widths = nameWidths.map((width) => Math.max(NODE_WIDTH, width + 8));
  let needed = 0;
  for (let one = 1; one < widths.length; one++) {
    for (let other = 0; other < one; other++) {
      const dx = Math.abs(positions[2 * one] - positions[2 * other]);
      const dy = Math.abs(positions[2 * one + 1] - positions[2 * other + 1]);
      const apart = Math.min((widths[one] + widths[other]) / 2 / dx, NODE_HEIGHT / dy);
      needed = Math.max(needed, apart);
    }
  }
  const { width, height } = boundsOf(positions);
  const filling = Math.min(
    (room.width - Math.max(...widths)) / width,
    (room.height - NODE_HEIGHT) / height,
  );
  // A few crowded nodes must not shrink all the others out of sight.
  const stretch =
    needed <= 1
      ? Math.max(needed, Math.min(1, filling))
      : Math.min(needed, Math.max(1, Math.min(MOST_STRETCH, 2 * filling)));
  return { ...graph, positions: positions.map((value) => value * stretch) };
}

/** A path drawn on one line, wound to and fro in rows of `rowLength` nodes; else null. */
export function wound(graph: Graph, rowLength: number, pitch: number): Graph | null {
  const positions = positionsOf(graph);
  if (graph.names.length <= rowLength || boundsOf(positions).height > 0) return null;
  const order = identity(graph.names.length).sort((a, b) => positions[2 * a] - positions[2 * b]);
  const places = new Int32Array(order.length);
  order.forEach((node, place) => (places[node] = place));
  const { edges } = graph;
  if (edges.some((node, end) => Math.abs(places[node] - places[edges[end ^ 1]]) > 1)) return null;

  const woundPositions = new Float64Array(positions.length);
  places.forEach((place, node) => {
    const [row, along] = [Math.floor(place / rowLength), place % rowLength];
    woundPositions[2 * node] = pitch * (row % 2 === 0 ? along : rowLength - 1 - along);
    woundPositions[2 * node + 1] = row * 1.25 * NODE_HEIGHT;
  });
  return { ...graph, positions: woundPositions };
}

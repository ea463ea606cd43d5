import { NODE_RADIUS } from "../graph/graph";
import { displayName, shortened } from "../support/text";
import { text, type Text } from "./shapes";

export const NAME_SIZE = 14;
const LONGEST_NAME = 24;
/** A longer name stays above its node: to the side it would run into the neighbours. */
const LONGEST_MOVED_NAME = 5;

/** Directions from the node, best first. The lower corners belong to the badges. */
const SPOTS = [
  [0, -1],
  [0.71, -0.71],
  [-0.71, -0.71],
  [-1, 0],
  [1, 0],
  [0, 1],
] as const;
/** The cosine of the widest angle at which an edge still crosses a name. */
const IN_THE_WAY = 0.88;

export function nameOnGraph(name: string): string {
  return shortened(displayName(name), LONGEST_NAME);
}

/** By node: a bit for each spot that one of its edges runs through. */
export function crossedSpots(edges: Int32Array, positions: Float64Array): Uint8Array {
  const crossed = new Uint8Array(positions.length / 2);
  for (let end = 0; end < edges.length; end++) {
    const dx = positions[2 * edges[end ^ 1]] - positions[2 * edges[end]];
    const dy = positions[2 * edges[end ^ 1] + 1] - positions[2 * edges[end] + 1];
    const least = IN_THE_WAY * Math.hypot(dx, dy);
    SPOTS.forEach(([x, y], spot) => {
      if (x * dx + y * dy > least) crossed[edges[end]] |= 1 << spot;
    });
  }
  return crossed;
}

/** The name of the node at x, y, in the first spot that no edge runs through. */
export function nameShape(
  name: string,
  x: number,
  y: number,
  crossed: number,
  fill: string,
  bold: boolean,
): Text {
  const shown = nameOnGraph(name);
  const free =
    shown.length <= LONGEST_MOVED_NAME
      ? SPOTS.find((_, spot) => (crossed & (1 << spot)) === 0)
      : undefined;
  const [dx, dy] = free ?? SPOTS[0];
  const anchor = dx === 0 ? "middle" : dx > 0 ? "start" : "end";
  return text(
    shown,
    x + dx * (NODE_RADIUS + 9),
    y + dy * (NODE_RADIUS + 14),
    NAME_SIZE,
    fill,
    anchor,
    bold,
  );
}

import { forceCollide, forceSimulation, forceX, forceY } from "d3-force";
import { NODE_RADIUS } from "../graph/graph";
import { pointOf } from "../graph/positions";

const TICKS = 120;

/** How many nodes another one covers in part. Maps often put several at one place. */
export function overlapCount(positions: Float64Array): number {
  const isCovered = new Uint8Array(positions.length / 2);
  for (let one = 0; one < positions.length; one += 2) {
    for (let other = 0; other < one; other += 2) {
      const dx = positions[one] - positions[other];
      const dy = positions[one + 1] - positions[other + 1];
      if (dx * dx + dy * dy < 4 * NODE_RADIUS ** 2) isCovered[one / 2] = isCovered[other / 2] = 1;
    }
  }
  return isCovered.reduce((count, covered) => count + covered, 0);
}

/** The same drawing, with its nodes pushed apart just enough. Those that have room stay put. */
export function withoutOverlaps(positions: Float64Array): Float64Array {
  if (overlapCount(positions) === 0) return positions;
  const bodies = Array.from({ length: positions.length / 2 }, (_, node) => ({
    ...pointOf(positions, node),
  }));
  forceSimulation(bodies)
    .stop()
    .force("room", forceCollide(1.6 * NODE_RADIUS).iterations(2))
    .force("x", forceX((_, node) => positions[2 * node]).strength(0.05))
    .force("y", forceY((_, node) => positions[2 * node + 1]).strength(0.05))
    .tick(TICKS);
  return Float64Array.from(bodies.flatMap(({ x, y }) => [Math.round(x), Math.round(y)]));
}

import { forceCollide, forceLink, forceManyBody, forceSimulation, forceX, forceY } from "d3-force";
import type { Adjacency } from "../graph/configuration";
import { NODE_SPACING } from "../graph/graph";
import { componentsOf, distancesFrom } from "../graph/measures";
import type { Progress } from "../progress";

interface Body {
  x: number;
  y: number;
}

/** Deterministic: d3-force draws its few random numbers from a fixed seed. */
export function forceLayout(
  adjacency: Adjacency,
  edges: Int32Array,
  progress: Progress,
): Float64Array {
  const { nodeCount, edgeCount } = adjacency;
  if (nodeCount === 0) return new Float64Array(0);
  const isConnected = componentsOf(adjacency).count === 1;
  // d3 starts a body without a position on a spiral.
  const bodies = isConnected
    ? unfolded(adjacency)
    : Array.from({ length: nodeCount }, () => ({ x: NaN, y: NaN }));
  const links = Array.from({ length: edgeCount }, (_, edge) => ({
    source: edges[2 * edge],
    target: edges[2 * edge + 1],
  }));
  const tickCount = nodeCount <= 500 ? 300 : 120;
  const gravity = isConnected ? 0 : 0.06;
  const simulation = forceSimulation<Body>(bodies)
    .stop()
    .alphaDecay(1 - 0.001 ** (1 / tickCount))
    .force("edges", forceLink(links).distance(0.85 * NODE_SPACING))
    .force(
      "repulsion",
      forceManyBody()
        .strength(-420)
        .distanceMax(8 * NODE_SPACING),
    )
    .force("overlap", forceCollide(0.42 * NODE_SPACING))
    .force("x", forceX().strength(gravity))
    .force("y", forceY().strength(1.6 * gravity));
  for (let tick = 0; tick < tickCount; tick++) {
    progress("Laying out", tick / tickCount);
    simulation.tick();
  }
  return Float64Array.from(bodies.flatMap(({ x, y }) => [Math.round(x), Math.round(y)]));
}

/** A start from hop distances to far-apart nodes, since forces alone leave long graphs knotted. */
function unfolded(adjacency: Adjacency): Body[] {
  const farthest = (scores: Int32Array) =>
    scores.reduce((best, score, node) => (score > scores[best] ? node : best), 0);
  const west = distancesFrom(adjacency, farthest(distancesFrom(adjacency, 0)));
  const east = distancesFrom(adjacency, farthest(west));
  const north = distancesFrom(
    adjacency,
    farthest(west.map((hops, node) => Math.min(hops, east[node]))),
  );
  const south = distancesFrom(
    adjacency,
    farthest(north.map((hops, node) => hops + Math.min(west[node], east[node]))),
  );
  return Array.from(west, (_, node) => ({
    x: 0.5 * NODE_SPACING * (west[node] - east[node]) + 9 * Math.cos(2.4 * node),
    y: 0.3 * NODE_SPACING * (north[node] - south[node]) + 9 * Math.sin(2.4 * node),
  }));
}

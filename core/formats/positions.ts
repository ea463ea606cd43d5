import type { Adjacency } from "../graph/configuration";
import { NODE_SPACING } from "../graph/graph";

const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
const SAMPLED_EDGES = 10_000;

/**
 * Positions in a file's own units, NaN where a node has none, made fit to draw: a typical edge is
 * NODE_SPACING long, and no two nodes coincide. Null unless half of the nodes have one.
 */
export function fittedPositions(adjacency: Adjacency, given: Float64Array): Float64Array | null {
  const placed: number[] = [];
  for (let node = 0; node < adjacency.nodeCount; node++) {
    if (Number.isFinite(given[2 * node] + given[2 * node + 1])) placed.push(node);
  }
  if (2 * placed.length < adjacency.nodeCount || placed.length === 0) return null;
  const scale = NODE_SPACING / typicalDistance(adjacency, given, placed);
  const positions = new Float64Array(given.length).fill(NaN);
  for (const node of placed) {
    positions[2 * node] = scale * (given[2 * node] - given[2 * placed[0]]);
    positions[2 * node + 1] = scale * (given[2 * node + 1] - given[2 * placed[0] + 1]);
  }
  placeBesideNeighbours(adjacency, positions, placed);
  const rounded = spreadOut(positions).map((value) => Math.round(10 * value) / 10 + 0);
  return scale > 0 && rounded.every(Number.isFinite) && scale < Infinity ? rounded : null;
}

/** The median edge, or without edges what an even spread would give. 0 if all nodes coincide. */
function typicalDistance(
  { offsets, neighbours }: Adjacency,
  given: Float64Array,
  placed: readonly number[],
): number {
  const distance = (one: number, other: number) =>
    Math.hypot(given[2 * one] - given[2 * other], given[2 * one + 1] - given[2 * other + 1]);
  const stride = Math.ceil(neighbours.length / SAMPLED_EDGES);
  const lengths: number[] = [];
  for (let slot = 0, node = 0; slot < neighbours.length; slot += stride) {
    while (offsets[node + 1] <= slot) node++;
    const length = distance(node, neighbours[slot]);
    if (length > 0) lengths.push(length);
  }
  if (lengths.length > 0) return Float64Array.from(lengths).sort()[lengths.length >> 1];
  const reach = placed.reduce((most, node) => Math.max(most, distance(node, placed[0])), 0);
  return reach / Math.sqrt(placed.length);
}

/** Puts each node that has no position on top of a neighbour, or failing that at the origin. */
function placeBesideNeighbours(
  { offsets, neighbours }: Adjacency,
  positions: Float64Array,
  queue: number[],
): void {
  for (const node of queue) {
    for (let slot = offsets[node]; slot < offsets[node + 1]; slot++) {
      if (!Number.isNaN(positions[2 * neighbours[slot]])) continue;
      positions.copyWithin(2 * neighbours[slot], 2 * node, 2 * node + 2);
      queue.push(neighbours[slot]);
    }
  }
  for (let at = 0; at < positions.length; at++) positions[at] ||= 0;
}

/** Nodes in one spot, such as the routers of one city, go on a spiral round it. */
function spreadOut(positions: Float64Array): Float64Array {
  const crowds = new Map<number, number>();
  for (let at = 0; at < positions.length; at += 2) {
    const spot = Math.round(positions[at]) * 2 ** 26 + Math.round(positions[at + 1]);
    const earlier = crowds.get(spot) ?? 0;
    crowds.set(spot, earlier + 1);
    const radius = 0.6 * NODE_SPACING * Math.sqrt(earlier);
    positions[at] += radius * Math.cos(earlier * GOLDEN_ANGLE);
    positions[at + 1] += radius * Math.sin(earlier * GOLDEN_ANGLE);
  }
  return positions;
}

import { uniformInt } from "pure-rand/distribution/uniformInt";
import { InputError } from "../errors";
import { adjacencyOf } from "../graph/configuration";
import type { Graph } from "../graph/graph";
import { distancesFrom } from "../graph/measures";
import { SPAN, type TagPattern } from "./catalogue";
import { checkParameter, randomFrom } from "./parameters";

/** The same graph with other tags. */
export function applyTagPattern(graph: Graph, pattern: TagPattern): Graph {
  const zeros = new Int32Array(graph.names.length);
  if (pattern.kind === "equal" || zeros.length === 0) return { ...graph, tags: zeros };
  if (pattern.kind === "distance") return { ...graph, tags: hopsFrom(graph, pattern.from) };
  checkParameter(SPAN, pattern.span);
  const random = randomFrom(pattern.seed, "tags");
  return { ...graph, tags: zeros.map(() => uniformInt(random, 0, pattern.span)) };
}

/** Nodes that cannot be reached wake one round after the farthest that can. */
function hopsFrom({ names, edges }: Graph, name = names[0]): Int32Array {
  const source = names.indexOf(name);
  if (source < 0)
    throw new InputError(
      `there is no node "${name}" to measure distances from; the first is "${names[0]}"`,
    );
  const hops = distancesFrom(adjacencyOf(names.length, edges), source);
  const farthest = hops.reduce((most, count) => Math.max(most, count));
  return hops.map((count) => (count < 0 ? farthest + 1 : count));
}

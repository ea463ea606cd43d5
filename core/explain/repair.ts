import { classifyConfiguration } from "../classifier/fast";
import { isTag, type Configuration } from "../graph/configuration";
import { LIMITS } from "../limits";
import type { Progress } from "../progress";

export type Repair =
  | {
      readonly outcome: "found";
      readonly node: number;
      readonly tag: number;
      readonly leader: number;
    }
  | { readonly outcome: "impossible" }
  /** Every change smaller than `reached` was tried. */
  | { readonly outcome: "cut short"; readonly reached: number };

/**
 * The smallest change of one tag that makes an infeasible configuration feasible. With an edge
 * anywhere, one exists: some change gives one of its ends an offset that nobody else hears. See
 * "The smallest repair" in docs/algorithms.md.
 *
 * On S_1, with the tags 1, 0, 0, 1, it gives node 0 the tag 2, and node 0 is then the leader.
 */
export function findRepair(
  configuration: Configuration,
  isOutOfTime: () => boolean,
  progress: Progress,
): Repair {
  const { nodeCount, edgeCount, offsets } = configuration;
  const tags = configuration.tags.slice();
  for (let change = 1; edgeCount > 0 && change <= LIMITS.tag; change++) {
    for (let node = 0; node < nodeCount; node++) {
      if (offsets[node] === offsets[node + 1]) continue;
      const report = () => progress(`Trying changes by ${change}`, node / nodeCount);
      for (const tag of [tags[node] + change, tags[node] - change].filter(isTag)) {
        if (isOutOfTime()) return { outcome: "cut short", reached: change };
        report();
        tags[node] = tag;
        const { leader } = classifyConfiguration({ ...configuration, tags }, report);
        tags[node] = configuration.tags[node];
        if (leader !== null) return { outcome: "found", node, tag, leader };
      }
    }
  }
  return { outcome: "impossible" };
}

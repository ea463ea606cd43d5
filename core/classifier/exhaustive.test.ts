import { expect, test } from "vitest";
import { createConfiguration } from "../graph/configuration";
import { classifyConfiguration } from "./fast";
import { stepOf } from "./labels";
import { classifyByReference } from "./reference";

function permutations(items) {
  if (items.length <= 1) return [items];
  return items.flatMap((item) =>
    permutations(items.filter((other) => other !== item)).map((rest) => [item, ...rest]),
  );
}

/** One edge list for each graph on `count` nodes, up to isomorphism. */
function allGraphs(count) {
  const nodes = [...Array(count).keys()];
  const pairs = nodes.flatMap((w) => nodes.slice(0, w).map((v) => [v, w]));
  const bitOf = (v, w) => 1 << ((Math.max(v, w) * (Math.max(v, w) - 1)) / 2 + Math.min(v, w));
  const orders = permutations(nodes);
  const seen = new Set();
  const graphs = [];
  for (let mask = 0; mask < 2 ** pairs.length; mask++) {
    if (seen.has(mask)) continue;
    const edges = pairs.filter(([v, w]) => mask & bitOf(v, w));
    graphs.push(edges);
    for (const order of orders)
      seen.add(edges.reduce((bits, [v, w]) => bits | bitOf(order[v], order[w]), 0));
  }
  return graphs;
}

test.each([
  [1, 1],
  [2, 2],
  [3, 4],
  [4, 11],
  [5, 34],
  [6, 156],
])(
  "the fast Classifier equals the reference on every graph of %i nodes with tags 0..2",
  (count, graphCount) => {
    const graphs = allGraphs(count);
    expect(graphs).toHaveLength(graphCount);
    for (const edges of graphs) {
      const untagged = createConfiguration({ tags: Array(count).fill(0), edges });
      for (let code = 0; code < 3 ** count; code++) {
        const configuration = {
          ...untagged,
          tags: untagged.tags.map((_, node) => Math.floor(code / 3 ** node) % 3),
        };
        const reference = classifyByReference(configuration);
        const fast = classifyConfiguration(configuration);
        const steps = Array.from({ length: fast.iterations }, (_, index) =>
          stepOf(configuration, fast, index + 1),
        );
        const actual = JSON.stringify([fast.leader, steps]);
        const expected = JSON.stringify([
          reference.leader,
          reference.steps.map(({ classes, labels }) => ({ classes, labels })),
        ]);
        if (actual !== expected)
          expect(actual, JSON.stringify({ edges, tags: [...configuration.tags] })).toBe(expected);
      }
    }
  },
);

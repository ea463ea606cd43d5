import { Batcher, countBatch } from "../batches";
import { addTallies } from "../tallies";

/** The plain way: every vector of tags, less those without a 0. */
export function plainTaggings(nodeCount, span) {
  let all = [[]];
  for (let node = 0; node < nodeCount; node++)
    all = all.flatMap((tags) => Array.from({ length: span + 1 }, (_, tag) => [...tags, tag]));
  return all.filter((tags) => tags.includes(0));
}

export function tallyOf(graphs, plan, shard = { index: 1, count: 1 }) {
  const batcher = new Batcher(plan, shard);
  const tallies = new Map();
  for (const { names, edges } of graphs) {
    for (const batch of batcher.add(names.length, edges)) addTallies(tallies, countBatch(batch));
  }
  addTallies(tallies, countBatch(batcher.flush()));
  return tallies;
}

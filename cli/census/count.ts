import { createHash } from "node:crypto";
import { Batcher } from "../../core/census/batches";
import type { Shard } from "../../core/census/shards";
import { checkPlan, type CensusPlan } from "../../core/census/taggings";
import {
  addTallies,
  censusLine,
  tallyFor,
  type CensusLine,
  type Tallies,
} from "../../core/census/tallies";
import { InputError, withPlace } from "../../core/errors";
import type { ReadChoices } from "../../core/formats/choices";
import { countOf, formatCount } from "../../core/support/text";
import { nameOfInput } from "../../host/files/read-input";
import { showProgress, warn } from "../terminal";
import { readCensusGraphs } from "./input";
import { CountingPool } from "./pool";

export interface CountOptions {
  readonly choices: ReadChoices;
  readonly shard?: Shard;
  readonly threads: number;
}

const WHOLE: Shard = { index: 1, count: 1 };
const DIGEST_LENGTH = 16;
/** A graph with more taggings than this takes long enough to have a percentage of its own. */
const MANY_TAGGINGS = 1e6;

/** One line for each node count, in ascending order. Those of a shard are `ShardLine`s. */
export async function countCensus(
  file: string,
  plan: CensusPlan,
  { choices, shard, threads }: CountOptions,
): Promise<CensusLine[]> {
  checkPlan(plan);
  const name = nameOfInput(file);
  const batcher = new Batcher(plan, shard ?? WHOLE);
  const digest = shard && createHash("sha256");
  const tallies: Tallies = new Map();
  let graphCount = 0;
  let emptyCount = 0;
  let done = 0;
  let beforeGraph = 0;

  const pool = new CountingPool(threads, (part) => {
    addTallies(tallies, part);
    for (const { configurations } of part.values()) done += configurations;
    const ofGraph = batcher.taggingCount - beforeGraph;
    showProgress(
      `${countOf(done, "configuration")} counted, at graph ${formatCount(graphCount)}`,
      ofGraph > MANY_TAGGINGS ? Math.max(0, done - beforeGraph) / ofGraph : null,
    );
  });
  try {
    for await (const graphs of readCensusGraphs(file, choices)) {
      for (const { nodeCount, ends, unit, number } of graphs) {
        if (nodeCount === 0) {
          emptyCount++;
          continue;
        }
        graphCount++;
        beforeGraph = batcher.taggingCount;
        digest?.update(`${nodeCount} ${ends.length} `).update(ends);
        try {
          for (const batch of batcher.add(nodeCount, ends)) await pool.submit(batch);
        } catch (error) {
          throw withPlace(error, `${name}: ${unit} ${number}`);
        }
      }
    }
    await pool.finish(batcher.flush());
  } finally {
    await pool.close();
  }

  if (graphCount === 0) throw new InputError(`${name}: there is no graph with any nodes`);
  if (emptyCount > 0) warn(`${name}: skipped ${countOf(emptyCount, "graph")} without nodes`);
  const disconnected = [...tallies.values()].reduce((sum, tally) => sum + tally.disconnected, 0);
  if (disconnected > 0) {
    warn(
      `${name}: counted ${countOf(disconnected, "disconnected graph")}; the paper assumes that a graph is connected`,
    );
  }

  const input = digest?.digest("hex").slice(0, DIGEST_LENGTH);
  return [...batcher.graphCounts]
    .sort(([one], [other]) => one - other)
    .map(([nodes, graphs]) => {
      const line = censusLine(nodes, plan, tallyFor(tallies, nodes));
      if (!shard) return line;
      // A shard's own interval would say nothing of the census.
      const part = {
        shard: `${shard.index}/${shard.count}`,
        input,
        inputGraphs: [graphs, graphCount],
      };
      return { ...line, interval: undefined, ...part };
    });
}

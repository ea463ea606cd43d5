import { availableParallelism } from "node:os";
import { InvalidArgumentError, Option, type Command } from "commander";
import { parseShard, type Shard } from "../../core/census/shards";
import type { CensusLine } from "../../core/census/tallies";
import { InputError } from "../../core/errors";
import type { ReadChoices } from "../../core/formats/choices";
import { LIMITS } from "../../core/limits";
import { censusAsJson, censusAsTable } from "../census/output";
import { wholeNumber, withReadOptions } from "../options";
import { print, warn } from "../terminal";

const MAX_THREADS = 1024;
const DEFAULT_SEED = 1;

interface CensusOptions extends ReadChoices {
  readonly span: number;
  readonly sample?: number;
  readonly seed?: number;
  readonly shard?: Shard;
  readonly threads?: number;
  readonly tags?: string;
  readonly tagFrom?: string;
  readonly json?: boolean;
}

export function addCensus(program: Command): void {
  const command = program
    .command("census")
    .description("count the feasible taggings of every graph in a file")
    .argument("<file>", "one graph or many; - for standard input")
    .requiredOption(
      "--span <S>",
      "tags are 0..S, and the smallest is 0",
      wholeNumber(0, LIMITS.tag),
    )
    .option("--sample <N>", "try N random taggings of each graph, not all", wholeNumber(1))
    .option("--seed <seed>", `of the sample (default: ${DEFAULT_SEED})`, wholeNumber(0))
    .option("--shard <I/K>", "do part I of K, from 1; see merge", shardOption)
    .option("--threads <count>", "how many (default: one a core)", wholeNumber(1, MAX_THREADS));
  withReadOptions(command)
    // Accepted like wherever a graph is read, though a census makes its own tags.
    .addOption(new Option("--tags <file>").hideHelp())
    .addOption(new Option("--tag-from <name>").hideHelp())
    .option("--json", "print one line of JSON for each node count")
    .action(census);

  program
    .command("merge")
    .description("add up the shards of a census")
    .argument("<files...>", "the output of census --shard I/K --json; - for standard input")
    .option("--json", "print one line of JSON for each node count")
    .action(async (files: string[], { json }: { json?: boolean }) => {
      const { mergeFiles } = await import("../census/merge");
      await printLines(await mergeFiles(files), json);
    });
}

async function census(file: string, options: CensusOptions): Promise<void> {
  const { span, sample: size, seed, shard, threads = availableParallelism() } = options;
  if (seed !== undefined && size === undefined)
    throw new InputError("--seed chooses a sample; give its size with --sample N");
  if (options.tags !== undefined || options.tagFrom !== undefined)
    warn("a census tries every tagging, so --tags and --tag-from are ignored");
  const sample = size === undefined ? undefined : { size, seed: seed ?? DEFAULT_SEED };
  const { countCensus } = await import("../census/count");
  await printLines(
    await countCensus(file, { span, sample }, { choices: options, shard, threads }),
    options.json,
  );
}

function printLines(lines: readonly CensusLine[], json = false): Promise<void> {
  return print(json ? censusAsJson(lines) : censusAsTable(lines));
}

function shardOption(text: string): Shard {
  const shard = parseShard(text);
  if (!shard) throw new InvalidArgumentError("Give I/K with I from 1 to K, such as 3/8.");
  return shard;
}

import { mergeShards, parseShardLine, type PlacedLine } from "../../core/census/shards";
import type { CensusLine } from "../../core/census/tallies";
import { InputError } from "../../core/errors";
import { nameOfInput, readInput } from "../../host/files/read-input";
import { decodeInput } from "../text-input";

export async function mergeFiles(files: readonly string[]): Promise<CensusLine[]> {
  const lines: PlacedLine[] = [];
  for (const file of files) {
    const name = nameOfInput(file);
    const texts = decodeInput(await readInput(file), name).split("\n");
    if (texts.every((text) => text.trim() === ""))
      throw new InputError(`${name}: it is empty, so its shard did not finish; run that again`);
    texts.forEach((text, index) => {
      if (text.trim() === "") return;
      const place = `${name}, line ${index + 1}`;
      const line = parseShardLine(text);
      if (!line) throw new InputError(`${place}: this is not from "census --shard I/K --json"`);
      lines.push({ place, line });
    });
  }
  return mergeShards(lines);
}

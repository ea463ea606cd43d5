// The floor under `classify`: start Node, read a DIMACS file into a configuration, and stop.
import { readInputFile } from "../../cli/files/read-input";
import { readGraphFile } from "../../core/formats/read";
import { applyTags } from "../../core/formats/tags/apply";

async function countNodes(fileName: string): Promise<number> {
  const file = await readGraphFile(await readInputFile(fileName), { fileName });
  return applyTags(file.graphAt(0), { kind: "attribute", name: "value" }).configuration.nodeCount;
}

void countNodes(process.argv[2]).then(console.log);

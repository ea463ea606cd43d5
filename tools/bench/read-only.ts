// The floor under `classify`: start Node, read a graph, and stop. It builds in the release too.
import { readFile } from "node:fs/promises";
import { readGraphFile } from "../../core/formats/read";

async function sizeOf(fileName: string): Promise<string> {
  const { adjacency } = (await readGraphFile(await readFile(fileName), { fileName })).graphAt(0);
  return `${adjacency.nodeCount} ${adjacency.edgeCount}`;
}

void sizeOf(process.argv[2]).then(console.log);

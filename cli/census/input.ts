// The graphs of a census. graph6 and sparse6 are streamed, with no limit on their length; any other
// format is read whole, as everywhere else.
import { createReadStream } from "node:fs";
import { InputError } from "../../core/errors";
import { checkFileSize, CR, LF, placed, within } from "../../core/formats/bytes";
import { extensionOf, type FormatId } from "../../core/formats/catalogue";
import { detectFormat } from "../../core/formats/detect";
import { decodeGraph6Line, graph6NodeCount } from "../../core/formats/graph6-line";
import { graphOf } from "../../core/graph/configuration";
import { checkGraphSize } from "../../core/limits";
import { inPlainWords } from "../files/file-errors";
import { STANDARD_INPUT } from "../files/read-input";
import { showProgress, warn } from "../terminal";

const HEAD_BYTES = 4096;
const HASH = 35;

export interface CensusGraph {
  readonly nodeCount: number;
  /** Good until the next graph is taken. */
  readonly ends: Int32Array;
  /** Where it is in the file, such as "line 3". */
  readonly unit: "line" | "graph";
  readonly number: number;
}

export const nameOfInput = (file: string) => (file === "-" ? STANDARD_INPUT : file);

/** In runs, because a promise for each graph would cost more than its taggings. */
export async function* readCensusGraphs(
  file: string,
  format: FormatId | undefined,
): AsyncGenerator<Iterable<CensusGraph>> {
  const name = nameOfInput(file);
  const stream: AsyncIterable<Buffer> = file === "-" ? process.stdin : createReadStream(file);
  const held: Buffer[] = [];
  let heldBytes = 0;
  let lines: Graph6Lines | null | undefined;
  try {
    for await (const chunk of stream) {
      if (lines) {
        yield lines.read(chunk);
        continue;
      }
      held.push(chunk);
      within(name, () => checkFileSize((heldBytes += chunk.length)));
      if (lines === null || heldBytes < HEAD_BYTES) continue;
      const head = Buffer.concat(held);
      lines = isPlainGraph6(head, file, format) ? new Graph6Lines(name) : null;
      if (lines) yield lines.read(head);
    }
  } catch (error) {
    throw inPlainWords(error, "read", name);
  }
  const bytes = Buffer.concat(held);
  if (lines === undefined && isPlainGraph6(bytes, file, format))
    yield (lines = new Graph6Lines(name)).read(bytes);
  yield lines ? lines.read(Uint8Array.of(LF)) : await wholeFile(bytes, file, format);
}

function isPlainGraph6(head: Uint8Array, file: string, format: FormatId | undefined): boolean {
  if (!head.every((byte) => byte > 0 && byte < 0x80)) return false;
  try {
    const found = format ?? detectFormat(head, extensionOf(file));
    return found === "graph6" || found === "sparse6";
  } catch (error) {
    // A mere beginning may look broken. The reader of the whole file has the last word.
    if (error instanceof InputError) return false;
    throw error;
  }
}

async function wholeFile(
  bytes: Uint8Array,
  file: string,
  format: FormatId | undefined,
): Promise<Iterable<CensusGraph>> {
  const name = nameOfInput(file);
  const { readGraphFile } = await import("../../core/formats/read");
  const graphs = await readGraphFile(bytes, {
    fileName: file,
    format,
    progress: showProgress,
  }).catch((error: unknown) => {
    throw placed(error, name);
  });
  return (function* () {
    for (let index = 0; index < graphs.count; index++) {
      const { adjacency, notes } = within(name, () => graphs.graphAt(index));
      if (graphs.count === 1) notes.forEach((note) => warn(`${name}: ${note}`));
      const { edges } = graphOf({ ...adjacency, tags: new Int32Array(0), nameOf: () => "" });
      yield { nodeCount: adjacency.nodeCount, ends: edges, unit: "graph", number: index + 1 };
    }
  })();
}

class Graph6Lines {
  private number = 1;
  private wasAfterCr = false;
  /** The start of a line that the last chunks left open. */
  private open: Uint8Array[] = [];
  private openBytes = 0;
  private ends = new Int32Array(256);

  constructor(private readonly name: string) {}

  *read(chunk: Uint8Array): Generator<CensusGraph> {
    try {
      let from = 0;
      for (let at = 0; at < chunk.length; at++) {
        const byte = chunk[at];
        const endsLine = byte === CR || (byte === LF && !this.wasAfterCr);
        this.wasAfterCr = byte === CR;
        if (endsLine) {
          const graph = this.decode(this.closed(chunk.subarray(from, at)));
          if (graph) yield graph;
          this.number++;
        }
        if (byte === CR || byte === LF) from = at + 1;
      }
      this.open.push(chunk.subarray(from));
      checkFileSize((this.openBytes += chunk.length - from));
    } catch (error) {
      throw placed(error, `${this.name}: line ${this.number}`);
    }
  }

  private closed(rest: Uint8Array): Uint8Array {
    if (this.open.length === 0) return rest;
    const line = Buffer.concat([...this.open, rest]);
    this.open = [];
    this.openBytes = 0;
    return line;
  }

  private decode(line: Uint8Array): CensusGraph | null {
    const nodeCount = line[0] === HASH ? -1 : graph6NodeCount(line, 0, line.length);
    if (nodeCount < 0) return null;
    const endCount = 2 * decodeGraph6Line(line, 0, line.length, this.ends);
    if (endCount > this.ends.length) {
      checkGraphSize(nodeCount, endCount / 2);
      decodeGraph6Line(line, 0, line.length, (this.ends = new Int32Array(endCount)));
    }
    return { nodeCount, ends: this.ends.subarray(0, endCount), unit: "line", number: this.number };
  }
}

import { InputError, withPlace } from "../../errors";
import { checkFileSize } from "../../limits";
import type { Progress } from "../../progress";
import { concatenated } from "../../support/binary";

/** Deflate shrinks at most a thousandfold, so one piece cannot take us far past the size limit. */
const PIECE_BYTES = 1 << 16;

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

/** What a gzip file holds. Stops as soon as that is past the size limit. */
export async function gunzip(packed: Uint8Array, progress: Progress): Promise<Uint8Array> {
  let offset = 0;
  const pieces = new ReadableStream({
    pull(controller) {
      if (offset >= packed.length) controller.close();
      else controller.enqueue(packed.subarray(offset, (offset += PIECE_BYTES)));
    },
  });
  const unpacked = pieces.pipeThrough<Uint8Array>(new DecompressionStream("gzip")).getReader();
  const damaged = () => {
    throw new InputError("the gzip data is damaged or cut short");
  };
  const parts: Uint8Array[] = [];
  try {
    for (let byteCount = 0; ;) {
      const { done, value } = await unpacked.read().catch(damaged);
      if (done) return concatenated(parts);
      checkFileSize((byteCount += value.length));
      parts.push(value);
      progress("Unpacking", null);
    }
  } catch (error) {
    await unpacked.cancel().catch(() => undefined);
    throw withPlace(error, "while unpacking");
  }
}

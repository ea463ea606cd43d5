import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import { basename } from "node:path";

/**
 * @param {string} file
 * @param {"sha256" | "sha512"} algorithm
 * @param {Buffer} expected
 */
export async function requireHash(file, algorithm, expected) {
  const hash = createHash(algorithm);
  for await (const chunk of createReadStream(file)) hash.update(chunk);
  if (hash.digest().equals(expected)) return;
  throw new Error(`${basename(file)} does not have the expected ${algorithm} hash`);
}

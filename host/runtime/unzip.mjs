import { createWriteStream } from "node:fs";
import { mkdir, symlink } from "node:fs/promises";
import { dirname, join } from "node:path";
import { text } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import yauzl from "yauzl";

const FILE_TYPE = 0o170000;
const SYMBOLIC_LINK = 0o120000;
const EXECUTABLE = 0o100;

/**
 * Unpacks an archive whose hash has been checked. Links and the executable bit survive: the macOS
 * runtime needs both.
 * @param {string} archive
 * @param {string} folder
 * @param {(name: string) => string | null} [rename] Null leaves an entry out.
 */
export async function unzip(archive, folder, rename = (name) => name) {
  const zip = await yauzl.openPromise(archive);
  for await (const entry of zip.eachEntry()) {
    const name = rename(entry.fileName);
    if (name === null) continue;
    const path = join(folder, name);
    const isFolder = entry.fileName.endsWith("/");
    await mkdir(isFolder ? path : dirname(path), { recursive: true });
    if (isFolder) continue;
    const mode = entry.externalFileAttributes >>> 16;
    const content = await zip.openReadStreamPromise(entry);
    if ((mode & FILE_TYPE) === SYMBOLIC_LINK) await symlink(await text(content), path);
    else
      await pipeline(content, createWriteStream(path, { mode: mode & EXECUTABLE ? 0o755 : 0o644 }));
  }
}

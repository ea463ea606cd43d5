// The electron package's own downloader needs Node 22, and is absent where WakeLab is installed
// from npm. So we take only the version and the hashes from that package.
import { createWriteStream } from "node:fs";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import checksums from "electron/checksums.json" with { type: "json" };
import manifest from "electron/package.json" with { type: "json" };
import { requireHash } from "./hash.mjs";
import { reasonOf } from "./system.mjs";

const RELEASES = "https://github.com/electron/electron/releases/download/";
const SILENCE_LIMIT_MS = 20_000;

/** @type {Partial<Record<NodeJS.Platform, string>>} */
const EXECUTABLES = { darwin: "Electron.app/Contents/MacOS/Electron", win32: "electron.exe" };

/**
 * @param {object} [target]
 * @param {NodeJS.Platform} [target.platform]
 * @param {string} [target.arch]
 * @param {Record<string, string>} [target.hashes] SHA-256 by the name of the archive.
 * @param {string} [target.mirror]
 * @returns {import("./cache.mjs").Source}
 */
export function officialSource({
  platform = process.platform,
  arch = process.arch,
  hashes = checksums,
  mirror = process.env.ELECTRON_MIRROR || process.env.npm_config_electron_mirror || RELEASES,
} = {}) {
  const { version } = manifest;
  const name = `electron-v${version}-${platform}-${arch}`;
  const file = `${name}.zip`;
  return {
    name,
    version,
    executable: EXECUTABLES[platform] ?? "electron",
    async unpack(folder, scratch) {
      if (!Object.hasOwn(hashes, file)) throw new Error(`it is not built for ${platform} ${arch}`);
      const archive = join(scratch, file);
      await download(`${mirror.replace(/\/$/, "")}/v${version}/${file}`, archive);
      await requireHash(archive, "sha256", Buffer.from(hashes[file], "hex"));
      const { unzip } = await import("./unzip.mjs");
      await unzip(archive, folder);
    },
  };
}

/**
 * @param {string} url
 * @param {string} file
 */
async function download(url, file) {
  // Unlike Node 20's own fetch, this one follows HTTPS_PROXY.
  const { EnvHttpProxyAgent, fetch } = await import("undici");
  const dispatcher = new EnvHttpProxyAgent({
    headersTimeout: SILENCE_LIMIT_MS,
    bodyTimeout: SILENCE_LIMIT_MS,
  });
  try {
    const response = await fetch(url, { dispatcher });
    if (!response.ok || !response.body) throw new Error(`HTTP status ${response.status}`);
    await pipeline(response.body, createWriteStream(file));
  } catch (error) {
    // fetch says only "fetch failed", and keeps the reason in the innermost cause.
    let cause = error;
    while (cause instanceof Error && cause.cause) cause = cause.cause;
    throw new Error(`${new URL(url).host}: ${reasonOf(cause) || reasonOf(error)}`, {
      cause: error,
    });
  } finally {
    await dispatcher.destroy();
  }
}

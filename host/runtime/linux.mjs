// What a Linux machine may lack. macOS and Windows have all that Electron needs.
import { spawnSync } from "node:child_process";
import { dirname, join } from "node:path";
import { isRoot, run, say, SetupError } from "./system.mjs";

/**
 * @typedef {object} Lack
 * @property {string} what In words.
 * @property {string} packages As Debian writes dependencies.
 */

// These bring in the rest. Debian 13 and Ubuntu 24.04 renamed two of them.
const ELECTRON_PACKAGES =
  "libgtk-3-0t64 | libgtk-3-0, libasound2t64 | libasound2, libnss3, libgbm1";
const PROBE_LIMIT_MS = 20_000;

/**
 * What a program prints, or null if it is not installed.
 * @param {string} program
 * @param {string[]} args
 * @param {NodeJS.ProcessEnv} [env]
 */
export function outputOf(program, args, env = process.env) {
  const { stdout, stderr } = spawnSync(program, args, {
    env: { ...env, LC_ALL: "C" },
    encoding: "utf8",
    timeout: PROBE_LIMIT_MS,
  });
  return typeof stdout === "string" ? stdout + stderr : null;
}

/**
 * @param {string} executable
 * @returns {Lack[]}
 */
export function lackedByElectron(executable) {
  const lacks = [];
  const libraries = new Set(outputOf("ldd", [executable])?.match(/\S+(?= => not found)/g));
  if (libraries.size > 0) {
    lacks.push({ what: [...libraries].join(", "), packages: ELECTRON_PACKAGES });
  }
  if (!outputOf("fc-list", ["--format=."])?.startsWith(".")) {
    lacks.push({ what: "a font", packages: "fontconfig, fonts-dejavu-core" });
  }
  return lacks;
}

/**
 * Installs what is lacking as root, and gives anyone else the command.
 * @param {readonly Lack[]} lacks
 */
export async function supply(lacks) {
  if (lacks.length === 0) return;
  const problem = `this machine lacks ${lacks.map(({ what }) => what).join(", ")}`;
  const packages = lacks.map((lack) => lack.packages).join(", ");
  if (outputOf("apt-get", ["--version"]) === null) {
    throw new SetupError(`${problem}; install what Debian calls: ${packages}`);
  }
  const satisfy = ["satisfy", "-y", "--no-install-recommends"];
  const command = `apt-get ${satisfy.join(" ")} "${packages}"`;
  if (!isRoot()) throw new SetupError(`${problem}; run: sudo apt-get update && sudo ${command}`);

  say(`${problem}; running: ${command}`);
  /** @type {import("node:child_process").SpawnOptions} */
  const options = {
    env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" },
    stdio: ["ignore", "ignore", "inherit"],
  };
  // One dead source fails the update, yet the others may hold all that we need.
  await run("apt-get", ["update"], options);
  if ((await run("apt-get", [...satisfy, packages], options)) !== 0) {
    throw new SetupError(`${problem}, and this failed: ${command}`);
  }
}

/**
 * Chromium's sandbox needs user namespaces, which Ubuntu 24.04 and many containers deny, or else a
 * helper that belongs to root. Chromium itself is the only sure judge, so we ask it.
 * @param {string} executable
 * @param {NodeJS.ProcessEnv} env
 */
export function requireSandbox(executable, env) {
  const output = outputOf(executable, ["--version"], env) ?? "";
  const helper = `'${join(dirname(executable), "chrome-sandbox").replaceAll("'", "'\\''")}'`;
  if (/SUID sandbox helper|No usable sandbox/.test(output)) {
    throw new SetupError(
      `Chromium's sandbox cannot start, as this system denies it user namespaces; run once: sudo chown root:root ${helper} && sudo chmod 4755 ${helper}`,
    );
  }
  if (/Failed to move to new namespace|setuid sandbox is not running as root/.test(output)) {
    throw new SetupError(
      `Chromium's sandbox cannot start, even with its helper ${helper}; allow user namespaces here, or set WAKELAB_CACHE to a folder on a disk that is not mounted nosuid`,
    );
  }
}

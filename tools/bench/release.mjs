// The release that speed is compared with, unpacked beside this checkout from its commit.
import { spawnSync } from "node:child_process";
import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { SetupError } from "../../host/runtime/system.mjs";
import { ROOT } from "../setup/project.mjs";

const RELEASE = "d0d235b";

/**
 * Gives its folder. It uses this checkout's packages.
 * @param {string} folder
 */
export function unpackRelease(folder) {
  const [root, archive] = [join(folder, "release"), join(folder, "release.tar")];
  mkdirSync(root);
  run(ROOT, "git", "archive", `--output=${archive}`, RELEASE);
  run(root, "tar", "-xf", archive);
  symlinkSync(join(ROOT, "node_modules"), join(root, "node_modules"));
  return root;
}

/**
 * @param {string} cwd
 * @param {string} program
 * @param {string[]} args
 */
function run(cwd, program, ...args) {
  const { status, stderr } = spawnSync(program, args, { cwd, encoding: "utf8" });
  if (status !== 0) throw new SetupError(`cannot unpack the release ${RELEASE}: ${stderr}`);
}

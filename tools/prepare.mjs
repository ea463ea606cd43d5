// npm runs this after an install in the checkout, before `npm pack`, and for an install from a git
// URL. It builds only what is stale, so none of these, nor a later `npm start`, builds twice.
import { SetupError } from "../host/runtime/system.mjs";
import { ensureBuild, ensurePackages, main } from "./setup/project.mjs";

const { _PACOTE_NO_PREPARE_: isFromGit, npm_config_global, npm_config_install_links } = process.env;

main(async () => {
  // npm would report success, and leave a link to a temporary clone that it then deletes.
  if (isFromGit && npm_config_global === "true" && npm_config_install_links !== "true") {
    throw new SetupError("a global install from git needs: npm install -g --install-links URL");
  }
  await ensurePackages();
  await ensureBuild();
  return 0;
});

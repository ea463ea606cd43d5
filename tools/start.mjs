// `npm start [-- FILE]`: sets up whatever is missing, and opens the app.
import { hasDisplay } from "../host/runtime/display.mjs";
import { run, SetupError } from "../host/runtime/system.mjs";
import { ensureBuild, ensurePackages, main, ROOT } from "./setup/project.mjs";

const NO_DISPLAY = `there is no display to open the window on (neither DISPLAY nor WAYLAND_DISPLAY is set).
The command line needs none, and is ready:

  npx wakelab generate H 3 --out h3.json
  npx wakelab classify h3.json
  npx wakelab --help
`;

main(async () => {
  await ensurePackages();
  await ensureBuild();
  if (!hasDisplay()) throw new SetupError(NO_DISPLAY);
  // Imported only now, because it needs the packages.
  const { prepareLaunch } = await import("../host/runtime/launch.mjs");
  const { executable, args, env } = await prepareLaunch(ROOT);
  // npm runs scripts in the project's folder, but a file is named from where the user stands.
  return run(executable, [...args, ...process.argv.slice(2)], { env, cwd: env.INIT_CWD });
});

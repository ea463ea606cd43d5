// Loaded through NODE_OPTIONS where a test cannot pass flags to Electron. It applies the flags in
// TEST_FLAGS, prints a line once a window has loaded, and quits.
// eslint-disable-next-line @typescript-eslint/no-require-imports -- --require takes CommonJS
const Module = require("node:module");

const load = Module._load;
// Electron's own modules exist only once the app is being loaded.
Module._load = (request, ...rest) => {
  const loaded = load(request, ...rest);
  if (request === "electron" && loaded.app) {
    Module._load = load;
    watch(loaded.app);
  }
  return loaded;
};

function watch(app) {
  for (const flag of JSON.parse(process.env.TEST_FLAGS)) {
    const [, name, value] = /^--([^=]+)=?(.*)$/.exec(flag);
    if (name === "user-data-dir") app.setPath("userData", value);
    else app.commandLine.appendSwitch(name);
  }
  app.once("browser-window-created", (_, window) => {
    window.webContents.once("did-finish-load", () => {
      console.log(JSON.stringify({ appPath: app.getAppPath(), file: process.argv.at(-1) }));
      app.exit(0);
    });
  });
}

import { writeFile } from "node:fs/promises";
import { createServer } from "node:http";
import { EVENTS, REQUESTS } from "../electron/contract/channels";
import { expect, test } from "./support/fixtures";

test("the window is sandboxed, and has only the named operations", async ({ lab }) => {
  const preferences = await lab.inMain(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()[0].webContents.getLastWebPreferences(),
  );
  expect(preferences).toMatchObject({
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
    webSecurity: true,
    webviewTag: false,
  });
  const seen = await lab.page.evaluate(() => ({
    url: location.href,
    node: ["require", "process", "Buffer", "ipcRenderer"].filter((name) => name in window),
    operations: Object.keys(window.wakelab),
    events: Object.keys(window.wakelab.on),
  }));
  expect(seen).toEqual({
    url: "app://wakelab/index.html",
    node: [],
    operations: [...REQUESTS, "drop", "on"],
    events: EVENTS,
  });
});

test("the page cannot reach the network, run new code, navigate, open windows or get permissions", async ({
  lab,
}) => {
  let visits = 0;
  const server = createServer((_, response) => response.end(String(++visits)));
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const url = `http://127.0.0.1:${server.address().port}/`;

  const results = await lab.page.evaluate(async (target) => {
    const script = Object.assign(document.createElement("script"), {
      textContent: "window.didRun = true",
    });
    document.head.append(script);
    const results = {
      fetch: await fetch(target).then(
        () => "allowed",
        () => "refused",
      ),
      inlineScript: "didRun" in window,
      window: window.open(target),
      permission: await Notification.requestPermission(),
    };
    location.href = target;
    return results;
  }, url);
  expect(results).toEqual({
    fetch: "refused",
    inlineScript: false,
    window: null,
    permission: "denied",
  });

  const fromMain = await lab.inMain(async ({ net, BrowserWindow }, target) => {
    return {
      policy: (await net.fetch("app://wakelab/index.html")).headers.get("content-security-policy"),
      fetch: await net.fetch(target).then(
        () => "allowed",
        () => "refused",
      ),
      pages: BrowserWindow.getAllWindows().map(({ webContents }) => webContents.getURL()),
    };
  }, url);
  server.close();
  expect(fromMain).toMatchObject({
    fetch: "refused",
    pages: ["app://wakelab/index.html"],
  });
  expect(fromMain.policy).toMatch(/^default-src 'none'; script-src 'self';/);
  expect(visits).toBe(0);
  // The browser logs each refusal.
  expect(lab.errors.splice(0).join()).toContain("Content Security Policy");
});

test("the main process checks what it is sent", async ({ lab }) => {
  const outcomes = await lab.page.evaluate(async () => {
    const request = async (name, input) => [...(await window.wakelab[name](new Set([input])))][0];
    const { id: documentId, activeId } = (await request("start")).value.document;
    const loop = { id: activeId, name: "x", graph: { edges: Int32Array.of(1, 1) } };
    return Promise.all([
      request("runJob", { name: "save", input: { path: "x.wakelab" } }),
      request("runJob", { name: "cell", input: { node: -1 } }),
      request("syncDocument", { documentId, revision: "r", activeId, experiments: [loop] }),
      window.wakelab.drop(new File(["a b"], "made-up.txt")),
    ]);
  });
  expect(outcomes.map(({ message }) => message)).toEqual(
    [/runJob\.name/, /cell\.node/, /is a loop/, /not a file/].map((pattern) =>
      expect.stringMatching(pattern),
    ),
  );
});

test("hostile names stay text", async ({ lab }) => {
  const names = [
    "<img src=x onerror=alert(1)>",
    "__proto__",
    "constructor",
    "=1+1",
    "50%_a",
    'Жук "q"',
  ];
  const links = names.slice(1).map((target, index) => ({ source: names[index], target }));
  await writeFile(
    lab.path("hostile.json"),
    JSON.stringify({ nodes: names.map((id, index) => ({ id, tag: index ** 2 })), links }),
  );
  await lab.import(lab.path("hostile.json"));
  await expect(lab.verdict).toContainText("Leader <img src=x");
  await expect(lab.page.getByRole("list", { name: "Classes" })).toContainText("__proto__");
  await lab.tab("Nodes");
  for (const name of names) await expect(lab.field(`Name of ${name}`)).toHaveValue(name);
  await expect(lab.page.locator("img[src=x]")).toHaveCount(0);
  expect(
    (await lab.saveAs("hostile.wakelab")).experiments[1].nodes.map(({ name }) => name),
  ).toEqual(names);
});

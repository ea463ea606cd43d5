import { expect, test } from "vitest";
import { engineWithFakeWorkers } from "../engine/testing/fake-workers";
import { Imports } from "./imports";

function importing() {
  const { engine, workers, events, send } = engineWithFakeWorkers();
  const imports = new Imports(engine, {}, send);
  async function load(path) {
    const loading = imports.importFile(path);
    workers.at(-1).answer();
    await loading;
    return events.findLast(([name]) => name === "importLoaded")[1].ticket;
  }
  return { imports, workers, load };
}

test("a file leaves memory when its dialog closes, but not when the dialog before it does", async () => {
  const { imports, workers, load } = importing();
  const first = await load("first.csv");
  const second = await load("second.csv");
  imports.close(first);
  expect(workers).toMatchObject([{ isStopped: false }]);
  imports.close(second);
  expect(workers).toMatchObject([{ isStopped: true }]);
});

test("a file that is refused leaves memory at once, since no dialog opens", async () => {
  const { imports, workers } = importing();
  const loading = imports.importFile("broken.gml");
  workers[0].fail("line 1: no graph");
  await expect(loading).rejects.toThrow("no graph");
  expect(workers[0].isStopped).toBe(true);
});

test("a load that the next one supersedes does not take that one with it", async () => {
  const { imports, workers } = importing();
  const [first, second] = [imports.importFile("first.csv"), imports.importText("a b")];
  workers[0].giveUp();
  await expect(first).rejects.toMatchObject({ name: "Cancelled" });
  workers[0].answer();
  await second;
  expect(workers).toMatchObject([{ isStopped: false }]);
});

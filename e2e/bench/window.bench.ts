import { writeFile } from "node:fs/promises";
import { randomConnected } from "../../tools/bench/inputs.mjs";
import { missCount, row, startTable, times } from "../../tools/bench/report.mjs";
import { expect, test } from "../support/fixtures";

/** Without these, every frame would take the screen's 16.7 ms. */
const UNCAPPED_FRAMES = ["--disable-frame-rate-limit", "--disable-gpu-vsync"];
const EDITS = 21;
const FRAMES = 360;

const quantile = (values, share) =>
  values.toSorted((one, other) => one - other)[Math.floor(share * values.length)];
const inWords = (values) =>
  `median ${quantile(values, 0.5).toFixed(1)} ms, 90% within ${quantile(values, 0.9).toFixed(1)} ms`;

async function generate(lab, family, fields, expected) {
  await lab.menu("Graph", "Generate…");
  await lab.choose(family);
  for (const [label, value] of Object.entries(fields)) await lab.field(label).fill(String(value));
  await lab.button("Add as an experiment").click();
  await expect(lab.verdict).toContainText(expected);
  await settle(lab);
}

async function settle(lab) {
  await expect(lab.page.locator("[aria-busy=true]")).toHaveCount(0);
  await lab.page.waitForTimeout(250);
}

/** From the key going down until the frame with the new verdict has been drawn. */
async function editToVerdict(lab, key) {
  await lab.page.evaluate(() => {
    window.elapsed = new Promise((resolve) => {
      const card = document.querySelector("[aria-label=Verdict]");
      const before = card.querySelector("dl").textContent;
      let start;
      addEventListener("keydown", (event) => (start = event.timeStamp), {
        capture: true,
        once: true,
      });
      const observer = new MutationObserver(() => {
        if (card.querySelector("dl").textContent === before) return;
        observer.disconnect();
        requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)));
      });
      observer.observe(card, { subtree: true, characterData: true, childList: true });
    });
  });
  await lab.press(key);
  const elapsed = await lab.page.evaluate(() => window.elapsed);
  await settle(lab);
  return elapsed;
}

/** The time between frames while every frame zooms, pans or scrolls, from the whole run to a few rounds. */
function frameTimes(lab) {
  return lab.timeline.evaluate(async (scroller, frameCount) => {
    const canvas = scroller.querySelector("canvas");
    const { left, top, width } = canvas.getBoundingClientRect();
    const wheel = (init) =>
      canvas.dispatchEvent(
        new WheelEvent("wheel", {
          clientX: left + 0.6 * width,
          clientY: top + 99,
          bubbles: true,
          cancelable: true,
          ...init,
        }),
      );
    const gaps = [];
    for (let frame = 0, last = performance.now(); frame < frameCount; frame++) {
      const direction = frame < frameCount / 2 ? 1 : -1;
      if (frame % 3 === 0) wheel({ ctrlKey: true, deltaY: -24 * direction });
      else if (frame % 3 === 1) wheel({ deltaX: 30 * direction });
      scroller.scrollTop += 9 * direction;
      await new Promise(requestAnimationFrame);
      gaps.push(-last + (last = performance.now()));
    }
    return gaps;
  }, FRAMES);
}

function watchForFreezes() {
  let last = performance.now();
  globalThis.longestFreeze = 0;
  setInterval(
    () =>
      (globalThis.longestFreeze = Math.max(
        globalThis.longestFreeze,
        -last + (last = performance.now()),
      )),
    4,
  );
}

const longestFreeze = () => Math.round(globalThis.longestFreeze);

test("the window", async ({ start }) => {
  test.setTimeout(600_000);
  let lab = await start();
  startTable(
    `Window, at 1920 × 1080 without a GPU, Electron ${await lab.inMain(() => process.versions.electron)}`,
  );
  await lab.resize(1920, 1080);
  for (const [name, family, fields, expected] of [
    ["G_250", "Gₘ", { m: 250 }, "n 1,001"],
    [
      "a random graph of 1,000 nodes and 3,000 edges",
      "Random connected",
      { Nodes: 1000, Edges: 3000 },
      "n 1,000",
    ],
  ]) {
    await generate(lab, family, fields, expected);
    await lab.editor.focus();
    await lab.press("ArrowDown", "9");
    await settle(lab);
    for (const [edit, keys] of [
      ["a tag", ["+", "-"]],
      ["adding or deleting a node", ["n", "Delete"]],
    ]) {
      const samples = [];
      for (let count = 0; count < EDITS; count++)
        samples.push(await editToVerdict(lab, keys[count % 2]));
      row(
        `edit to verdict on ${name}: ${edit}`,
        inWords(samples),
        "under 50 ms",
        quantile(samples, 0.5) < 50,
      );
    }
  }

  const { ends } = randomConnected(100_000, 300_000);
  await writeFile(
    lab.path("large.edges"),
    ends.map((node, end) => `n${node}${end % 2 ? "\n" : " "}`).join(""),
  );
  await writeFile(
    lab.path("tags.csv"),
    `node,tag\n${Array.from({ length: 100_000 }, (_, node) => `n${node},${node % 3}\n`).join("")}`,
  );
  await lab.experiments.first().click();
  await settle(lab);
  await Promise.all([lab.page.evaluate(watchForFreezes), lab.inMain(watchForFreezes)]);
  await lab.startImport(lab.path("large.edges"));
  await lab.willAnswer(lab.path("tags.csv"));
  await lab.button("Tag table…").click();
  await expect(lab.field("Tags from")).toHaveValue("table");
  await lab.finishImport();
  await expect(lab.verdict).toHaveText(/Feasible.*n 100,000/s);
  await expect(lab.outcome).toContainText("alone is elected");
  await lab.page.waitForTimeout(2000);
  const freezes = await Promise.all([lab.page.evaluate(longestFreeze), lab.inMain(longestFreeze)]);
  row(
    "import 100,000 nodes and 300,000 edges, up to the timeline: the longest freeze",
    `page ${freezes[0]} ms, main process ${freezes[1]} ms`,
    "at most 200 ms",
    Math.max(...freezes) <= 200,
  );
  await lab.willAnswer("Don’t Save");
  await lab.quit();

  lab = await start(...UNCAPPED_FRAMES);
  await lab.resize(1920, 1080);
  await generate(lab, "Gₘ", { m: 25 }, "n 101");
  await frameTimes(lab);
  const small = await frameTimes(lab);
  await generate(lab, "Gₘ", { m: 250 }, "n 1,001");
  await expect(lab.page.getByText("187,751 rounds")).toBeVisible();
  const large = await frameTimes(lab);
  const ratio = quantile(large, 0.5) / quantile(small, 0.5);
  row(
    "timeline frames on G_250's canonical run",
    inWords(large),
    "median under 16 ms",
    quantile(large, 0.5) < 16,
  );
  row("… on G_25's", `${inWords(small)}; G_250 takes ${times(ratio)}`, "at most 2×", ratio <= 2);
  expect(missCount()).toBe(0);
});

import { join } from "node:path";
import { ROOT } from "../setup/project.mjs";
import { wakelab } from "./commands.mjs";
import { pathG, randomConnected, withTwinHubs, writeDimacs } from "./inputs.mjs";
import { measure } from "./measure.mjs";
import { bundleReader } from "./reader.mjs";
import { cost, row, startTable, times } from "./report.mjs";

/** @param {string} folder */
export async function benchClassify(folder) {
  const reader = await bundleReader(ROOT, join(folder, "reader"));
  const prepare = (
    /** @type {string} */ name,
    /** @type {import("./inputs.mjs").Input} */ input,
  ) => {
    const path = join(folder, `${name}.dimacs`);
    writeDimacs(path, input);
    const nodes = input.tags.length;
    const answer = {
      nodes,
      edges: input.ends.length / 2,
      leader: String(input.leader + 1),
      iterations: input.iterations,
    };
    const args = ["classify", path, "--tag-from", "value"];
    return {
      fast: wakelab(args, answer),
      reference: wakelab([...args, "--reference"], answer, 1),
      read: {
        command: [process.execPath, reader, path],
        isRight: (/** @type {string} */ output) => output.trim() === `${nodes} ${answer.edges}`,
      },
      bliss: {
        command: ["bliss", path],
        isRight: (/** @type {string} */ output) => output.includes("|Aut|"),
      },
    };
  };
  startTable("Classifier");

  const random = prepare("random", randomConnected(1e6, 3e6));
  const smallRandom = prepare("small-random", randomConnected(1e5, 3e5));
  const [ours, bliss, read, tenth, reference] = measure(
    random.fast,
    random.bliss,
    random.read,
    smallRandom.fast,
    smallRandom.reference,
  );
  row(
    "random connected, 1,000,000 nodes, 3,000,000 edges",
    cost(ours),
    "at most 600 MB",
    ours.megabytes <= 600,
  );
  row(
    "… bliss",
    `${cost(bliss)}: ${times(bliss.seconds / ours.seconds)} ours`,
    "no faster than ours",
    ours.seconds <= bliss.seconds,
  );
  row("… reading alone", cost(read));
  scalingRow(ours, tenth);
  row("… a tenth, by the reference Classifier", cost(reference));

  const [long, short] = [pathG(250_000), pathG(25_000)];
  const path = prepare("path", long);
  const hubs = prepare("hubs", withTwinHubs(long));
  const [onPath, pathBliss, pathRead, pathTenth, onHubs, hubsRead, hubsTenth] = measure(
    path.fast,
    { ...path.bliss, runs: 1 },
    path.read,
    prepare("small-path", short).fast,
    hubs.fast,
    hubs.read,
    prepare("small-hubs", withTwinHubs(short)).fast,
  );
  const lead = pathBliss.seconds / onPath.seconds;
  row("G_250000", cost(onPath));
  row("… bliss", `${cost(pathBliss)}: ${times(lead)} ours`, "at least 20× ours", lead >= 20);
  row("… reading alone", cost(pathRead));
  scalingRow(onPath, pathTenth);
  const hubCost = onHubs.seconds / onPath.seconds;
  row(
    "G_250000 with twin hubs",
    `${cost(onHubs)}: ${times(hubCost)} without`,
    "at most 3×",
    hubCost <= 3,
  );
  row("… reading alone", cost(hubsRead));
  scalingRow(onHubs, hubsTenth);

  const tiny = prepare("tiny-path", pathG(500));
  const [tinyFast, tinyReference] = measure(tiny.fast, tiny.reference);
  row("G_500", cost(tinyFast));
  row("… by the reference Classifier", cost(tinyReference));
}

/**
 * @param {import("./measure.mjs").Measurement} whole
 * @param {import("./measure.mjs").Measurement} tenth
 */
function scalingRow(whole, tenth) {
  const [time, memory] = [whole.seconds / tenth.seconds, whole.megabytes / tenth.megabytes];
  const measured = `${cost(tenth)}; the whole takes ${times(time)} the time, ${times(memory)} the memory`;
  row("… a tenth of the nodes", measured, "at most 13×, 11×", time <= 13 && memory <= 11);
}

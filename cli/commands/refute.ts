import type { Command } from "commander";
import { placed, textOf, within } from "../../core/formats/bytes";
import { configurationOf } from "../../core/graph/configuration";
import { EMPTY_GRAPH } from "../../core/graph/graph";
import { DEFAULT_PROTOCOL } from "../../core/project/project";
import { readInputFile, readStandardInput, STANDARD_INPUT } from "../files/read-input";
import { writeStandardOutput } from "../files/write-output";
import { showProgress, warn } from "../terminal";

export function addRefute(program: Command): void {
  program
    .command("refute")
    .description("find a feasible four-node configuration on which a script fails")
    .argument("<script>", "a protocol script; - for standard input")
    .option("--json", "print one line of JSON")
    .action(refuteScript);
}

async function refuteScript(file: string, { json }: { json?: boolean }): Promise<void> {
  const { decode } = await import("../../core/formats/decode");
  const { refute } = await import("../../core/protocols/adversary");
  const name = file === "-" ? STANDARD_INPUT : file;
  const bytes = await (file === "-" ? readStandardInput() : readInputFile(file));
  const decoded = within(name, () => decode(bytes));
  for (const note of decoded.notes) warn(`${name}: ${note}`);
  const { summary, explanation, twinExplanation } = await refute(
    { ...DEFAULT_PROTOCOL, kind: "script", script: textOf(decoded.bytes) },
    configurationOf(EMPTY_GRAPH),
    showProgress,
  ).catch((error: unknown) => {
    throw placed(error, name);
  });
  await writeStandardOutput([
    json ? `${JSON.stringify(summary)}\n` : `Refuted. ${explanation}\n\n${twinExplanation}\n`,
  ]);
}

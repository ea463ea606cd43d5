import type { Command } from "commander";
import { within } from "../../core/errors";
import { WRITTEN } from "../../core/formats/writers/catalogue";
import { checkGraphCount } from "../../core/limits";
import type { Experiment } from "../../core/project/project";
import { readGraphInputs, withGraphInputOptions, type GraphInputOptions } from "../graph-input";
import {
  OUTPUT_HELP,
  outputFormatOf,
  outputFormatOption,
  writeGraphOutput,
  type GraphOutputOptions,
} from "../graph-output";

export function addConvert(program: Command): void {
  const command = program
    .command("convert")
    .description("write a graph or a project in another format")
    .argument("<in>", "a graph or a project; - for standard input")
    .argument("<out>", OUTPUT_HELP)
    .addOption(outputFormatOption());
  withGraphInputOptions(command).action(convert);
}

async function convert(
  file: string,
  out: string,
  options: GraphInputOptions & GraphOutputOptions,
): Promise<void> {
  const format = outputFormatOf(out, options);
  const experiments: Experiment[] = [];
  for await (const input of readGraphInputs(file, options, {
    verdict: false,
    oneGraph: !WRITTEN[format].holdsSeveral,
  })) {
    within(file, () => checkGraphCount(input.total));
    experiments.push(input.experiment());
  }
  await writeGraphOutput(out, experiments, format);
}

import { InvalidArgumentError, type Command } from "commander";
import type { HandoutOptions } from "../../core/export/options";
import { withGraphInputOptions, type GraphInputOptions } from "../graph-input";
import { wholeNumber } from "../options";

export interface SimulateOptions extends GraphInputOptions {
  readonly protocol?: string;
  readonly patient?: boolean;
  readonly json?: boolean;
  readonly csv?: string;
  readonly everyRound?: boolean;
  readonly pdf?: string;
  readonly from?: number;
  readonly to?: number;
  readonly paper?: HandoutOptions["paper"];
  readonly fold?: boolean;
  readonly blackAndWhite?: boolean;
}

export function addSimulate(program: Command): void {
  const command = program
    .command("simulate")
    .description("run a protocol and export its timeline")
    .argument("<file>", "a graph or a project; - for standard input")
    .option(
      "--protocol <which>",
      "canonical (the default), compact, a SCRIPT.js, or saved: each experiment's own",
    )
    .option("--patient", "apply the patient transform to the protocol")
    .option("--json", "print one line of JSON for each graph")
    .option("--csv <out>", "write the timeline as CSV; - for standard output")
    .option("--every-round", "CSV: a row for every node and round, not for events alone")
    .option("--pdf <out>", "write a handout; - for standard output")
    .option("--from <round>", "the first global round to export", wholeNumber(0))
    .option("--to <round>", "the last global round to export", wholeNumber(0))
    .option("--paper <size>", "PDF: A4 (the default) or Letter", paperOption)
    .option("--fold", "PDF: fold silent stretches (by default, only if it would be long)")
    .option("--no-fold", "PDF: show every round")
    .option("--black-and-white", "PDF: no colour");
  withGraphInputOptions(command).action(async (file: string, options: SimulateOptions) =>
    (await import("./simulate-run")).simulate(file, options),
  );
}

function paperOption(text: string): HandoutOptions["paper"] {
  if (/^a4$/i.test(text)) return "A4";
  if (/^letter$/i.test(text)) return "Letter";
  throw new InvalidArgumentError("The sizes are A4 and Letter.");
}

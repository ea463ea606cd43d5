// Options and kinds of value that several commands have.
import { InvalidArgumentError, Option } from "commander";
import { FORMAT_IDS } from "../core/formats/catalogue";
import { formatCount } from "../core/support/text";

export function inputFormatOption(): Option {
  return new Option("--format <format>", "the input's format, if it is detected wrongly").choices(
    FORMAT_IDS,
  );
}

export function wholeNumber(
  least: number,
  most = Number.MAX_SAFE_INTEGER,
): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    const isTopWorthNaming = most < Number.MAX_SAFE_INTEGER || Number(text) > most;
    const top = isTopWorthNaming ? `to ${formatCount(most)}` : "up";
    throw new InvalidArgumentError(`Give a whole number from ${least} ${top}.`);
  };
}

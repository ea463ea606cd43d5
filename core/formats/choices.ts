// What the user can say about how a file is read. Light, for the dialog and the command line.
import type { FormatId } from "./catalogue";

/** Whatever is left out is worked out from the file. */
export interface ReadChoices {
  readonly format?: FormatId;
  /** The two ends of an edge, or the coordinates of a position: headings, or numbers from 1. */
  readonly columns?: readonly string[];
  /** Whether the first row is a heading. */
  readonly header?: boolean;
  /** Keeps only the links whose weight is at least this. */
  readonly minWeight?: number;
  /** The column or the edge attribute that holds the weights. */
  readonly weight?: string;
  /** For a table of positions: joins the nodes that are at most this far apart. */
  readonly range?: number;
  /** A workbook's sheet: its name, or its number from 1. */
  readonly sheet?: string;
}

/** Those that make sense for a table alone. */
export const TABLE_CHOICES = ["columns", "header", "range"] as const;

/** "--min-weight" for minWeight. */
export function flagOf(name: keyof ReadChoices): string {
  return `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

/** The flags that make these choices, as in "--format edgelist --columns 2,3". */
export function flagsOf({ format, columns, header, range }: ReadChoices): string {
  const isImplied = format === "positions" || (format === "edgelist" && (columns || header));
  return [
    format && !isImplied ? `--format ${format}` : "",
    columns ? `--columns ${columns.join(",")}` : "",
    header === undefined ? "" : header ? "--header" : "--no-header",
    format === "positions" ? `--range ${range ?? "R"}` : "",
  ]
    .filter(Boolean)
    .join(" ");
}

/** Messages name their flags in brackets, so that a window, which has controls instead, can drop them. */
export function withoutFlags(message: string): string {
  return message.replace(/ \(--[a-z][^()]*\)/g, "");
}

// The weight of each row of an edge list: a number, or one in a dictionary of attributes.
import { quoted } from "../../support/text";
import { lineAt } from "../text/bytes";
import { numberOf } from "../text/numbers";
import type { Rows } from "../text/rows";
import { weightAmong, type Threshold } from "../weights";
import { isDictionary, isMissing, isNumeric } from "./cells";
import type { Table } from "./table";

const OPEN_DICTIONARY = "{".charCodeAt(0);
const ENTRY = /['"]([^'"]*)['"]\s*:\s*(?:np\.\w+\()?([^\s,)}]*)/g;
/** Without a threshold, weights only serve a warning, which is not worth parsing millions for. */
const MOST_DICTIONARIES = 20_000;

/** The column of the weights, or −1. With headings, one that is not named like a weight is taken only for a threshold. */
export function weightColumnOf(table: Table, ends: readonly number[]): number {
  const {
    choices,
    header: { headings },
  } = table;
  const after = Math.max(...ends) + 1;
  const holdsDictionaries = table.column(after).some(isDictionary);
  if (holdsDictionaries && !/^\d+$/.test(choices.weight ?? "")) return after;
  if (choices.weight !== undefined) return table.columnsNamed([choices.weight])[0];
  const named = weightAmong(
    headings.map((heading, column) => (ends.includes(column) ? "" : heading)),
    choices.minWeight,
  );
  if (named >= 0) return named;
  const first = choices.minWeight === undefined ? Math.max(after, headings.length) : after;
  for (let column = first; column < table.width; column++) {
    const cells = table.column(column).filter((cell) => !isMissing(cell));
    if (2 * cells.filter(isNumeric).length > cells.length) return column;
  }
  return -1;
}

export class LinkWeights {
  private dictionaryCount = 0;
  /** The first cell that is no weight. */
  private oddity = "";

  constructor(
    private readonly rows: Rows,
    readonly column: number,
    private readonly threshold: Threshold,
  ) {}

  /** Of the current row; NaN if it has none. */
  next(): number {
    const { rows, column, threshold } = this;
    if (rows.plainNumber(column) >= 0) return rows.plainNumber(column);
    if (rows.initial(column) === OPEN_DICTIONARY) return this.fromDictionary();
    const weight = rows.number(column, threshold.isSet);
    return Number.isNaN(weight) && !rows.isEmpty(column) ? this.fromWords() : weight;
  }

  notes(): string[] {
    return this.oddity ? [`column ${this.column + 1} is not all weights: ${this.oddity}`] : [];
  }

  private fromDictionary(): number {
    if (!this.threshold.isSet && ++this.dictionaryCount > MOST_DICTIONARIES) return NaN;
    const entries = [...this.rows.text(this.column).matchAll(ENTRY)];
    const index = this.threshold.indexAmong(entries.map(([, key]) => key));
    return index < 0 ? NaN : numberOf(entries[index][2]);
  }

  /** A number with its unit, as in "-80 dBm" or "95%", or a sign that there is none. */
  private fromWords(): number {
    const { rows } = this;
    const text = rows.text(this.column);
    const weight = numberOf(text.replace(/\s*(dBm?|%)$/i, ""));
    if (!Number.isNaN(weight) || isMissing(text) || /^[#%]/.test(text)) return weight;
    if (this.threshold.isSet) throw rows.fault(`expected a weight, but found ${quoted(text)}`);
    this.oddity ||= `line ${lineAt(rows.bytes, rows.start)} has ${quoted(text)}`;
    return NaN;
  }
}

// The sheets of an .xlsx workbook, each as a table.
import { strFromU8, unzipSync, zipSync } from "fflate";
import readXlsxFile from "read-excel-file/universal";
import { InputError, LimitError, withPlace } from "../../errors";
import { checkFileSize } from "../../limits";
import { formatCount } from "../../support/text";
import { madeTable } from "../tables/made-table";
import type { TableText } from "../tables/sample";

/** A sheet is held as a full rectangle, so one stray cell far out could take all memory. */
const MOST_CELLS = 50_000_000;
const FILLED_CELL = /<(?:\w+:)?c [^>]*?\br="([A-Z]+)(\d+)"[^>]*(?<!\/)>/g;
/** Libraries write a formula without computing it. An empty text, which has t="str", is a value. */
const UNCOMPUTED = /<c (?![^>]*t="str")[^>]*><f>[^<]*<\/f>(<v ?\/>|<v><\/v>)?<\/c>/;

export interface Sheet {
  readonly name: string;
  readonly text: TableText;
}

/** Those that are not empty, in order. */
export async function readSheets(file: Uint8Array): Promise<Sheet[]> {
  try {
    // Packed again, but not compressed: the library then unpacks nothing that we have not measured.
    const stored = zipSync(partsOf(file), { level: 0 });
    const sheets = await readXlsxFile(stored.slice().buffer, { parseNumber: (text) => text });
    return sheets
      .filter(({ data }) => data.length > 0)
      .map(({ sheet, data }) => ({
        name: sheet,
        text: madeTable(data.map((row) => row.map(textOfCell))),
      }));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError("the workbook is damaged, or is no .xlsx file; save the sheet as CSV");
  }
}

function partsOf(file: Uint8Array): Record<string, Uint8Array> {
  let byteCount = 0;
  // A part is unpacked into a buffer of its declared size, so a false size cannot pass the limit.
  const filter = ({ name, originalSize }: { name: string; originalSize: number }) => {
    if (!/\.(xml|rels)$/.test(name)) return false;
    try {
      checkFileSize((byteCount += originalSize));
    } catch (error) {
      throw withPlace(error, "while unpacking");
    }
    return true;
  };
  const parts = unzipSync(file, { filter });
  let cellCount = 0;
  for (const [name, bytes] of Object.entries(parts)) {
    const xml = name.includes("sheets/") ? strFromU8(bytes) : "";
    cellCount += areaOf(xml);
    if (UNCOMPUTED.test(xml))
      throw new InputError(
        "the workbook has formulas without values; open it in a spreadsheet program, and save it again",
      );
  }
  if (cellCount <= MOST_CELLS) return parts;
  throw new LimitError(
    `the sheets span more than the limit of ${formatCount(MOST_CELLS)} cells; save the sheet as CSV`,
  );
}

function areaOf(xml: string): number {
  let [width, height] = [0, 0];
  for (const [, letters, row] of xml.matchAll(FILLED_CELL)) {
    width = Math.max(
      width,
      [...letters].reduce((column, letter) => 26 * column + parseInt(letter, 36) - 9, 0),
    );
    height = Math.max(height, Number(row));
  }
  return width * height;
}

function textOfCell(cell: unknown): string {
  if (cell instanceof Date)
    return Number.isNaN(cell.getTime()) ? "" : cell.toISOString().replace(/T00:00:00\.000Z$/, "");
  // Excel stores 0.8 as 0.80000000000000004, and shows fifteen digits.
  if (typeof cell === "string" && /^-?\d+\.\d{15,}$/.test(cell)) return String(Number(cell));
  return String(cell ?? "");
}

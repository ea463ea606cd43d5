// gzip and workbooks.
import { gzipSync } from "node:zlib";
import { strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { LimitError } from "../errors";
import { LIMITS } from "../limits";
import { range } from "./testing/drawn-graphs";
import { workbook } from "./testing/forms";
import { read } from "./testing/reading";
import { SAMPLES } from "./testing/samples";

describe("gzip", () => {
  test.each(Object.entries(SAMPLES))("goes around %s", async (_, text) => {
    expect(await read(gzipSync(text))).toEqual(await read(text));
  });

  test("is named after what it holds, and may be several members", async () => {
    const packed = Buffer.concat([gzipSync("a pp b\n"), gzipSync("b pp c d\n")]);
    expect((await read(packed, { fileName: "x.sif.gz" })).shape).toBe("a b c d: a-b b-c b-d");
  });

  test("is refused if it is cut short, or its checksum is wrong", async () => {
    const packed = gzipSync("a b\n".repeat(100));
    for (const damaged of [packed.subarray(0, -12), packed.with(-6, packed.at(-6) ^ 1)])
      await expect(read(damaged)).rejects.toThrow(/damaged or cut short/);
  });

  test("stops at the size limit, long before the end of what it holds", async () => {
    const member = gzipSync(Buffer.alloc(LIMITS.fileBytes / 40, " "));
    // It holds 40 GB, so this test would end for want of memory if all were unpacked first.
    await expect(read(Buffer.concat(Array(4000).fill(member)))).rejects.toThrow(
      /unpacking.*limit of 400 MB/,
    );
  });
});

describe("a workbook", () => {
  const book = workbook({
    Empty: [],
    Nodes: [
      ["id", "label"],
      ["a", "mill"],
    ],
    May: [["The links in May"], [], ["", "from", "to"], ["", "a", "b, c"]],
    June: [
      ["", "a", "b"],
      ["a", "", "x"],
      ["b", "x", ""],
    ],
    July: [
      ["from", "to"],
      ["a", "b"],
      ["", "c"],
    ],
  });

  test("gives its first sheet that holds a graph, and says which", async () => {
    const { shape, notes } = await read(book);
    expect([shape, notes]).toEqual([
      "a b, c: a-b, c",
      expect.stringMatching(/read the sheet "May"; .* "June".*--sheet/),
    ]);
  });

  test.each(["June", "june", "3"])("gives the sheet %j", async (sheet) => {
    expect(await read(book, { sheet })).toMatchObject({
      format: "matrix",
      shape: "a b: a-b",
      notes: "",
    });
  });

  test("names the sheet and the row of a fault", async () => {
    await expect(read(book, { sheet: "July" })).rejects.toThrow(
      'sheet "July": row 3: the edge has no first node',
    );
    await expect(read(book, { sheet: "August" })).rejects.toThrow(
      /no sheet "August".*"Nodes", "May"/,
    );
  });

  test("is refused before it is unpacked past the size limit", async () => {
    // Deflate could make 400 MB of this much.
    const padding = Buffer.from(
      range(250_000)
        .map((at) => (at * 2654435761) % 1e9)
        .join(),
    );
    const huge = Buffer.from(zipSync({ ...unzipSync(book), "xl/styles.xml": padding }));
    const entry = huge.lastIndexOf("PK\x01\x02");
    const unpackedSizeField = 24;
    huge.writeUInt32LE(LIMITS.fileBytes + 1, entry + unpackedSizeField);
    await expect(read(huge)).rejects.toThrow(LimitError);
  });

  test("is refused if a stray cell would make it span billions", async () => {
    const far =
      '<worksheet><sheetData><row r="1000000"><c r="XFD1000000"><v>1</v></c></row></sheetData></worksheet>';
    const parts = { ...unzipSync(book), "xl/worksheets/sheet0.xml": strToU8(far) };
    await expect(read(zipSync(parts))).rejects.toThrow(/limit of 50,000,000 cells/);
  });
});

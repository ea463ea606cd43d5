import { expect, test } from "vitest";
import { csvField } from "./csv-field";

test.each([
  ["b_1", "b_1"],
  ["", ""],
  ["*", "*"],
  ['a "b", c', '"a ""b"", c"'],
  ["two\nlines", '"two\nlines"'],
  [" padded", '" padded"'],
  ["=1+1", "'=1+1"],
  ["@SUM(A1)", "'@SUM(A1)"],
  [" +1", "' +1"],
  ["'-1", "''-1"],
  ["a;=1", '"a;=1"'],
])("%j is written as %j", (text, field) => {
  expect(csvField(text)).toBe(field);
});

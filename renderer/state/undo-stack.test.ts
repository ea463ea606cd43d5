import { expect, test } from "vitest";
import { UndoStack } from "./undo-stack";

test("quick steps with one key are undone together; a pause or another key parts them", () => {
  const stack = new UndoStack();
  stack.record("", "notes", 0);
  stack.record("a", "notes", 100);
  stack.record("ab", "notes", 9000);
  stack.record("abc", "script", 9100);
  expect([stack.undo("abcd"), stack.undo("abc"), stack.undo("ab"), stack.canUndo]).toEqual([
    "abc",
    "ab",
    "",
    false,
  ]);
  expect(stack.redo("")).toBe("ab");
});

test("an edit after an undo drops the redo, and is a step of its own", () => {
  const stack = new UndoStack();
  stack.record("first", "key", 0);
  stack.record(stack.undo("second"), "key", 1);
  expect([stack.canRedo, stack.undo("third")]).toEqual([false, "first"]);
});

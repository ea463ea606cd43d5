import { EventEmitter } from "node:events";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { GESTURE_MS, Gestures } from "./gestures";

let spend, input;
beforeEach(() => {
  vi.useFakeTimers();
  const contents = new EventEmitter();
  const gestures = new Gestures(contents);
  spend = () => gestures.spend("the clipboard");
  input = (type) => contents.emit("input-event", {}, { type });
});
afterEach(() => vi.useRealTimers());

test.each(["mouseUp", "rawKeyDown"])("%s allows one use", (type) => {
  input(type);
  expect(spend).not.toThrow();
  expect(spend).toThrow("the clipboard can only be used right after a click or a key press");
});

test("a move of the pointer is no gesture, and an old click does not count", () => {
  input("mouseMove");
  expect(spend).toThrow();
  input("mouseUp");
  vi.advanceTimersByTime(GESTURE_MS + 1);
  expect(spend).toThrow();
});

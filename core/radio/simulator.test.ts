import { expect, test } from "vitest";
import { createConfiguration } from "../graph/configuration";
import vectors from "../testing/fixtures/radio.json";
import { denseHistory, eventsOf } from "../testing/runs";
import { firstDifference } from "./history";
import { NOISE } from "./protocol";
import { runProtocol } from "./simulator";

const protocolOf = (plan) => ({
  name: "test",
  schedule: null,
  start: () => ({ hear() {}, plan, decide: () => false }),
});

const greeting = protocolOf((localRound) =>
  localRound === 1
    ? { action: "transmit", localRound, message: "hi" }
    : { action: "terminate", localRound: 4 },
);

const lone = createConfiguration({ tags: [5], edges: [], names: ["solo"] });

test.each(vectors)("$name", (vector) => {
  const run = runProtocol(createConfiguration(vector), greeting);
  expect(eventsOf(run)).toEqual(vector.events);
  expect(vector.tags.map((_, node) => denseHistory(run, node))).toEqual(vector.histories);
});

test("a listener gets the message of this round, not the sender's next one", () => {
  const counting = protocolOf((localRound) =>
    localRound <= 2
      ? { action: "transmit", localRound, message: `m${localRound}` }
      : { action: "terminate", localRound },
  );
  const run = runProtocol(createConfiguration({ tags: [0, 9], edges: [[0, 1]] }), counting);
  expect(denseHistory(run, 1)[0]).toBe("m1");
});

test("a plan for the past is an error that names the node", () => {
  const late = protocolOf(() => ({ action: "terminate", localRound: 0 }));
  expect(() => runProtocol(lone, late)).toThrow(/node "solo", local round 1/);
});

test("rounds that a double cannot count are refused", () => {
  const slow = protocolOf(() => ({ action: "terminate", localRound: 2 ** 53 - 2 }));
  expect(() => runProtocol(lone, slow)).toThrow(/past round 9,007,199,254,740,991/);
});

test("histories first differ at a different entry, a missing one, or an earlier end", () => {
  const history = (length, ...entries) => ({
    length,
    entries: entries.map(([localRound, heard]) => ({ localRound, heard })),
  });
  expect(firstDifference(history(9, [2, "a"]), history(9, [2, "a"]))).toBeNull();
  expect(firstDifference(history(9, [2, "a"]), history(9, [2, NOISE]))).toBe(2);
  expect(firstDifference(history(9, [2, "a"], [7, "a"]), history(9, [2, "a"]))).toBe(7);
  expect(firstDifference(history(9, [7, "a"]), history(4))).toBe(4);
});

import { dedicatedProtocol } from "../protocols/dedicated";
import { historyOf } from "../radio/history";
import { NOISE } from "../radio/protocol";
import { runProtocol } from "../radio/simulator";
import { EVENT_NAMES, roundOf } from "../radio/trace";

export function runDedicated(kind, configuration, madeFor = configuration) {
  return runProtocol(configuration, dedicatedProtocol(kind, madeFor).protocol);
}

/** As in the test vectors: [global round, local round, node, kind]. */
export function eventsOf({ trace, wakeRounds }) {
  return Array.from(trace.nodes, (node, event) => {
    const round = roundOf(trace, event);
    return [round, round - wakeRounds[node], node, EVENT_NAMES[trace.kinds[event]]];
  });
}

/** As in the test vectors: null, a message or { noise: true } for each local round. */
export function denseHistory(run, node) {
  const { length, entries } = historyOf(run, node);
  const history = Array(length).fill(null);
  for (const { localRound, heard } of entries)
    history[localRound] = heard === NOISE ? { noise: true } : heard;
  return history;
}

export function leadersOf(run) {
  return [...run.elected.keys()].filter((node) => run.elected[node]);
}

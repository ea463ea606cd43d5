import { NOISE } from "../radio/protocol";
import type { Run } from "../radio/run";
import { EventKind, firstEventFrom, signalOf } from "../radio/trace";
import { lowerBound } from "../support/arrays";
import { displayName, listInWords, shortened } from "../support/text";
import { Activity, activityOfEvent, quietActivity } from "./activity";

const NAMES_SHOWN = 4;

/** One node in one round. */
export interface Cell {
  readonly node: number;
  readonly globalRound: number;
  readonly activity: Activity;
  /** What happened and who caused it. */
  readonly story: string;
}

export function describeCell(run: Run, node: number, globalRound: number): Cell {
  const { trace, configuration } = run;
  const { offsets, neighbours, nameOf } = configuration;
  const first = firstEventFrom(trace, globalRound);
  const end = firstEventFrom(trace, globalRound + 1);
  const eventOf = (someNode: number) => {
    const event = lowerBound(trace.nodes, someNode, first, end);
    return event < end && trace.nodes[event] === someNode ? event : -1;
  };
  const neighboursDoing = (...kinds: EventKind[]) =>
    neighbours
      .subarray(offsets[node], offsets[node + 1])
      .filter((other) => kinds.some((kind) => kind === trace.kinds[eventOf(other)]));
  const names = (nodes: Int32Array) =>
    listInWords(
      Array.from(nodes.subarray(0, NAMES_SHOWN), (other) => displayName(nameOf(other))),
      nodes.length,
    );

  const event = eventOf(node);
  const activity = event < 0 ? quietActivity(run, node, globalRound) : activityOfEvent(run, event);
  const signal = event < 0 ? null : signalOf(trace, event);
  const message = signal === null || signal === NOISE ? "" : `“${shortened(signal, 60)}”`;
  const senders = neighboursDoing(EventKind.transmit);
  const clash = `${names(senders)} ${senders.length === 2 ? "both" : "all"} sent`;

  const tell = (): string => {
    switch (activity) {
      case Activity.asleep:
        return senders.length > 1 ? `sleeps through noise: ${clash}` : "is asleep";
      case Activity.listening:
        return "hears silence: no neighbour sent";
      case Activity.wake:
        return "wakes by its tag";
      case Activity.wakeInNoise:
        return `wakes by its tag, in noise: ${clash}`;
      case Activity.forcedWake:
        return `is woken by ${message} from ${names(senders)}`;
      case Activity.transmit: {
        const reached = neighboursDoing(EventKind.receive, EventKind.forcedWake);
        return `sends ${message}, which ${reached.length > 0 ? `reaches ${names(reached)}` : "nobody receives"}`;
      }
      case Activity.receive:
        return `hears ${message} from ${names(senders)}`;
      case Activity.collision:
        return `hears noise: ${clash}`;
      case Activity.done:
        return event < 0 ? "is done, and not the leader" : "terminates, not the leader";
      case Activity.leader:
        return event < 0 ? "is done, and the leader" : "terminates as the leader";
    }
  };
  return { node, globalRound, activity, story: tell() };
}

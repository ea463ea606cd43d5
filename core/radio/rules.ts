// The rules of one radio round, for one node. Read them beside Sections 1.1, 2.1 and 2.2 of the
// paper; docs/model.md lists the cases that it leaves open. The table gives the event and the entry
// of the history: silence (∅), the message (M) or noise (∗).
//
//     role             no sender        one sender       several senders
//     asleep           –                forced wake, M   –
//     waking           wake, ∅          forced wake, M   wake, ∗
//     listening        ∅                receive, M       collision, ∗
//     transmitting     transmit, ∅      transmit, ∅      transmit, ∅
//     terminating      terminate, ∅     terminate, ∅     terminate, ∅
//     done             –                –                –
import { NOISE, type Heard } from "./protocol";
import { EventKind } from "./trace";

/** A node's part in a round, which is fixed before any signal of that round arrives. */
export const Role = {
  /** The round of its tag is still to come. */
  asleep: 0,
  /** Asleep so far, and this is the round of its tag. */
  waking: 1,
  listening: 2,
  transmitting: 3,
  terminating: 4,
  /** It terminated in an earlier round. */
  done: 5,
} as const;
export type Role = (typeof Role)[keyof typeof Role];

/** What happens to a node while `senderCount` of its neighbours transmit; null if nothing does. */
export function eventFor(role: Role, senderCount: number): EventKind | null {
  switch (role) {
    case Role.asleep:
      // Only a message wakes a sleeper. Noise does not.
      return senderCount === 1 ? EventKind.forcedWake : null;
    case Role.waking:
      return senderCount === 1 ? EventKind.forcedWake : EventKind.wake;
    case Role.listening:
      if (senderCount === 0) return null;
      return senderCount === 1 ? EventKind.receive : EventKind.collision;
    case Role.transmitting:
      return EventKind.transmit;
    case Role.terminating:
      return EventKind.terminate;
    case Role.done:
      return null;
  }
}

/** What the round adds to its history, with null for silence. `message` is the one sender's. */
export function heardBy(role: Role, senderCount: number, message: string): Heard | null {
  if (role === Role.transmitting || role === Role.terminating || role === Role.done) return null;
  if (senderCount === 0) return null;
  if (senderCount === 1) return message;
  // A sleeper has no history yet. That of a waking node starts with this round, noise and all.
  return role === Role.asleep ? null : NOISE;
}

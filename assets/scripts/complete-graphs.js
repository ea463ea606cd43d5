// Correct on complete graphs: the first lone claim wins
//
// Elects a leader on every feasible complete graph whose span is at most MAX_SPAN.
// Those are the ones in which some node shares its tag with no other.
//
// Nodes with equal tags claim in the same round, so all that the others hear is noise.
// The first claim that is made alone reaches every other node, and wakes all that still
// sleep, so no claim follows it. Its sender is the one node that never gets a message.

const MAX_SPAN = 10;

const isMessage = (entry) => typeof entry === "string";

function step(history) {
  if (history.length === 1 && !isMessage(history[0])) return transmit("claim");
  // The earliest node hears the latest claim in its local round MAX_SPAN + 1.
  return history.length <= MAX_SPAN + 1 ? LISTEN : TERMINATE;
}

function decide(history) {
  return !history.some(isMessage);
}

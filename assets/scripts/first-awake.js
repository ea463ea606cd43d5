// Tempting but wrong: the first node awake wins
//
// A node that wakes by itself floods the network with "taken", and whoever is woken by
// that message passes it on and gives up. Surely only the earliest node is left?
//
// It works on a path whose tags are 0, 5, 5, 5. But two nodes may wake together, a node
// may wake before the flood reaches it, and two floods that meet make noise, which wakes
// nobody. Let the adversary find a feasible configuration on which it fails.

function step(history) {
  return history.length === 1 ? transmit("taken") : TERMINATE;
}

function decide(history) {
  return history[0] !== "taken";
}

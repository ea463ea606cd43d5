// A slot is one round of one block, in which a node can hear a class. A listener knows it by the
// block and by the offset t(sender) − t(listener). Its count is c(v, X, d) of docs/algorithms.md:
// the neighbours that transmit in it, capped, because noise does not say how many they are.

/** The count of a slot that holds a message: the paper's c = 1. */
export const ONE_SENDER = 1;
/** The count of a slot that holds noise, and so the cap: the paper's c = ∗. */
export const SEVERAL_SENDERS = 2;

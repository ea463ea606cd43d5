import { identity } from "../support/arrays";

/** The nodes by `keys` (tags or classes) and then node order; by node order alone without keys. */
export function orderRows(nodeCount: number, keys: Int32Array | null): Int32Array {
  const order = identity(nodeCount);
  return keys ? order.sort((one, other) => keys[one] - keys[other] || one - other) : order;
}

// Seeded graphs of the kinds that readers get wrong, named and ordered in the ways that tools do.
import { uniformInt } from "pure-rand/distribution/uniformInt";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";

export const range = (length) => [...Array(length).keys()];

export function dice(seed) {
  const generator = xoroshiro128plus(seed);
  generator.jump();
  const below = (limit) => uniformInt(generator, 0, limit - 1);
  const shuffled = (items) =>
    items
      .map((item) => [below(1e9), item])
      .sort(([one], [other]) => one - other)
      .map(([, item]) => item);
  return { below, shuffled };
}

const tree = (n, { below }) => range(n - 1).map((v) => [below(v + 1), v + 1]);
const circulant = (n, jumps) => range(n).flatMap((v) => jumps.map((jump) => [v, (v + jump) % n]));

function grid(n, width) {
  const nodes = range(width * Math.ceil(n / width));
  return [
    ...nodes.filter((v) => (v + 1) % width).map((v) => [v, v + 1]),
    ...nodes.slice(width).map((v) => [v - width, v]),
  ];
}

/** Each gives the edges of a connected graph on about `n` nodes, for n from 5. */
export const FAMILIES = {
  random: (n, random) => [
    ...tree(n, random),
    ...range(1 + random.below(2 * n)).map(() => [random.below(n), random.below(n)]),
  ],
  regular: (n, { below }) =>
    below(2) ? circulant(n, [1, 2]) : circulant(n + (n % 2), [1, Math.ceil(n / 2)]),
  ring: (n) => circulant(n, [1]),
  path: (n) => circulant(n, [1]).slice(0, -1),
  tree,
  ladder: (n) => grid(n, 2),
  grid: (n, { below }) => grid(n + 2, 3 + below(2)),
};

const SYLLABLES = ["mil", "bar", "pon", "ga", "wel", "si", "to", "ru", "ke", "lo"];
const NAMINGS = {
  zero: String,
  one: (node) => String(node + 1),
  serial: (node) => `n${node}`,
  words: (node) => [...String(node + 10)].map((digit) => SYLLABLES[digit]).join(""),
};

/** `lists` has each node's neighbours in ascending order, and `edges` each edge once. */
export function drawGraph(family, size, random, namings = Object.keys(NAMINGS)) {
  const drawn = FAMILIES[family](size, random);
  const nodes = range(Math.max(...drawn.flat()) + 1);
  const renumbered = random.below(2) ? nodes : random.shuffled(nodes);
  const sets = nodes.map(() => new Set());
  const listed = [];
  for (const [one, other] of drawn.map((edge) => edge.map((end) => renumbered[end]))) {
    if (one === other || sets[one].has(other)) continue;
    sets[one].add(other);
    sets[other].add(one);
    listed.push([one, other]);
  }
  const lists = sets.map((set) => [...set].sort((one, other) => one - other));
  const sorted = lists.flatMap((list, v) => list.filter((w) => w > v).map((w) => [v, w]));
  const edges = [sorted, sorted, listed, random.shuffled(listed)][random.below(4)];
  const naming = namings[random.below(namings.length)];
  return { names: nodes.map(NAMINGS[naming]), lists, edges, random };
}

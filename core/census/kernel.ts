// The Classifier's verdict alone, for small graphs, with a set of nodes as the bits of one word.
// It never writes a label down. All nodes of a class with one tag send together, so it works out who
// hears them once or more, and cuts the classes by those sets: one cut for each triple of a label.
// Those are the cuts of the paper's Partitioner (Algorithm 3), so its Lemmas 3.11 and 3.16 apply.
//
//     loadGraph(Int32Array.of(0, 1, 1, 2, 2, 3));
//     isFeasibleOnLoadedGraph(Int32Array.of(1, 0, 0, 2)); // true: H_1
//     isFeasibleOnLoadedGraph(Int32Array.of(1, 0, 0, 1)); // false: S_1

/** The bits of a word. */
const MAX_NODES = 32;
const MAX_SPAN = 1 << 15;

export function fitsKernel(nodeCount: number, span: number): boolean {
  return nodeCount <= MAX_NODES && span <= MAX_SPAN;
}

// Module-wide and of fixed size, which lets the compiler drop their loads and most bounds checks.
const neighbours = new Int32Array(MAX_NODES);
const classes = new Int32Array(MAX_NODES);
const oldClasses = new Int32Array(MAX_NODES);
/** The tags in use, and the nodes that have each. */
const groupTags = new Int32Array(MAX_NODES);
const groups = new Int32Array(MAX_NODES);
/** By tag. This and the next two are all zero between uses. */
const nodesWithTag = new Int32Array(MAX_SPAN + 1);
/** By slot of the block in play, which is its offset + MAX_SPAN: who hears anything, and who noise. */
const hearers = new Int32Array(2 * MAX_SPAN + 1);
const noiseHearers = new Int32Array(2 * MAX_SPAN + 1);
const usedSlots = new Int32Array(MAX_NODES * MAX_NODES);

/** Instead of a count of classes: a cut has left a node alone. */
const LONE_NODE = -1;

// Declarations, not constants, which the bundler turns into variables that hot loops must reload.
function lowestOf(nodes: number): number {
  return 31 - Math.clz32(nodes & -nodes);
}

function everyNode(nodeCount: number): number {
  return (-1 >>> (MAX_NODES - nodeCount)) | 0;
}

function withoutLowest(nodes: number): number {
  return nodes & (nodes - 1);
}

/** Without a branch: only the empty set has 32 leading zeros, and 32 is 1 << 5. */
function oneIfEmpty(nodes: number): number {
  return Math.clz32(nodes) >> 5;
}

/** Sets the graph that the other functions are about. Loops and repeated edges do no harm. */
export function loadGraph(ends: Int32Array): void {
  neighbours.fill(0);
  for (let end = 0; end < ends.length; end += 2) {
    if (ends[end] === ends[end + 1]) continue;
    neighbours[ends[end]] |= 1 << ends[end + 1];
    neighbours[ends[end + 1]] |= 1 << ends[end];
  }
}

export function isLoadedGraphConnected(nodeCount: number): boolean {
  let reached = 1;
  for (let scanned = 0; scanned !== reached;) {
    const node = lowestOf(reached & ~scanned);
    scanned |= 1 << node;
    reached |= neighbours[node];
  }
  return reached === everyNode(nodeCount);
}

export function isFeasibleOnLoadedGraph(tags: Int32Array): boolean {
  const nodeCount = tags.length;
  if (nodeCount === 1) return true;
  const groupCount = groupByTag(tags);
  classes[0] = everyNode(nodeCount);
  for (let classCount = 1, oldCount = 0; classCount > oldCount;) {
    oldCount = classCount;
    for (let index = 0; index < oldCount; index++) oldClasses[index] = classes[index];
    for (let block = 0; block < oldCount; block++) {
      classCount = playBlock(oldClasses[block], groupCount, classCount);
      // Later cuts cannot give a lone node company, so there is no need to finish the iteration.
      if (classCount === LONE_NODE) return true;
    }
  }
  return false;
}

/** Fills `groupTags` and `groups`, and gives their length. */
function groupByTag(tags: Int32Array): number {
  let groupCount = 0;
  for (let node = 0; node < tags.length; node++) {
    const tag = tags[node];
    const earlier = nodesWithTag[tag];
    // Written every time and kept only when new: a branch here could not be predicted.
    // The mask changes no index, but shows the compiler that it is in bounds.
    groupTags[groupCount & (MAX_NODES - 1)] = tag;
    groupCount += oneIfEmpty(earlier);
    nodesWithTag[tag] = earlier | (1 << node);
  }
  for (let group = 0; group < groupCount; group++) {
    groups[group] = nodesWithTag[groupTags[group]];
    nodesWithTag[groupTags[group]] = 0;
  }
  return groupCount;
}

/** Cuts the classes by what is heard when `senders`, a class, transmit. Gives their new count. */
function playBlock(senders: number, groupCount: number, classCount: number): number {
  let slotCount = 0;
  for (let group = 0; group < groupCount; group++) {
    const together = senders & groups[group];
    if (together === 0) continue;
    let once = 0;
    let twice = 0;
    for (let left = together; left !== 0; left = withoutLowest(left)) {
      const reached = neighbours[lowestOf(left)];
      twice |= once & reached;
      once |= reached;
    }
    // A sender hears nothing.
    once &= ~together;
    for (let listeners = 0; listeners < groupCount; listeners++) {
      const hearing = once & groups[listeners];
      if (hearing === 0) continue;
      const slot = MAX_SPAN + groupTags[group] - groupTags[listeners];
      if (hearers[slot] === 0) usedSlots[slotCount++] = slot;
      hearers[slot] |= hearing;
      noiseHearers[slot] |= hearing & twice;
    }
  }
  for (let index = 0; index < slotCount; index++) {
    const slot = usedSlots[index];
    if (classCount !== LONE_NODE) classCount = cut(hearers[slot], classCount);
    if (classCount !== LONE_NODE) classCount = cut(noiseHearers[slot], classCount);
    hearers[slot] = noiseHearers[slot] = 0;
  }
  return classCount;
}

/** Parts each class into those in `nodes` and the rest. Gives the new count, or LONE_NODE. */
function cut(nodes: number, classCount: number): number {
  for (let index = classCount - 1; index >= 0; index--) {
    const inside = classes[index] & nodes;
    const outside = classes[index] ^ inside;
    if (inside === 0 || outside === 0) continue;
    if (withoutLowest(inside) === 0 || withoutLowest(outside) === 0) return LONE_NODE;
    classes[index] = inside;
    classes[classCount++] = outside;
  }
  return classCount;
}

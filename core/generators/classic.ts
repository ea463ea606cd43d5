// The textbook families, each drawn the way a textbook would.
import { NODE_SPACING, type Graph } from "../graph/graph";
import { pointOnCircle, polar } from "../graph/positions";
import { Sketch } from "./sketch";

export function cycle(nodeCount: number): Graph {
  const sketch = new Sketch(nodeCount, nodeCount);
  for (let node = 0; node < nodeCount; node++) sketch.join(node, (node + 1) % nodeCount);
  return sketch.finish((node) => pointOnCircle(node, nodeCount));
}

export function star(nodeCount: number): Graph {
  const sketch = new Sketch(nodeCount, nodeCount - 1);
  for (let leaf = 1; leaf < nodeCount; leaf++) sketch.join(0, leaf);
  return sketch.finish((node) =>
    node === 0 ? { x: 0, y: 0 } : pointOnCircle(node - 1, nodeCount - 1),
  );
}

export function complete(nodeCount: number): Graph {
  const sketch = new Sketch(nodeCount, (nodeCount * (nodeCount - 1)) / 2);
  for (let one = 0; one < nodeCount; one++) {
    for (let other = one + 1; other < nodeCount; other++) sketch.join(one, other);
  }
  // Wider than a cycle, so that the chords clear the nodes that they pass.
  return sketch.finish((node) =>
    polar(NODE_SPACING * Math.max(1, nodeCount / 4), node / nodeCount),
  );
}

export function completeBipartite(left: number, right: number): Graph {
  const sketch = new Sketch(left + right, left * right);
  for (let one = 0; one < left; one++) {
    for (let other = 0; other < right; other++) sketch.join(one, left + other);
  }
  const width = NODE_SPACING * Math.max(2, (left + right) / 3);
  return sketch.finish(
    (node) =>
      node < left
        ? { x: 0, y: NODE_SPACING * (node - left / 2) }
        : { x: width, y: NODE_SPACING * (node - left - right / 2) },
    (node) => (node < left ? `a_${node + 1}` : `b_${node - left + 1}`),
  );
}

export function grid(rows: number, columns: number): Graph {
  const sketch = new Sketch(rows * columns, 2 * rows * columns - rows - columns);
  for (let node = 0; node < sketch.nodeCount; node++) {
    if ((node + 1) % columns !== 0) sketch.join(node, node + 1);
    if (node + columns < sketch.nodeCount) sketch.join(node, node + columns);
  }
  return sketch.finish((node) => ({
    x: NODE_SPACING * (node % columns),
    y: NODE_SPACING * Math.floor(node / columns),
  }));
}

/** Rows are rings round one centre, and columns curve, so that no edge hides behind others. */
export function torus(rows: number, columns: number): Graph {
  const sketch = new Sketch(rows * columns, 2 * rows * columns);
  for (let node = 0; node < sketch.nodeCount; node++) {
    sketch.join(node, node - (node % columns) + ((node + 1) % columns));
    sketch.join(node, (node + columns) % sketch.nodeCount);
  }
  const inner = NODE_SPACING * Math.max(1, columns / 5);
  return sketch.finish((node) => {
    const row = Math.floor(node / columns);
    const radius = inner + row * NODE_SPACING;
    const bulge = 0.6 * NODE_SPACING * Math.sin((Math.PI * row) / (rows - 1));
    return polar(radius, (node % columns) / columns + bulge / (2 * Math.PI * radius));
  });
}

/** Each dimension is a shift in a direction of its own. */
export function hypercube(dimension: number): Graph {
  const sketch = new Sketch(2 ** dimension, dimension * 2 ** (dimension - 1));
  for (let node = 0; node < sketch.nodeCount; node++) {
    for (let bit = 1; bit < sketch.nodeCount; bit *= 2)
      if (!(node & bit)) sketch.join(node, node | bit);
  }
  const shifts = Array.from({ length: dimension }, (_, axis) => {
    if (dimension === 4) return polar(1.8 * NODE_SPACING, (axis + 1) / 8);
    // A cube in perspective; then copies of all so far, to the right and below by turns.
    if (axis < 3)
      return [
        polar(2 * NODE_SPACING, 1 / 4),
        polar(2 * NODE_SPACING, 1 / 2),
        polar(NODE_SPACING, 1 / 7),
      ][axis];
    return polar(4 * NODE_SPACING * 2 ** ((axis - 3) >> 1), axis % 2 ? 0.27 : 0.52);
  });
  const positionOf = (node: number) => {
    let [x, y] = [0, 0];
    for (let axis = 0; axis < dimension; axis++) {
      x += ((node >> axis) & 1) * shifts[axis].x;
      y += ((node >> axis) & 1) * shifts[axis].y;
    }
    return { x, y };
  };
  return sketch.finish(positionOf, (node) => node.toString(2).padStart(dimension, "0"));
}

/** Leaves side by side, and each parent over the middle of its own. */
export function tree(nodeCount: number, children: number): Graph {
  const sketch = new Sketch(nodeCount, nodeCount - 1);
  const parentOf = (node: number) => Math.floor((node - 1) / children);
  const leaves = new Int32Array(nodeCount);
  for (let node = nodeCount - 1; node >= 0; node--) {
    leaves[node] ||= 1;
    if (node > 0) leaves[parentOf(node)] += leaves[node];
  }
  const lefts = new Int32Array(nodeCount);
  const depths = new Int32Array(nodeCount);
  for (let node = 1; node < nodeCount; node++) {
    const parent = parentOf(node);
    sketch.join(parent, node);
    depths[node] = depths[parent] + 1;
    lefts[node] = (node - 1) % children === 0 ? lefts[parent] : lefts[node - 1] + leaves[node - 1];
  }
  return sketch.finish((node) => ({
    x: 0.8 * NODE_SPACING * (lefts[node] + leaves[node] / 2),
    y: NODE_SPACING * depths[node],
  }));
}

export function petersen(): Graph {
  const sketch = new Sketch(10, 15);
  for (let outer = 0; outer < 5; outer++) {
    sketch.join(outer, (outer + 1) % 5);
    sketch.join(outer, outer + 5);
    sketch.join(outer + 5, ((outer + 2) % 5) + 5);
  }
  return sketch.finish((node) => polar((node < 5 ? 2 : 1) * NODE_SPACING, node / 5));
}

import {
  forEachSignal,
  nodeShapes,
  signalColour,
  signalShapes,
  type GraphState,
} from "../../core/figures/graph-figure";
import { crossedSpots, nameOnGraph } from "../../core/figures/node-names";
import type { Palette } from "../../core/figures/palette";
import { line, text, type Shape } from "../../core/figures/shapes";
import { NODE_RADIUS, type Graph } from "../../core/graph/graph";
import { pointOf, type Point } from "../../core/graph/positions";
import type { Camera } from "../../core/project/project";
import { paint } from "../controls/paint";
import type { Size } from "./camera";
import { dotStamp, dotStyle, type DotStyle } from "./dots";
import type { Gesture } from "./gestures.svelte";

/** Below this scale, or above this many nodes in view, text cannot be read and nodes become dots. */
const LEAST_DETAILED_SCALE = 0.4;
const MOST_DETAILED_NODES = 400;
const MOST_NAMED_DOTS = 8;

export interface Scene {
  readonly graph: Graph;
  /** The graph's own, or where a drag has taken them. */
  readonly positions: Float64Array;
  readonly state: GraphState;
  readonly selectedNodes: readonly number[];
  readonly selectedEdges: readonly number[];
  readonly gesture: Gesture | null;
  readonly palette: Palette;
  /** How far this round's signals have come along their edges, 0..1; at 1 they are at rest. */
  readonly travel: number;
}

/** Everything but the plain edges. Says whether the nodes have their names and badges. */
export function paintOverlay(
  context: CanvasRenderingContext2D,
  scene: Scene,
  camera: Camera,
  size: Size,
): boolean {
  const { graph, positions } = scene;
  context.translate(size.width / 2, size.height / 2);
  context.scale(camera.scale, camera.scale);
  context.translate(-camera.x, -camera.y);

  const reachX = size.width / 2 / camera.scale + 6 * NODE_RADIUS;
  const reachY = size.height / 2 / camera.scale + 3 * NODE_RADIUS;
  const inView = [...graph.names.keys()].filter(
    (node) =>
      Math.abs(positions[2 * node] - camera.x) < reachX &&
      Math.abs(positions[2 * node + 1] - camera.y) < reachY,
  );
  const isDetailed = camera.scale >= LEAST_DETAILED_SCALE && inView.length <= MOST_DETAILED_NODES;
  const pixel = 1 / camera.scale;
  const dots = dotStyle(inView.length, camera.scale);

  paintSelection(context, scene, isDetailed ? NODE_RADIUS + 5 : (dots.radiusPx + 3) * pixel, pixel);
  paint(context, signals(scene, isDetailed, pixel));
  if (isDetailed) {
    const drawing = { ...scene, crossed: crossedSpots(graph.edges, positions) };
    paint(
      context,
      inView.flatMap((node) => nodeShapes({ ...drawing, state: stateFor(scene, node) }, node)),
    );
  } else {
    stampDots(context, scene, inView, dots);
    const named = scene.selectedNodes.slice(0, MOST_NAMED_DOTS).map((node) => {
      const { x, y } = pointOf(positions, node);
      return text(
        nameOnGraph(graph.names[node]),
        x,
        y - (dots.radiusPx + 12) * pixel,
        12 * pixel,
        scene.palette.ink,
        "middle",
        true,
      );
    });
    paint(context, named);
  }
  paintGesture(context, scene, pixel);
  return isDetailed;
}

/** A node that was added a moment ago has no class yet. */
function stateFor({ state }: Scene, node: number): GraphState {
  return state.show === "class" && node >= state.classes.length ? { show: "plain" } : state;
}

function signals(
  { graph, positions, state, palette, travel }: Scene,
  isDetailed: boolean,
  pixel: number,
): Shape[] {
  const shapes: Shape[] = [];
  forEachSignal(graph.edges, state, (sender, listener, heard) => {
    const { x: fromX, y: fromY } = pointOf(positions, sender);
    const { x: toX, y: toY } = pointOf(positions, listener);
    const colour = signalColour(heard, palette);
    if (!isDetailed) {
      if (colour) shapes.push(line([fromX, fromY, toX, toY], colour, 1.5 * pixel));
      return;
    }
    shapes.push(...signalShapes({ fromX, fromY, toX, toY }, heard, palette));
    if (travel >= 1) return;
    const [x, y] = [fromX + travel * (toX - fromX), fromY + travel * (toY - fromY)];
    shapes.push({
      kind: "circle",
      x,
      y,
      radius: 6,
      fill: palette.transmit,
      stroke: palette.paper,
      strokeWidth: 2,
    });
  });
  return shapes;
}

function stampDots(
  context: CanvasRenderingContext2D,
  scene: Scene,
  nodes: readonly number[],
  style: DotStyle,
): void {
  const { graph, positions, palette } = scene;
  const toPixels = context.getTransform();
  const { a: zoom, e: left, f: top } = toPixels;
  context.resetTransform();
  for (const node of nodes) {
    const stamp = dotStamp(node, graph.tags[node], stateFor(scene, node), style, palette);
    const x = left + zoom * positions[2 * node] - stamp.width / 2;
    const y = top + zoom * positions[2 * node + 1] - stamp.height / 2;
    context.drawImage(stamp, Math.round(x), Math.round(y));
  }
  context.setTransform(toPixels);
}

function ring(at: Point, radius: number, stroke: string, strokeWidth: number): Shape {
  return { kind: "circle", ...at, radius, stroke, strokeWidth };
}

function paintSelection(
  context: CanvasRenderingContext2D,
  scene: Scene,
  radius: number,
  pixel: number,
): void {
  const { graph, positions, selectedNodes, selectedEdges, palette } = scene;
  const edges = selectedEdges.map((edge) => {
    const [from, to] = [0, 1].map((end) => pointOf(positions, graph.edges[2 * edge + end]));
    return line([from.x, from.y, to.x, to.y], palette.accent, Math.max(4.5, 2.5 * pixel));
  });
  const halos = selectedNodes.map((node) =>
    ring(pointOf(positions, node), radius, palette.accent, Math.max(2.5, 1.5 * pixel)),
  );
  paint(context, [...edges, ...halos]);
}

function paintGesture(
  context: CanvasRenderingContext2D,
  { gesture, positions, palette }: Scene,
  pixel: number,
): void {
  if (!gesture || (gesture.kind !== "box" && 2 * gesture.node >= positions.length)) return;
  const grip = (at: Point) => ring(at, NODE_RADIUS + 1, palette.accent, 8);
  context.globalAlpha = gesture.kind === "box" ? 0.14 : 0.45;
  if (gesture.kind === "box") {
    const { from, to } = gesture;
    const box = { kind: "rect", ...from, width: to.x - from.x, height: to.y - from.y } as const;
    paint(context, [{ ...box, fill: palette.accent }]);
    context.globalAlpha = 1;
    paint(context, [{ ...box, stroke: palette.accent, strokeWidth: pixel }]);
  } else if (gesture.kind === "rim") {
    paint(context, [grip(pointOf(positions, gesture.node))]);
  } else {
    const from = pointOf(positions, gesture.node);
    paint(context, [
      grip(from),
      grip(gesture.to),
      line([from.x, from.y, gesture.to.x, gesture.to.y], palette.accent, 3.5),
    ]);
  }
}

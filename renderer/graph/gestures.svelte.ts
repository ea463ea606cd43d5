import { addEdge, addNode, moveNodes } from "../../core/graph/edits";
import { pointOf, positionsOf, type Point } from "../../core/graph/positions";
import { screenPointOf } from "../controls/pointer";
import { doc } from "../state/document.svelte";
import { extendsSelection, IS_MAC } from "../state/platform";
import { selection } from "../state/selection.svelte";
import { ui } from "../state/ui.svelte";
import { addNodeAt } from "./editing";
import { CLICK_PX, hitTest, type Hit } from "./hit-test";
import type { GraphNetwork } from "./network";

/** What the pointer is doing, in graph coordinates. */
export type Gesture =
  | { readonly kind: "rim"; readonly node: number }
  | { readonly kind: "edge"; readonly node: number; readonly to: Point }
  | { readonly kind: "box"; readonly from: Point; readonly to: Point };

/** Editing without modes. The handlers run before vis-network's, which gets the drags that it is good at. */
export class Gestures {
  gesture = $state.raw<Gesture | null>(null);
  /** How far the selected nodes have been dragged. */
  drag = $state.raw<Point | null>(null);
  cursor = $state("default");
  private pressedAt: Point | null = null;

  constructor(private readonly network: () => GraphNetwork) {}

  down(event: PointerEvent): void {
    // On a Mac, a click with Control is a right click.
    if (event.button !== 0 || (IS_MAC && event.ctrlKey)) return;
    const { screen, at, hit } = this.locate(event);
    const extend = extendsSelection(event);
    this.pressedAt = screen;
    ui.isDragging = true;
    // From here on the view stays put, or it would jump to fit each edit.
    doc.view.camera ??= this.network().camera;
    if (extend || hit?.isRim) {
      this.gesture =
        hit && !extend
          ? { kind: "edge", node: hit.node, to: at }
          : { kind: "box", from: at, to: at };
      event.stopPropagation();
      (event.currentTarget as HTMLElement).setPointerCapture(event.pointerId);
    } else {
      if (hit && !selection.nodeSet.has(hit.node)) selection.set([hit.node]);
      this.network().prepareDrag(hit ? selection.nodes : []);
    }
  }

  move(event: PointerEvent): void {
    const { at, hit } = this.locate(event);
    if (this.gesture?.kind === "edge") {
      this.gesture = { ...this.gesture, to: hit ? pointOf(positionsOf(doc.graph), hit.node) : at };
    } else if (this.gesture?.kind === "box") {
      this.gesture = { ...this.gesture, to: at };
    } else if (event.buttons === 0) {
      const rimNode = hit?.isRim ? hit.node : undefined;
      if (rimNode !== this.gesture?.node)
        this.gesture = rimNode === undefined ? null : { kind: "rim", node: rimNode };
      this.cursor = hit ? (hit.isRim ? "crosshair" : "move") : "default";
    }
  }

  up(event: PointerEvent): void {
    const { gesture, pressedAt } = this;
    this.abandon();
    if (!pressedAt) return;
    const { screen, at, hit } = this.locate(event);
    if (Math.hypot(screen.x - pressedAt.x, screen.y - pressedAt.y) < CLICK_PX)
      this.select(event, extendsSelection(event));
    else if (gesture?.kind === "box") selectInBox(gesture.from, at);
    else if (gesture?.kind === "edge" && hit?.node !== gesture.node)
      finishEdge(gesture.node, hit, at);
  }

  doubleClick(event: MouseEvent): void {
    const { at, hit } = this.locate(event);
    if (extendsSelection(event)) return;
    if (hit) ui.renaming = "node";
    else addNodeAt(at);
  }

  /** A right click keeps a selection that it is on, and otherwise selects as a left click does. */
  contextClick(event: MouseEvent): void {
    const { hit } = this.locate(event);
    if (!hit || !selection.nodeSet.has(hit.node)) this.select(event, false);
  }

  dragged(by: Point, isDropped: boolean): void {
    this.drag = isDropped ? null : by;
    if (isDropped) doc.setGraph(moveNodes(doc.graph, selection.nodes, by));
  }

  abandon(): void {
    this.gesture = this.pressedAt = null;
  }

  private select(event: MouseEvent, extend: boolean): void {
    const { screen, hit } = this.locate(event);
    const edge = hit ? undefined : this.network().edgeAt(screen);
    if (hit) selection.pick(hit.node, extend);
    else if (edge !== undefined) selection.pickEdge(edge, extend);
    else if (!extend) selection.clear();
  }

  private locate(event: MouseEvent): { screen: Point; at: Point; hit: Hit | null } {
    const screen = screenPointOf(event);
    const at = this.network().toGraph(screen);
    return { screen, at, hit: hitTest(doc.graph, at, this.network().camera.scale) };
  }
}

function selectInBox(corner: Point, opposite: Point): void {
  const positions = positionsOf(doc.graph);
  const isBetween = (value: number, one: number, other: number) =>
    (value - one) * (value - other) <= 0;
  const boxed = [...doc.graph.names.keys()].filter(
    (node) =>
      !selection.nodeSet.has(node) &&
      isBetween(positions[2 * node], corner.x, opposite.x) &&
      isBetween(positions[2 * node + 1], corner.y, opposite.y),
  );
  selection.set(selection.nodes.concat(boxed), selection.edges);
}

/** An edge that is dropped on empty space gets a new node there. */
function finishEdge(from: number, hit: Hit | null, at: Point): void {
  const to = hit?.node ?? doc.graph.names.length;
  if (doc.edit(() => addEdge(hit ? doc.graph : addNode(doc.graph, at), from, to)) && !hit) {
    selection.set([to]);
  }
}

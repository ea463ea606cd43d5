import { NODE_RADIUS, type Graph } from "../graph/graph";
import { boundsOf, pointOf, positionsOf } from "../graph/positions";
import { Activity } from "../timeline/activity";
import { crossedSpots, nameShape } from "./node-names";
import { classFill, type Palette } from "./palette";
import { line, text, textWidth, translated, type Figure, type Shape } from "./shapes";
import { symbolOf } from "./symbols";

/** What the nodes show besides their names and tags. The arrays are by node. */
export type GraphState =
  | { readonly show: "plain" }
  | { readonly show: "class"; readonly classes: Int32Array; readonly leader: number | null }
  | { readonly show: "round"; readonly activities: Uint8Array };

export const EDGE_WIDTH = 1.8;
const BADGE_RADIUS = 9;
const BADGE_OFFSET = 0.82 * NODE_RADIUS;

export interface NodeColours {
  readonly fill: string;
  readonly stroke: string;
}

export function nodeColours(state: GraphState, node: number, palette: Palette): NodeColours {
  if (state.show === "class") {
    return {
      fill: classFill(palette, state.classes[node]),
      stroke: node === state.leader ? palette.leader : palette.muted,
    };
  }
  switch (state.show === "round" ? state.activities[node] : Activity.listening) {
    case Activity.asleep:
      return { fill: palette.paper, stroke: palette.edge };
    case Activity.transmit:
      return { fill: palette.transmitSoft, stroke: palette.transmit };
    case Activity.receive:
    case Activity.forcedWake:
      return { fill: palette.receiveSoft, stroke: palette.receive };
    case Activity.collision:
    case Activity.wakeInNoise:
      return { fill: palette.collisionSoft, stroke: palette.collision };
    case Activity.done:
      return { fill: palette.bandAlternate, stroke: palette.edge };
    case Activity.leader:
      return { fill: palette.leaderSoft, stroke: palette.leader };
    default:
      return { fill: palette.band, stroke: palette.muted };
  }
}

export interface Drawing {
  readonly graph: Graph;
  /** The graph's own, or where a drag has taken them. */
  readonly positions: Float64Array;
  /** From `crossedSpots`. */
  readonly crossed: Uint8Array;
  readonly state: GraphState;
  readonly palette: Palette;
}

/** The tag inside, the name beside, and a badge with the class or the activity. */
export function nodeShapes(
  { graph, positions, crossed, state, palette }: Drawing,
  node: number,
): Shape[] {
  const { x, y } = pointOf(positions, node);
  const colours = nodeColours(state, node, palette);
  const activity = state.show === "round" ? (state.activities[node] as Activity) : null;
  const isLeader = state.show === "class" ? node === state.leader : activity === Activity.leader;
  const isAsleep = activity === Activity.asleep;
  const tag = String(graph.tags[node]);
  const tagSize = Math.min(16, (1.8 * NODE_RADIUS) / textWidth(tag, 1));
  const shapes: Shape[] = [
    {
      kind: "circle",
      x,
      y,
      radius: NODE_RADIUS,
      ...colours,
      strokeWidth: isLeader ? 3.5 : 1.6,
      dashed: isAsleep,
    },
    text(tag, x, y, tagSize, isAsleep ? palette.muted : palette.ink, "middle", true),
    nameShape(graph.names[node], x, y, crossed[node], palette.ink, isLeader),
  ];
  const badge = (badgeX: number, radius = BADGE_RADIUS): Shape => ({
    kind: "circle",
    x: badgeX,
    y: y + BADGE_OFFSET,
    radius,
    fill: palette.paper,
    stroke: colours.stroke,
  });
  const symbolBadge = (shown: Activity, badgeX: number) =>
    shapes.push(badge(badgeX), ...symbolOf(shown, badgeX, y + BADGE_OFFSET, 5, palette));

  if (state.show === "class") {
    const number = String(state.classes[node]);
    shapes.push(
      badge(x + BADGE_OFFSET, Math.max(BADGE_RADIUS, textWidth(number, 10) / 2 + 2)),
      text(number, x + BADGE_OFFSET, y + BADGE_OFFSET, 10, palette.ink, "middle"),
    );
    if (isLeader) symbolBadge(Activity.leader, x - BADGE_OFFSET);
  } else if (activity !== null && activity !== Activity.listening) {
    symbolBadge(activity, x + BADGE_OFFSET);
  }
  return shapes;
}

/** Where the ends of an edge are. */
export interface Segment {
  readonly fromX: number;
  readonly fromY: number;
  readonly toX: number;
  readonly toY: number;
}

/** An arrow from a sender, coloured by what the other end makes of it; dashed if it is not listening. */
export function signalShapes(
  { fromX, fromY, toX, toY }: Segment,
  listener: Activity,
  palette: Palette,
): Shape[] {
  const length = Math.hypot(toX - fromX, toY - fromY);
  if (length <= 2 * NODE_RADIUS + 4) return [];
  const [dx, dy] = [(toX - fromX) / length, (toY - fromY) / length];
  const along = (distance: number, aside = 0) => [
    fromX + dx * distance - dy * aside,
    fromY + dy * distance + dx * aside,
  ];
  const tip = length - NODE_RADIUS - 2;
  const colour = signalColour(listener, palette);
  if (colour === null) {
    // Two senders meet half way, or their dashes would fill each other's gaps.
    const end = listener === Activity.transmit ? length / 2 : tip;
    return [line([...along(NODE_RADIUS), ...along(end)], palette.transmit, 2.4, true)];
  }
  return [
    line([...along(NODE_RADIUS), ...along(tip - 8)], colour, 3.2),
    {
      kind: "path",
      points: [...along(tip), ...along(tip - 12, 6.5), ...along(tip - 12, -6.5)],
      fill: colour,
    },
  ];
}

/** Null where the signal is lost on a node that does not listen. */
export function signalColour(listener: Activity, palette: Palette): string | null {
  if (listener === Activity.receive || listener === Activity.forcedWake) return palette.receive;
  return listener === Activity.collision || listener === Activity.wakeInNoise
    ? palette.collision
    : null;
}

/** Calls `visit` for each edge along which something is sent, once for each end that sends. */
export function forEachSignal(
  edges: Int32Array,
  state: GraphState,
  visit: (sender: number, listener: number, heard: Activity) => void,
): void {
  if (state.show !== "round") return;
  for (let end = 0; end < edges.length; end++) {
    const listener = edges[end ^ 1];
    if (state.activities[edges[end]] === Activity.transmit)
      visit(edges[end], listener, state.activities[listener] as Activity);
  }
}

/** The whole graph at its stored positions. */
export function layoutGraph(graph: Graph, state: GraphState, palette: Palette): Figure {
  const { edges, names } = graph;
  const positions = positionsOf(graph);
  const at = (node: number) => [positions[2 * node], positions[2 * node + 1]] as const;
  const shapes: Shape[] = [];
  for (let end = 0; end < edges.length; end += 2) {
    shapes.push(line([...at(edges[end]), ...at(edges[end + 1])], palette.edge, EDGE_WIDTH));
  }
  forEachSignal(edges, state, (sender, listener, heard) => {
    const [[fromX, fromY], [toX, toY]] = [at(sender), at(listener)];
    shapes.push(...signalShapes({ fromX, fromY, toX, toY }, heard, palette));
  });
  const drawing = { graph, positions, crossed: crossedSpots(edges, positions), state, palette };
  const { left, top, width, height } = boundsOf(positions);
  let marginX = NODE_RADIUS + 16;
  for (const shape of names.flatMap((_, node) => nodeShapes(drawing, node))) {
    shapes.push(shape);
    if (shape.kind !== "text") continue;
    const reach = textWidth(shape.text, shape.size) / (shape.anchor === "middle" ? 2 : 1) + 4;
    marginX = Math.max(marginX, left - shape.x + reach, shape.x + reach - left - width);
  }
  const marginY = NODE_RADIUS + 26;
  return {
    width: width + 2 * marginX,
    height: height + 2 * marginY,
    shapes: translated(shapes, marginX - left, marginY - top),
  };
}

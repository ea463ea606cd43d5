// Nodes as seen from afar. A thousand circles take a frame's time to rasterise; stamps do not.
import { nodeColours, type GraphState } from "../../core/figures/graph-figure";
import type { Palette } from "../../core/figures/palette";
import { text, type Shape } from "../../core/figures/shapes";
import { NODE_RADIUS } from "../../core/graph/graph";
import { Activity } from "../../core/timeline/activity";
import { rasterised } from "../controls/paint";

/** This few dots are drawn large enough to hold a short tag. */
const MOST_TAGGED_DOTS = 120;
const MOST_STAMPS = 500;

export interface DotStyle {
  readonly radiusPx: number;
  readonly hasTag: boolean;
}

export function dotStyle(dotCount: number, scale: number): DotStyle {
  const hasTag = dotCount <= MOST_TAGGED_DOTS && NODE_RADIUS * scale >= 3.5;
  return { hasTag, radiusPx: Math.max(Math.round(2 * NODE_RADIUS * scale) / 2, hasTag ? 7 : 2.5) };
}

const stamps = new Map<string, ImageBitmap>();

/** A square picture of the node, in the screen's own pixels. */
export function dotStamp(
  node: number,
  tag: number,
  state: GraphState,
  { radiusPx, hasTag }: DotStyle,
  palette: Palette,
): ImageBitmap {
  const { fill: soft, stroke } = nodeColours(state, node, palette);
  // A bare dot is too small for a soft fill to show what it does.
  const isBusy = state.show === "round" && stroke !== palette.edge && stroke !== palette.muted;
  const fill = isBusy && !hasTag ? stroke : soft;
  const isLeader =
    state.show === "class"
      ? node === state.leader
      : state.show === "round" && state.activities[node] === Activity.leader;
  const label = hasTag && tag < 100 ? String(tag) : "";
  const key = `${fill}${stroke}${radiusPx} ${isLeader} ${label} ${devicePixelRatio}`;
  const known = stamps.get(key);
  if (known) return known;

  const middle = Math.ceil(radiusPx + (isLeader ? 6 : 1));
  const circle = { kind: "circle", x: middle, y: middle } as const;
  const shapes: Shape[] = [
    { ...circle, radius: radiusPx, fill, stroke, strokeWidth: 0.9 },
    text(label, middle, middle, tag < 10 ? 10 : 8.5, palette.ink, "middle", true),
    ...(isLeader
      ? [{ ...circle, radius: radiusPx + 4, stroke: palette.leader, strokeWidth: 2.5 }]
      : []),
  ];
  if (stamps.size >= MOST_STAMPS) stamps.clear();
  const stamp = rasterised(
    { width: 2 * middle, height: 2 * middle, shapes },
    devicePixelRatio,
  ).transferToImageBitmap();
  stamps.set(key, stamp);
  return stamp;
}

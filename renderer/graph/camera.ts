import { NODE_RADIUS } from "../../core/graph/graph";
import { boundsOf, type Point } from "../../core/graph/positions";
import type { Camera } from "../../core/project/project";

export interface Size {
  readonly width: number;
  readonly height: number;
}

const MARGIN_PX = 14;
const LARGEST_FIT = 1.4;

export function fittedCamera(positions: Float64Array, { width, height }: Size): Camera {
  const bounds = boundsOf(positions);
  const scale = Math.min(
    positions.length === 0 ? 1 : LARGEST_FIT,
    (width - 2 * MARGIN_PX) / (bounds.width + 4 * NODE_RADIUS),
    (height - 2 * MARGIN_PX) / (bounds.height + 5 * NODE_RADIUS),
  );
  return {
    x: bounds.left + bounds.width / 2,
    y: bounds.top + bounds.height / 2,
    scale: Math.max(0.001, scale),
  };
}

export function toScreen({ x, y }: Point, camera: Camera, { width, height }: Size): Point {
  return {
    x: width / 2 + (x - camera.x) * camera.scale,
    y: height / 2 + (y - camera.y) * camera.scale,
  };
}

import { forceCollide, forceLink, forceManyBody, forceSimulation, forceX, forceY } from "d3-force";
import { clip } from "../../../text/prose.ts";
import type { Output } from "../requests.ts";

const TICKS = 200;
const LABEL = { chars: 28, charWidth: 6.6, height: 16 };
const MARGIN_SHARE = 0.09;
const MOST_ENLARGED = 1.8;

export type Network = Pick<Output<"links">, "nodes" | "edges">;
export type Point = { x: number; y: number };
export type Size = { width: number; height: number };

/** Worked out at once, so that the picture never moves under the pointer. It is the same every time. */
export function layOut({ nodes, edges }: Network, { width, height }: Size): Point[] {
  const points = nodes.map(() => ({}) as Point);
  const wide = Math.sqrt(width / height);
  forceSimulation(points)
    .force("links", forceLink(edges.map((edge) => ({ ...edge }))).distance(60))
    .force("apart", forceManyBody().strength(-220))
    .force("room", forceCollide(16))
    .force("x", forceX().strength(0.09 / wide))
    .force("y", forceY().strength(0.09 * wide))
    .stop()
    .tick(TICKS);
  const frame = (axis: "x" | "y", room: number): { middle: number; scale: number } => {
    const values = points.map((point) => point[axis]);
    const [low, high] = [Math.min(...values), Math.max(...values)];
    return {
      middle: (low + high) / 2,
      scale: Math.min(MOST_ENLARGED, (room * (1 - 2 * MARGIN_SHARE)) / (high - low || 1)),
    };
  };
  const [across, down] = [frame("x", width), frame("y", height)];
  return points.map(({ x, y }) => ({ x: (x - across.middle) * across.scale, y: (y - down.middle) * down.scale }));
}

export const labelOf = (title: string): string => clip(title, LABEL.chars);

/** The labels that fit without covering each other, the best-linked notes' first. */
export function labelled(nodes: Network["nodes"], points: Point[]): Set<number> {
  const placed = new Map<number, Point & { half: number }>();
  for (const [at, { title }] of [...nodes.entries()].sort(([, a], [, b]) => b.degree - a.degree)) {
    const box = { ...(points[at] as Point), half: (labelOf(title).length * LABEL.charWidth) / 2 };
    const covers = (other: typeof box): boolean =>
      Math.abs(other.x - box.x) < other.half + box.half && Math.abs(other.y - box.y) < LABEL.height;
    const hidesNote = ({ x, y }: Point, other: number): boolean =>
      other !== at && Math.abs(x - box.x) < box.half && Math.abs(y - box.y - LABEL.height) < LABEL.height / 2;
    if (![...placed.values()].some(covers) && !points.some(hidesNote)) placed.set(at, box);
  }
  return new Set(placed.keys());
}

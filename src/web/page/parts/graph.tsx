import type { VNode } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import { useKeys } from "../keys.ts";
import { hrefOf } from "../places.ts";
import { Action } from "./basics.tsx";
import { labelled, labelOf, layOut, type Network, type Size } from "./graph-layout.ts";
import { useSize } from "./size.ts";

const WHOLE = { x: 0, y: 0, zoom: 1 };
const KEY_STEP = 80;

type Props = Network & { centre: string | undefined };

export function Graph(props: Props): VNode {
  const holder = useRef<HTMLDivElement>(null);
  const size = useSize(holder);
  return (
    <div class="graph" ref={holder}>
      {size && <Drawing {...props} size={size} />}
    </div>
  );
}

function Drawing({ nodes, edges, centre, size }: Props & { size: Size }): VNode {
  const [view, setView] = useState(WHOLE);
  const [lit, setLit] = useState<number>();
  const laid = useMemo(() => layOut({ nodes, edges }, size), [nodes, edges, size]);
  // Zooming spreads the notes out, and leaves them and their labels their size.
  const points = useMemo(() => laid.map(({ x, y }) => ({ x: x * view.zoom, y: y * view.zoom })), [laid, view.zoom]);
  const named = useMemo(() => labelled(nodes, points), [nodes, points]);
  const near = new Set(
    edges.flatMap(({ source, target }) => (source === lit || target === lit ? [source, target] : [])),
  );

  const pan = (x: number, y: number): void => setView((last) => ({ ...last, x: last.x + x, y: last.y + y }));
  const zoomBy = (factor: number): void =>
    setView(({ x, y, zoom }) => {
      const next = Math.min(12, Math.max(0.5, zoom * factor));
      return { x: (x * next) / zoom, y: (y * next) / zoom, zoom: next };
    });
  const [closer, further, fit] = [() => zoomBy(1.4), () => zoomBy(1 / 1.4), () => setView(WHOLE)];
  useKeys({
    ...{ "+": closer, "=": closer, "-": further, 0: fit },
    ...{ ArrowLeft: () => pan(-KEY_STEP, 0), ArrowRight: () => pan(KEY_STEP, 0) },
    ...{ ArrowUp: () => pan(0, -KEY_STEP), ArrowDown: () => pan(0, KEY_STEP) },
  });
  const onWheel = (event: WheelEvent): void => {
    event.preventDefault();
    zoomBy(Math.exp(-event.deltaY / 500));
  };
  const focusOn = (at: number): void => {
    const { x = 0, y = 0 } = points[at] ?? {};
    if (Math.abs(x - view.x) > size.width / 2 || Math.abs(y - view.y) > size.height / 2) setView({ ...view, x, y });
    setLit(at);
  };

  return (
    <>
      <svg
        aria-label="The link graph"
        viewBox={`${view.x - size.width / 2} ${view.y - size.height / 2} ${size.width} ${size.height}`}
        onWheel={onWheel}
        onPointerMove={({ buttons, movementX, movementY }) => buttons === 1 && pan(-movementX, -movementY)}
      >
        {edges.map(({ source, target }) => (
          <line
            key={`${source} ${target}`}
            class={source === lit || target === lit ? "lit" : undefined}
            x1={points[source]?.x}
            y1={points[source]?.y}
            x2={points[target]?.x}
            y2={points[target]?.y}
          />
        ))}
        {nodes.map((node, at) => {
          const radius = Math.min(14, 3 + 2 * Math.sqrt(node.degree));
          const tones = [node.kind, node.ref === centre && "centre", lit !== undefined && !near.has(at) && "dim"];
          return (
            <a
              key={node.ref}
              href={hrefOf(node)}
              class={tones.filter(Boolean).join(" ")}
              aria-label={node.title}
              data-stop
              onPointerEnter={() => setLit(at)}
              onPointerLeave={() => setLit(undefined)}
              onFocus={() => focusOn(at)}
              onBlur={() => setLit(undefined)}
            >
              <circle cx={points[at]?.x} cy={points[at]?.y} r={radius} />
              {(at === lit || named.has(at) || (near.has(at) && near.size < 10)) && (
                <text x={points[at]?.x} y={(points[at]?.y ?? 0) + radius + 14}>
                  {at === lit ? node.title : labelOf(node.title)}
                </text>
              )}
            </a>
          );
        })}
      </svg>
      <div class="row">
        <button type="button" aria-label="Zoom in" onClick={closer}>
          +
        </button>
        <button type="button" aria-label="Zoom out" onClick={further}>
          −
        </button>
        <Action act={fit}>Fit</Action>
      </div>
    </>
  );
}

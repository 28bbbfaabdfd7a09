import type { ComponentChildren, VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import Plot from "uplot";
import type { Day } from "../../../text/calendar.ts";
import type { Series } from "../../routes/charts.ts";
import { dayText, number } from "../format.ts";
import { THEME_CHANGED } from "../theme.ts";
import { Card, Empty } from "./basics.tsx";
import { useSize } from "./size.ts";

const HEIGHT = 190;
const TONES = ["memory", "rule", "decision", "article", "log", "inbox", "conversation"];
const USUAL_TONES: Record<string, string> = {
  brief: "conversation",
  tokens_in: "decision",
  tokens_out: "log",
  related: "memory",
  recall: "article",
};
const WHOLE_STEPS = Array.from({ length: 12 }, (_, power) => [1, 2, 5].map((step) => step * 10 ** power)).flat();

interface Props {
  days: Day[];
  series: Series;
  /** Its numbers are running totals. */
  isRunning?: boolean;
}

/** A name keeps its colour from chart to chart where it has a usual one. The others share out the rest. */
function tonesOf(series: Series): string[] {
  const usual = Object.keys(series).map((name) => TONES.find((tone) => tone === (USUAL_TONES[name] ?? name)));
  const free = TONES.filter((tone) => !usual.includes(tone));
  return usual.map((tone) => tone ?? free.shift() ?? "muted");
}

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
const shortDay = (day: Day | undefined): string => (day ? dayText(day, { day: "numeric", month: "short" }) : "");

/** `children` say what to do when there is nothing to draw. */
export function Chart(props: Props & { title: string; unit: string; children: ComponentChildren }): VNode {
  const { title, unit, days, series, isRunning } = props;
  const [pointed, setPointed] = useState<number>();
  const rows = Object.entries(series);
  const figure = (values: number[]): number =>
    pointed === undefined && !isRunning ? sum(values) : (values.at(pointed ?? -1) ?? 0);
  return (
    <Card title={title} aside={unit}>
      {rows.length === 0 ? (
        <Empty title="Nothing in this period">{props.children}</Empty>
      ) : (
        <>
          <Canvas days={days} series={series} isRunning={isRunning} point={setPointed} />
          <p class="row legend">
            <small>{pointed === undefined ? (isRunning ? "Now" : "In all") : shortDay(days[pointed])}</small>
            {rows.map(([name, values], at) => (
              <span key={name} class={`kind ${tonesOf(series)[at]}`}>
                {name.replace("_", " ")} <b>{number(figure(values))}</b>
              </span>
            ))}
          </p>
          <Figures days={days} series={series} isRunning={isRunning} />
        </>
      )}
    </Card>
  );
}

function Figures({ days, series, isRunning }: Props): VNode {
  const rows = Object.values(series);
  const isNews = (at: number): boolean => rows.some((row) => row[at] !== (isRunning ? (row[at - 1] ?? 0) : 0));
  const lines = days.flatMap((day, at) => (isNews(at) ? [[day, ...rows.map((row) => number(row[at] ?? 0))]] : []));
  return (
    <details class="prose figures">
      <summary>As a table</summary>
      <table>
        <tbody>
          {[["day", ...Object.keys(series)], ...lines.reverse()].map((cells, line) => (
            <tr key={cells[0]}>
              {cells.map((cell, at) => (line ? <td key={at}>{cell}</td> : <th key={at}>{cell}</th>))}
            </tr>
          ))}
        </tbody>
      </table>
    </details>
  );
}

function Canvas({ days, series, isRunning, point }: Props & { point(at: number | undefined): void }): VNode {
  const holder = useRef<HTMLDivElement>(null);
  const width = useSize(holder)?.width;
  useEffect(() => {
    if (!holder.current || !width) return undefined;
    const colour = (name: string) => (): string => getComputedStyle(document.body).getPropertyValue(`--${name}`);
    const rows = Object.values(series);
    // Stacked: each row is drawn as the sum up to it, and the lower ones are drawn over it.
    const stacked = rows.map((_, top) =>
      days.map((_day, at) => sum(rows.slice(0, top + 1).map((row) => row[at] ?? 0))),
    );
    const drawn = tonesOf(series).map((tone) => ({
      ...{ fill: colour(tone), width: 0, points: { show: false } },
      paths: isRunning ? undefined : Plot.paths.bars?.({ size: [0.75, 36] }),
    }));
    const axis = {
      stroke: colour("muted"),
      font: "11px system-ui, sans-serif",
      ticks: { show: false },
      incrs: WHOLE_STEPS,
    };
    const edge = isRunning ? 0 : 0.5;
    const options: Plot.Options = {
      ...{ width, height: HEIGHT, legend: { show: false }, series: [{}, ...drawn.reverse()] },
      cursor: { y: false, points: { show: false }, drag: { x: false } },
      hooks: { setCursor: [({ cursor }) => point(cursor.idx ?? undefined)] },
      scales: {
        x: { time: false, range: [-edge, days.length - 1 + edge] },
        y: { range: (_, _low, high) => [0, high * 1.1] },
      },
      axes: [
        {
          ...axis,
          size: 26,
          space: 64,
          grid: { show: false },
          values: (_, ticks) => ticks.map((at) => shortDay(days[at])),
        },
        {
          ...{ ...axis, size: 44, grid: { stroke: colour("line"), width: 1 } },
          values: (_, ticks) => ticks.map((tick) => tick.toLocaleString("en", { notation: "compact" })),
        },
      ],
    };
    const plot = new Plot(options, [days.map((_, at) => at), ...stacked.reverse()], holder.current);
    const redraw = (): void => plot.redraw();
    addEventListener(THEME_CHANGED, redraw);
    return () => {
      removeEventListener(THEME_CHANGED, redraw);
      plot.destroy();
    };
  }, [days, series, isRunning, width, point]);
  return <div class="plot" ref={holder} />;
}

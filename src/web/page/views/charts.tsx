import type { VNode } from "preact";
import { counted } from "../format.ts";
import { Card, Empty, Heading, Loaded, Mentions } from "../parts/basics.tsx";
import { Chart } from "../parts/chart.tsx";
import { href } from "../places.ts";
import { useAnswer } from "../requests.ts";

const RANGES = { 7: "Week", 30: "Month", 90: "Quarter", 365: "Year" };

export const Charts = ({ days: length }: { days: number }): VNode => (
  <>
    <Heading title="Charts" about="What the memory holds, what it brings back, and what that costs">
      <div class="segments">
        {Object.entries(RANGES).map(([days, label]) => (
          <a key={days} href={href("charts", days)} aria-current={Number(days) === length} data-stop>
            {label}
          </a>
        ))}
      </div>
    </Heading>
    <Loaded asked={useAnswer("charts", { days: length })}>
      {({ days, growth, recall, injected, usage, mostRecalled }) => (
        <div class="columns charts">
          <Chart title="Growth" unit="notes, by the day first seen" days={days} series={growth} isRunning>
            Correct Claude or make a decision, and the first memory is written.
          </Chart>
          <Chart title="Recall" unit="notes given to Claude" days={days} series={recall}>
            Notes are counted here when a brief, a prompt or a rule brings them up.
          </Chart>
          <Chart
            title="Daybook's context cost"
            unit="tokens that its hooks added, estimated"
            days={days}
            series={injected}
          >
            Start a conversation, and the size of what Daybook adds to it is counted here.
          </Chart>
          <Chart title="All conversations" unit="tokens, cached ones included" days={days} series={usage}>
            Talk to Claude in this project, or choose a longer period.
          </Chart>
          <Card title="Recalled most" aside="apart from the brief">
            {mostRecalled.length > 0 ? (
              <Mentions of={mostRecalled} aside={({ times }) => counted(times, "time")} />
            ) : (
              <Empty title="No note was recalled in this period">Ask Claude about something that it has noted.</Empty>
            )}
          </Card>
        </div>
      )}
    </Loaded>
  </>
);

import type { VNode } from "preact";
import { addDays, type Day, isDay } from "../../../text/calendar.ts";
import type { DayMarks } from "../../routes/calendar.ts";
import { counted, dayText, longDay } from "../format.ts";
import { useKeys } from "../keys.ts";
import { Action, Card, Empty, Heading, Loaded, Mentions } from "../parts/basics.tsx";
import { Markdown } from "../parts/markdown.tsx";
import { go, href, hrefOf, stay } from "../places.ts";
import { useAnswer } from "../requests.ts";

const WEEKDAYS = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];
const MARKS = [
  ["logs", "log"],
  ["conversations", "conversation"],
  ["notes", "memory"],
] as const;

const firstOf = (day: Day): Day => `${day.slice(0, 7)}-01`;

/** Whole weeks, from Monday. */
function weeksOf(day: Day): Day[] {
  const first = firstOf(day);
  const before = (new Date(first).getUTCDay() + 6) % 7;
  const days = Array.from({ length: 42 }, (_, at) => addDays(first, at - before));
  return days.filter((_, at) => at < 28 || firstOf(days[at - (at % 7)] ?? "") === first);
}

const marksText = ({ logs, conversations, notes }: DayMarks): string =>
  [counted(logs, "log"), counted(conversations, "conversation"), counted(notes, "note")].join(", ");

export function Calendar({ chosen, today }: { chosen: string; today: Day }): VNode {
  const date = isDay(chosen) ? chosen : today;
  const { days = {}, latest } = useAnswer("calendar", { month: date.slice(0, 7) }).output ?? {};
  const move = (by: number) => (): void => stay(href("calendar", addDays(date, by)));
  const turn = (by: number) => (): void => stay(href("calendar", firstOf(addDays(firstOf(date), by))));
  const [back, forward] = [turn(-1), turn(31)];
  useKeys({ ArrowLeft: move(-1), ArrowRight: move(1), ArrowUp: move(-7), ArrowDown: move(7), "[": back, "]": forward });

  return (
    <>
      <Heading title="Calendar">
        <Action act={() => go(href("file"))}>Open a .pfm file</Action>
      </Heading>
      <div class="columns calendar">
        <section class="card" aria-label="Month">
          <header>
            <h2>{dayText(date, { month: "long", year: "numeric" })}</h2>
            <span class="row">
              <button type="button" aria-label="Previous month" onClick={back}>
                ‹
              </button>
              <Action act={() => stay(href("calendar"))}>Today</Action>
              <button type="button" aria-label="Next month" onClick={forward}>
                ›
              </button>
            </span>
          </header>
          <div class="month">
            {WEEKDAYS.map((name) => (
              <small key={name}>{name}</small>
            ))}
            {weeksOf(date).map((day) => (
              <a
                key={day}
                href={href("calendar", day)}
                class={[day === today && "today", firstOf(day) !== firstOf(date) && "outside", days[day] && "busy"]
                  .filter(Boolean)
                  .join(" ")}
                aria-current={day === date ? "date" : undefined}
                aria-label={`${day}: ${days[day] ? marksText(days[day]) : "nothing"}`}
                tabIndex={day === date ? 0 : -1}
              >
                {Number(day.slice(8))}
                <span class="dots">
                  {MARKS.map(([name, tone]) => Boolean(days[day]?.[name]) && <i key={name} class={tone} />)}
                </span>
              </a>
            ))}
          </div>
          <p class="row legend">
            {MARKS.map(([name, tone]) => (
              <span key={name} class={`kind ${tone}`}>
                {name}
              </span>
            ))}
          </p>
        </section>
        <DayPage date={date} latest={latest} />
      </div>
    </>
  );
}

const DayPage = ({ date, latest }: { date: Day; latest: Day | undefined }): VNode => (
  <Loaded asked={useAnswer("day", { date }, 60)}>
    {({ logs, conversations, notes, moreNotes }) => (
      <div class="stack">
        <h2 class="day">{longDay(date)}</h2>
        {logs.map((log) => (
          <Card key={log.ref} title={log.area ? `Log of ${log.area}` : "Log"} aside={<a href={hrefOf(log)}>Open</a>}>
            <Markdown text={log.body.replace(/^\s*# .*/, "")} />
          </Card>
        ))}
        {logs.length + conversations.length + notes.length === 0 ? (
          <Empty title="Nothing is kept of this day">
            {latest ? (
              <a href={href("calendar", latest)}>Go to the last day with work</a>
            ) : (
              "Each conversation with Claude is archived under its day."
            )}
          </Empty>
        ) : (
          logs.length === 0 && (
            <p class="muted">
              It has no log. <code>/close-day {date}</code> writes one.
            </p>
          )
        )}
        {conversations.length > 0 && (
          <Card title="Conversations">
            <Mentions of={conversations} />
          </Card>
        )}
        {notes.length > 0 && (
          <Card title="Notes">
            <Mentions of={notes} />
            {moreNotes > 0 && (
              <a href={href("search", "", { since: date, until: date })}>And {counted(moreNotes, "more note")}</a>
            )}
          </Card>
        )}
      </div>
    )}
  </Loaded>
);

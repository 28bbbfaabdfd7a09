import { z } from "zod";
import type { Listed } from "../../catalog/library.ts";
import type { Day } from "../../text/calendar.ts";
import { day as dayField } from "../../verbs/fields.ts";
import { route } from "../route.ts";
import { currentLibrary, isServed, mention } from "../shelves.ts";

const MOST_NOTES = 100;

export interface DayMarks {
  logs: number;
  conversations: number;
  notes: number;
}

const groupOf = ({ kind }: Listed): keyof DayMarks =>
  kind === "log" ? "logs" : kind === "conversation" ? "conversations" : "notes";

export const calendar = route({ month: z.string().regex(/^\d{4}-\d\d$/, "write it as YYYY-MM") }, ({ month }, call) => {
  const library = currentLibrary(call.store);
  const days: Record<Day, DayMarks> = {};
  let latest: Day | undefined;
  for (const card of [...library.notes, ...library.history]) {
    for (const date of card.dates) {
      if (date > (latest ?? "") && date <= call.store.today()) latest = date;
      if (!date.startsWith(month)) continue;
      days[date] ??= { logs: 0, conversations: 0, notes: 0 };
      days[date][groupOf(card)]++;
    }
  }
  return { days, latest };
});

export const day = route({ date: dayField }, ({ date }, { store }) => {
  const library = currentLibrary(store);
  const cards = [...library.notes, ...library.history].filter((card) => card.dates.includes(date) && isServed(card));
  const of = (group: keyof DayMarks): Listed[] => cards.filter((card) => groupOf(card) === group);
  return {
    logs: of("logs").map((card) => ({ ...mention(card), area: card.area, body: library.open(card).body })),
    conversations: of("conversations").map(mention),
    notes: of("notes").slice(0, MOST_NOTES).map(mention),
    moreNotes: Math.max(0, of("notes").length - MOST_NOTES),
  };
});

import { messageOf } from "../catalog/card.ts";
import { type Listed, openLibrary } from "../catalog/library.ts";
import { captureAll } from "../conversation/conversation.ts";
import { filesChanged, isRequest, readArchive } from "../store/archives.ts";
import type { Turn } from "../store/chain.ts";
import { logPath } from "../store/logs.ts";
import { readNote } from "../store/note.ts";
import { git } from "../store/repository.ts";
import type { Store } from "../store/store.ts";
import { addDays, type Day, localDay, localTime, workingDay } from "../text/calendar.ts";
import { clip, count, oneLine, unique } from "../text/prose.ts";

/** Shared by all of a day's conversations. */
const TALK_CHARS = 14_000;
const STATE_CHARS = 1500;

export interface DayFacts {
  date: Day;
  /** Later work exists, or may, so closing this day must not write a handoff. */
  isPast: boolean;
  isQuiet: boolean;
  conversations: { id: string; began: string; area?: string; prompts: number; files: string[]; talk: string[] }[];
  states: { id: string; text: string }[];
  notes: { id: string; kind: string; text: string }[];
  commits: string[];
  otherAreas: string[];
  /** The log that the day has already. */
  log?: string;
}

/** All that is known of a day, from every conversation, open ones too. */
export function dayFacts(store: Store, asked: Day | undefined, area: string | undefined): DayFacts {
  const date = asked ?? workingDay(store.now());
  captureAll(store);
  const library = openLibrary(store);
  // Each area's day goes into a log of its own, and so does the work in no area.
  const isOurs = (card: Listed): boolean => card.area === area;
  const history = library.history.filter(isOurs);
  const otherAreas = unique(
    library.history.flatMap((card) => (card.dates[0] === date && !isOurs(card) ? (card.area ?? "none") : [])),
  );
  const near = history.filter((card) => card.dates[0] === date || card.dates[0] === addDays(date, 1));
  const parts = near
    .filter((card) => card.kind === "conversation" && !card.fault)
    .flatMap((card) => {
      const part = readArchive(card.path);
      const isOfDay = part && (part.day === date || workingDay(part.began) === date);
      return isOfDay && part.turns.some(isRequest) ? [{ id: card.id, ...part }] : [];
    })
    .sort((a, b) => a.began.getTime() - b.began.getTime());
  const conversations = parts.map((part) => ({
    ...{ id: part.id, began: `${localDay(part.began)} ${localTime(part.began)}`, area: part.area },
    prompts: part.turns.filter(isRequest).length,
    files: filesChanged(part),
    talk: shortened(exchanges(part.turns), TALK_CHARS / parts.length),
  }));

  const isSavedThen = (card: Listed): boolean => {
    const saved = new Date(library.open(card).fields.text("updated") ?? "");
    return localDay(saved) === date || workingDay(saved) === date;
  };
  const states = history
    .filter((card) => card.kind === "state" && (card.dates[0] ?? "") >= addDays(date, -1) && isSavedThen(card))
    .map((card) => ({ id: card.id, text: clip(library.open(card).body.replace(/^# .*/, "").trim(), STATE_CHARS) }));
  const days = date === workingDay(store.now()) ? [date, store.today()] : [date];
  const notes = library
    .current(["memory", "rule", "decision", "inbox"], area)
    .filter((card) => card.shelf === store.project && isOurs(card) && days.some((day) => card.dates.includes(day)))
    .slice(0, 40)
    .map((card) => ({
      id: card.id,
      kind: card.kind === "inbox" ? "unreviewed" : card.type,
      text: messageOf(card, 200),
    }));
  // Git knows no areas.
  const commits = area ? [] : commitsOn(store, date);
  const isQuiet = conversations.length + states.length + notes.length + commits.length === 0;
  const log = readNote(logPath(store, date, area))?.body;
  return {
    date,
    isPast: date < workingDay(store.now()),
    isQuiet,
    conversations,
    states,
    notes,
    commits,
    otherAreas,
    log,
  };
}

/** Every prompt with its longest answer: the last one may only say that the work was saved. Our skills are left out. */
function exchanges(turns: Turn[]): Turn[] {
  const kept: Turn[] = [];
  let isOurs = false;
  for (const turn of turns) {
    if (turn.speaker === "User") isOurs = !isRequest(turn);
    if (isOurs) continue;
    const last = kept.at(-1);
    if (turn.speaker === "User" || last?.speaker !== "Assistant") kept.push(turn);
    else if (turn.text.length >= last.text.length) kept[kept.length - 1] = turn;
  }
  return kept;
}

/** Each turn cut to an equal share. With too many, the middle goes. */
function shortened(kept: Turn[], budget: number): string[] {
  const share = Math.min(600, Math.max(120, budget / kept.length));
  const lines = kept.map(({ speaker, text }) => `${speaker}: ${oneLine(text, share)}`);
  const half = Math.max(1, Math.floor(budget / share / 2));
  if (lines.length <= 2 * half + 1) return lines;
  return [...lines.slice(0, half), `(${count(lines.length - 2 * half, "turn")} left out)`, ...lines.slice(-half)];
}

function commitsOn(store: Store, day: Day): string[] {
  const author = store.repository && git(store.root, ["config", "user.email"], store.env)?.trim();
  if (!author) return [];
  const period = [`--since=${day} 00:00`, `--until=${addDays(day, 1)} 05:00`];
  const args = ["log", "--branches", "--no-merges", "-30", "--format=%h %s", "-F", `--author=${author}`, ...period];
  return (git(store.root, args, store.env) ?? "").split("\n").filter(Boolean).reverse();
}

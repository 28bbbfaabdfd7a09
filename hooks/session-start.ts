import { dueLine, makeBrief } from "../src/brief/brief.ts";
import { SOURCES } from "../src/brief/choose-states.ts";
import { snooze } from "../src/brief/chores.ts";
import { takeFaultReport, takeTeamAnnouncement, takeWelcome } from "../src/brief/notices.ts";
import { finishLeftovers } from "../src/conversation/conversation.ts";
import { begin } from "../src/conversation/lifecycle.ts";
import { noteShown } from "../src/conversation/shown.ts";
import { explain } from "../src/errors.ts";
import { freshenGraph, hasGraph } from "../src/guard/freshen.ts";
import { markUsed } from "../src/rules/acting.ts";
import { takeProjectDoubt } from "../src/setup/membership.ts";
import { recover } from "../src/store/change.ts";
import type { Store } from "../src/store/store.ts";
import { joined } from "../src/text/prose.ts";
import type { HookEvent } from "./event.ts";
import type { Reply } from "./reply.ts";

const LEFTOVERS_MS = 15_000;
const EXTRACT = "What compaction dropped is archived; /extract turns it into notes.";

export function sessionStart(event: HookEvent, store: Store): Reply {
  const source = SOURCES.find((known) => known === event.source) ?? "startup";
  const problems: string[] = [];
  // A store that cannot be written still gives its brief.
  const tried = <T>(step: () => T): T | undefined => {
    try {
      return step();
    } catch (error) {
      problems.push(`SessionStart hook: ${explain(error)}`);
      return undefined;
    }
  };

  tried(() => recover(store));
  const record = tried(() => begin(store, event, source));
  if (source !== "compact") tried(() => finishLeftovers(store, event.conversation, Date.now() + LEFTOVERS_MS));
  // A folder without git may be anything, so there the graph waits until a source file is opened.
  // Once there is a graph, the server refreshes it as it starts, which holds nobody up.
  if (store.repository && source !== "compact") tried(() => hasGraph(store) || freshenGraph(store));
  const isFirstCompaction = source === "compact" && record?.compactions === 1 && store.settings.capture;
  const news = [tried(() => takeWelcome(store)), isFirstCompaction && EXTRACT].filter(
    (line) => typeof line === "string",
  );
  const team = tried(() => takeTeamAnnouncement(store));
  const doubt = tried(() => takeProjectDoubt(store));

  const brief = makeBrief(store, source, event.conversation, news);
  tried(() => {
    noteShown(store, { conversation: event.conversation }, brief.ids, "brief", source === "resume" ? undefined : true);
    markUsed(store, brief.ruleIds);
    snooze(
      store,
      brief.chores.map((chore) => chore.name),
    );
  });
  const due = brief.chores.length > 0 && `Daybook. ${dueLine(brief.chores)}`;
  return {
    context: brief.text,
    notice: joined([...news, team, doubt, due, takeFaultReport(store, [...problems, ...brief.problems])]),
  };
}

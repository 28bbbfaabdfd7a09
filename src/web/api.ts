import { entries, entryNumbers } from "../store/journal.ts";
import type { Store, Surroundings } from "../store/store.ts";
import { VERBS } from "../verbs/index.ts";
import { perform } from "../verbs/perform.ts";
import type { Call, Verb } from "../verbs/verb.ts";
import { Refusal } from "./access.ts";
import { OPEN_VERBS, type Reply, ROUTES } from "./routes/index.ts";

function verbNamed(name: string): Verb {
  const own = Object.entries(ROUTES).find(([key]) => key === name)?.[1];
  // `save` redacts its own text, so that it can tell the user.
  if (own) return { name, group: "Every day", about: "", storesNothing: true, text: () => "", ...own } as Verb;
  const verb = OPEN_VERBS.some((open) => open === name) && VERBS.find((one) => one.name === name.replace("-", " "));
  if (verb) return verb;
  throw new Refusal(404, `there is no such route. Use one of ${[...Object.keys(ROUTES), ...OPEN_VERBS].join(", ")}.`);
}

function ownEntry(store: Store, before: number, times: Set<string>): number | undefined {
  if ((entryNumbers(store)[0] ?? 0) <= before) return undefined;
  for (const { number, at, undoes } of entries(store)) {
    if (number <= before) break;
    if (times.has(at) && undoes === undefined) return number;
  }
  return undefined;
}

export async function answer(name: string, input: object, surroundings: Surroundings): Promise<Reply> {
  const verb = verbNamed(name);
  let change: number | undefined;
  async function run(given: Record<string, unknown>, call: Call): Promise<object> {
    const { store } = call;
    const [before = 0] = entryNumbers(store);
    // A conversation may write while this runs. Our own entry is the one that our clock dated.
    let times: Set<string> | undefined = new Set();
    const now = (): Date => {
      const time = store.now();
      times?.add(time.toISOString());
      return time;
    };
    const output = await verb.run(given, { ...call, store: { ...store, now } });
    change = ownEntry(store, before, times);
    // A library that is kept for later requests holds this clock.
    times = undefined;
    return output;
  }
  const caller = { front: "web", hasYes: true, conversation: undefined, progress: () => undefined } as const;
  const { output } = await perform({ ...verb, run }, input, { ...surroundings, ...caller });
  return { output, change };
}

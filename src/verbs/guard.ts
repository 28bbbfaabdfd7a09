import { z } from "zod";
import { brokenExports } from "../code/broken-exports.ts";
import { targetPath } from "../code/target.ts";
import { DaybookError, UsageError } from "../errors.ts";
import { assess } from "../guard/assess.ts";
import { type Breakage, breakageLines } from "../guard/breakage.ts";
import { changesetText } from "../guard/changeset-text.ts";
import { changesetNamed, moveToDone, openChangesets, readChangesets, updateChangesets } from "../guard/changesets.ts";
import { keptCalls, readCall } from "../guard/kept-calls.ts";
import { count, joined, someOf, unique } from "../text/prose.ts";
import { flag } from "./fields.ts";
import { baseOf, pathInput } from "./file-notes.ts";
import { type Verb, verb } from "./verb.ts";

const group = "Code";
const sentence = z.string().trim().min(1, "it is empty").max(4000);
const id = sentence.describe("as `changesets` lists it");

const assessVerb = verb({
  ...{
    name: "assess",
    group,
    about: "Record a change and the alternatives weighed, so that edits to its files pass the guard",
  },
  example: 'src/money.ts src/cart.ts --change "Round half to even" --alternative "Round in each caller"',
  input: {
    files: z.array(pathInput).min(1, "name at least one file").max(500).describe("every file that will change"),
    change: sentence.describe("what changes, and why"),
    alternatives: z
      .array(sentence)
      .min(1, "give at least one that was weighed")
      .max(20)
      .describe("another way that was weighed; repeat for more"),
  },
  positional: ["files"],
  flags: { alternatives: "--alternative" },
  run: (proposal, call) => assess(call.store, call.conversation, baseOf(call), proposal),
  text: ({ changeset, recorded, protected: guarded, missing, opensGate, facts }) =>
    joined([
      changeset
        ? `Assessed ${count(recorded.length, "file")} as changeset ${changeset.id}: ${someOf(recorded, 10)}.`
        : "Nothing was recorded.",
      changeset &&
        (opensGate
          ? "Their edits now pass in this conversation."
          : "This is outside a conversation, so no edit is let through."),
      missing.length > 0 && `Not there yet: ${someOf(missing, 10)}.`,
      ...guarded.map(({ path, reason }) => `${path} stays protected, and the user is asked at each edit: ${reason}`),
      changeset &&
        changeset.pending.length > 1 &&
        'If the work stalls, the verb "changeset update" takes its id and a blocker.',
      ...facts,
    ]),
});

const changesets = verb({
  ...{ name: "changesets", group, about: "List the unfinished changesets" },
  input: { all: flag("also the latest that are finished or closed") },
  run: ({ all }, { store }) => ({ changesets: all ? readChangesets(store) : openChangesets(store) }),
  text: (output) => output.changesets.map(changesetText).join("\n") || "No changeset is unfinished.",
});

const update = verb({
  ...{ name: "changeset update", group, about: "Note what blocks a changeset, or tick off or drop its pending files" },
  example: 'k3x9ab --blocker "Waiting for the new API key"',
  input: {
    id,
    blocker: sentence.describe("what stands in its way").optional(),
    unblock: flag("remove the blocker"),
    done: z.array(pathInput).describe("a pending file that was changed some other way").optional(),
    drop: z.array(pathInput).describe("a pending file that needs no change after all").optional(),
  },
  positional: ["id"],
  run({ id: name, blocker, unblock, done = [], drop = [] }, call) {
    if (blocker && unblock) throw new UsageError("a blocker cannot be set and removed at once. Give one of them.");
    if (!blocker && !unblock && done.length + drop.length === 0) {
      throw new UsageError("nothing was asked for. Give a blocker, unblock, or files that are done or dropped.");
    }
    const [changed] = updateChangesets(call.store, (all) => {
      const changeset = changesetNamed(all, name);
      if (changeset.closed) throw new DaybookError(`${name} is closed. Assess the change again to take it up.`);
      const pendingPath = (file: string): string => {
        const path = changeset.pending.includes(file) ? file : targetPath(call.store, file, baseOf(call));
        if (changeset.pending.includes(path)) return path;
        throw new DaybookError(`${file} is not pending in ${name}. \`changesets\` lists the files that are.`);
      };
      const dropped = drop.map(pendingPath);
      moveToDone(changeset, done.map(pendingPath));
      changeset.pending = changeset.pending.filter((path) => !dropped.includes(path));
      changeset.blocker = unblock ? undefined : (blocker ?? changeset.blocker);
      return [changeset];
    });
    return { changeset: changed as NonNullable<typeof changed> };
  },
  text: ({ changeset }) => changesetText(changeset),
});

const close = verb({
  ...{ name: "changeset close", group, about: "End changesets, finished or not, so that they leave the brief" },
  example: "k3x9ab",
  input: { ids: z.array(id).min(1) },
  positional: ["ids"],
  run: ({ ids }, { store }) => ({
    closed: updateChangesets(store, (all) =>
      unique(ids).map((name) => Object.assign(changesetNamed(all, name), { closed: store.now().toISOString() })),
    ),
  }),
  text: ({ closed }) =>
    closed
      .map(({ id: name, pending }) => `Closed ${name}${pending.length > 0 ? `, leaving ${someOf(pending, 10)}` : ""}.`)
      .join("\n"),
});

const broken = verb({
  ...{
    name: "broken",
    group,
    about: "List the exports that Claude's recent edits removed and that others still import",
  },
  input: {
    call: z.string().regex(/^\w+$/).describe("only one tool call's, by the key that the hook gave it").optional(),
  },
  storesNothing: true,
  async run({ call }, { store }) {
    const found = new Map<string, Breakage>();
    for (const { path, known } of (call ? [call] : keptCalls(store)).flatMap((key) => readCall(store, key))) {
      for (const { name, importers } of known ? await brokenExports(store, known) : []) {
        const earlier = found.get(`${path}\n${name}`)?.importers ?? [];
        found.set(`${path}\n${name}`, { path, name, importers: unique([...earlier, ...importers]) });
      }
    }
    return { broken: [...found.values()] };
  },
  text: (output) =>
    breakageLines(output.broken, Infinity).join("\n") || "No recent edit that the guard saw has left an import broken.",
});

export const GUARD_VERBS: Verb[] = [assessVerb, changesets, update, close, broken];

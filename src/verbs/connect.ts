import { type Connected, connect, type Disconnected, disconnect } from "../connect/connect.ts";
import { statusOf, type TargetStatus } from "../connect/status.ts";
import { TARGET_NAMES, targetsNamed } from "../connect/targets.ts";
import { UsageError } from "../errors.ts";
import { command } from "../self.ts";
import type { Store } from "../store/store.ts";
import { count, joined } from "../text/prose.ts";
import { dryRun, flag, ids, list } from "./fields.ts";
import { always, verb } from "./verb.ts";

const common = { group: "Travel", needsYes: always, storesNothing: true } as const;
const targets = list.default([]).describe(`${TARGET_NAMES} or all`);
const check = flag("write nothing, and exit 1 unless every block is in sync");

interface Report {
  ok: boolean;
  isCheck: boolean;
  targets: TargetStatus[];
}

const report = (store: Store, names: string[], isCheck = false): Report => ({
  ...statusOf(store, targetsNamed(names)),
  isCheck,
});

function reportText({ ok, targets: all }: Report): string {
  const lines = all.map(({ target, file, status, detail }) =>
    joined([`${target.padEnd(7)} ${status.padEnd(9)} ${file}`, detail], ": "),
  );
  const drifted = all.filter(({ status }) => status === "drift").map(({ target }) => target);
  const isUnconnected = !ok && all.every(({ status }) => status === "missing" || status === "no-block");
  return joined([
    ...lines,
    drifted.length > 0 && `To update: ${command(`connect ${drifted.join(" ")}`)}`,
    isUnconnected && `To add a block: ${command("connect TARGET")}`,
  ]);
}

function connectedText(one: Connected): string {
  const { file, outcome, content, configuration, withheld, leftOut } = one;
  const done = { created: "created", added: "block added", updated: "block updated", unchanged: "in sync" }[outcome];
  const state =
    content === undefined || outcome === "unchanged" ? done : `would be ${outcome.replace("added", "updated")}`;
  return joined([
    `${file}: ${state}, with ${count(one.sharedNotes, "shared note")} and ${count(one.privateNotes, "private note")}.`,
    withheld > 0 &&
      `${count(withheld, "private note")} stayed out. Add --private to write them, or promote them to the team shelf.`,
    leftOut > 0 && `${count(leftOut, "note")} did not fit.`,
    ...one.warnings,
    content && `\n${content}\n`,
    configuration && `To ${configuration.purpose}, add this to ${configuration.file}:\n${configuration.text}`,
  ]);
}

const DISCONNECTED: Record<Disconnected["outcome"], string> = {
  removed: "block removed",
  deleted: "deleted, since it held only the block",
  "no-block": "it has no block",
  missing: "there is no such file",
};

export const CONNECT_VERBS = [
  verb({
    ...common,
    name: "connect",
    about: "Keep a block of rules and memory in another agent's file; with no target, refresh those that have one",
    example: "agents cursor",
    input: {
      targets,
      private: flag("write private notes too, now and on later runs, even if git tracks the file"),
      shared: flag("write the team shelf's notes only, now and on later runs"),
      check,
      dryRun,
    },
    positional: ["targets"],
    run(input, { store }): Report | { isPreview: boolean; connected: Connected[] } {
      if ([input.private, input.shared, input.check].filter(Boolean).length > 1) {
        throw new UsageError("private, shared and check exclude each other. Give one of them.");
      }
      if (input.check) return report(store, input.targets, true);
      const options = { withPrivate: input.private || (input.shared ? false : undefined), isPreview: !!input.dryRun };
      return { isPreview: options.isPreview, connected: connect(store, targetsNamed(input.targets), options) };
    },
    text: (output) => ("connected" in output ? output.connected.map(connectedText).join("\n\n") : reportText(output)),
    failed: (output) => "ok" in output && !output.ok,
  }),
  verb({
    ...common,
    name: "status",
    about: "Say whether each other agent's file is in sync with the notes",
    example: "--check",
    input: { targets, check },
    positional: ["targets"],
    run: (input, { store }) => report(store, input.targets, input.check),
    text: reportText,
    failed: ({ ok, isCheck }) => isCheck && !ok,
  }),
  verb({
    ...common,
    name: "disconnect",
    about: "Take Daybook's block out of another agent's file",
    example: "agents",
    input: { targets: ids.describe(`${TARGET_NAMES} or all`) },
    positional: ["targets"],
    run: (input, { store }) => ({ disconnected: disconnect(store, targetsNamed(input.targets)) }),
    text: ({ disconnected }) =>
      disconnected.map(({ file, outcome }) => `${file}: ${DISCONNECTED[outcome]}.`).join("\n"),
  }),
];

import { join } from "node:path";
import { Library, openLibrary } from "../catalog/library.ts";
import { decodeSource, linkStat } from "../code/source.ts";
import { realPath } from "../disk/paths.ts";
import { DaybookError, explain, UsageError } from "../errors.ts";
import { Change, transact } from "../store/change.ts";
import type { Store } from "../store/store.ts";
import { newFile } from "./block.ts";
import { type Configuration, configurationFor } from "./clients.ts";
import { type Connection, Consents, openConnection } from "./connection.ts";
import { PRIVATE_MARK, privatePart, sharedPart } from "./content.ts";
import { blockContent, holds, statusOf } from "./status.ts";
import { TARGET_NAMES, TARGETS, type Target } from "./targets.ts";

export interface Connected {
  target: string;
  file: string;
  outcome: "created" | "added" | "updated" | "unchanged";
  sharedNotes: number;
  privateNotes: number;
  /** Private notes that stayed out for want of a yes. */
  withheld: number;
  /** Notes that did not fit. */
  leftOut: number;
  warnings: string[];
  configuration?: Configuration;
  /** What the block would hold, in a preview. */
  content?: string;
}

export interface ConnectOptions {
  /** Undefined keeps the answer that was last given for each file. */
  withPrivate?: boolean;
  isPreview?: boolean;
}

/** Writes the block for each target or, with none named, for each that has one. All are written or none is. */
export function connect(store: Store, named: Target[], { withPrivate, isPreview }: ConnectOptions): Connected[] {
  const targets = named.length > 0 ? named : connectedTargets(store);
  const plan = (change: Change, library: Library): Connected[] => {
    const [shared, personal, consents] = [sharedPart(library), privatePart(library), new Consents(store)];
    change.label = `connect ${targets.map(({ name }) => name).join(", ")}`;
    return targets.map((target) => {
      const { path, marked } = opened(store, target);
      if (withPrivate !== undefined) consents.record(change, path, withPrivate);
      const isPrivate = consents.allowsPrivate(path);
      const content = blockContent(shared.text, isPrivate ? personal.text : "");
      const isSame = marked !== undefined && holds(marked, content);
      const bytes = marked?.withBlock(content) ?? newFile(target.preamble ?? "", content);
      if (!isSame) change.write(path, bytes);
      const warnings = [
        marked && marked.width !== "narrow" && "It is UTF-16, which most agents cannot read. Save it as UTF-8.",
        !isPrivate && marked?.content?.includes(PRIVATE_MARK) && "The private notes that it held are taken out.",
        target.name === "cursor" &&
          !/^alwaysApply: *true/m.test(decodeSource(bytes)) &&
          "Its frontmatter lacks `alwaysApply: true`, so Cursor may not load it.",
      ].filter((warning) => typeof warning === "string");
      return {
        ...{ target: target.name, file: target.file, warnings },
        outcome: !marked ? "created" : marked.content === undefined ? "added" : isSame ? "unchanged" : "updated",
        sharedNotes: shared.notes,
        privateNotes: isPrivate ? personal.notes : 0,
        withheld: isPrivate ? 0 : personal.notes + personal.leftOut,
        leftOut: shared.leftOut + (isPrivate ? personal.leftOut : 0),
        configuration: named.length > 0 ? configurationFor(store, target) : undefined,
        content: isPreview ? content : undefined,
      };
    });
  };
  if (isPreview) return plan(new Change(), openLibrary(store));
  return transact(store, (change) => plan(change, new Library(store)));
}

export interface Disconnected {
  target: string;
  file: string;
  outcome: "removed" | "deleted" | "no-block" | "missing";
}

/** Takes the block out, and with it a file that holds nothing else. */
export function disconnect(store: Store, targets: Target[]): Disconnected[] {
  return transact(store, (change) => {
    const consents = new Consents(store);
    change.label = `disconnect ${targets.map(({ name }) => name).join(", ")}`;
    return targets.map((target) => {
      const { path, marked } = opened(store, target);
      const about = { target: target.name, file: target.file };
      consents.record(change, path, undefined);
      if (marked?.content === undefined) return { ...about, outcome: marked ? "no-block" : "missing" };
      const isOnlyOurs = marked.isOnlyOurs(target.preamble ?? "") && !isLinkedTo(store, path);
      if (isOnlyOurs) change.remove(path);
      else change.write(path, marked.withoutBlock());
      return { ...about, outcome: isOnlyOurs ? "deleted" : "removed" };
    });
  });
}

function connectedTargets(store: Store): Target[] {
  const { targets } = statusOf(store, []);
  const found = TARGETS.filter((_, at) => !/missing|no-block/.test(targets[at]?.status ?? ""));
  if (found.length === 0) throw new UsageError(`nothing is connected yet. Name a target: ${TARGET_NAMES}.`);
  return found;
}

function opened(store: Store, target: Target): Connection {
  try {
    return openConnection(store, target);
  } catch (error) {
    throw new DaybookError(`nothing was written, because of ${target.file}: ${explain(error)}`);
  }
}

/** Deleting a file that another target is a link to would leave that link dangling. */
function isLinkedTo(store: Store, path: string): boolean {
  const names = TARGETS.map(({ file }) => join(store.root, file));
  return names.some((name) => name !== path && realPath(name) === path && linkStat(name)?.isSymbolicLink());
}

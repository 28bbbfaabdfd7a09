import { cardOf } from "../catalog/card.ts";
import { noteIn, supersede } from "../catalog/editing.ts";
import { type Listed, listed } from "../catalog/library.ts";
import { pathInside } from "../disk/paths.ts";
import type { Change } from "../store/change.ts";
import { stemOf } from "../store/layout.ts";
import type { Shelf } from "../store/store.ts";

/** Where, and for how long, a note holds. */
export type Reach = Pick<Listed, "shelf" | "area" | "scope" | "expires" | "status">;

/** Why one note cannot take the place of another. */
export type Limit = "proposed" | "team" | "user" | "area" | "paths" | "expires" | "article" | "deny" | "details";

export interface Standing {
  id: string;
  limit: Limit;
  /** The paths and commands that it still stops. */
  denies?: string[];
}

export interface Succession {
  superseded: string[];
  /** Left in force, since they hold where the successor does not. */
  standing?: Standing[];
  /** The paths and commands that a superseded rule stopped, and its successor does not. */
  noLongerDenied?: string[];
}

/** The shelf or area in which `old` holds and `next` does not. */
export function placeLimit(next: Reach, old: Reach): Limit | undefined {
  if (old.shelf.name !== "project" && old.shelf.name !== next.shelf.name) return old.shelf.name;
  return next.area && next.area !== old.area ? "area" : undefined;
}

/** Whoever names the old note beside new paths or an expiry means to narrow it. A shelf and an area come unasked. */
export function limitOf(next: Reach, old: Listed, isNamed: boolean): Limit | undefined {
  const limit = next.status === "proposed" ? "proposed" : placeLimit(next, old);
  if (limit || isNamed) return limit;
  if (old.kind === "article") return "article";
  if (!lastsAsLong(next, old)) return "expires";
  const [paths, oldPaths] = [next.scope?.paths ?? [], old.scope?.paths ?? []];
  const hasPaths = paths.length === 0 || (oldPaths.length > 0 && oldPaths.every((path) => paths.includes(path)));
  // A memory cannot have paths, so it is taken to be about those of the rule that it meets.
  return hasPaths || old.kind === "memory" ? undefined : "paths";
}

export function lastsAsLong(next: Pick<Reach, "expires">, old: Pick<Reach, "expires">): boolean {
  return !next.expires || (old.expires !== undefined && old.expires <= next.expires);
}

export function deniedBy({ denies, scope }: Listed): string[] {
  return denies && scope ? [...scope.paths, ...scope.commands] : [];
}

export function standingOf(card: Listed, limit: Limit): Standing {
  const denies = deniedBy(card);
  return { id: card.id, limit, ...(denies.length > 0 && { denies }) };
}

/** Supersedes each old note that the successor covers. The rest stay in force. */
export function succeed(change: Change, next: Listed, olds: Listed[], isNamed: boolean): Succession {
  return together(
    olds.map((old): Succession => {
      const limit = limitOf(next, old, isNamed);
      if (limit) return { superseded: [], standing: [standingOf(old, limit)] };
      supersede(change, old, next.id);
      return { superseded: [old.id], noLongerDenied: deniedBy(old).filter((item) => !deniedBy(next).includes(item)) };
    }),
  );
}

export function together(successions: Succession[]): Succession {
  const standing = successions.flatMap((one) => one.standing ?? []);
  const noLongerDenied = successions.flatMap((one) => one.noLongerDenied ?? []);
  return {
    superseded: successions.flatMap((one) => one.superseded),
    ...(standing.length > 0 && { standing }),
    ...(noLongerDenied.length > 0 && { noLongerDenied }),
  };
}

/** A note's card as this change has left it so far. */
export function pendingCard(change: Change, shelf: Shelf, path: string): Listed {
  const found = { file: pathInside(shelf.path, path) ?? path, stamp: "" };
  return listed(shelf, cardOf(noteIn(change, path), found, stemOf(path)));
}

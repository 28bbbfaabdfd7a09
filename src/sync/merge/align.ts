import { KINDS, placeOf, stemOf } from "../../store/layout.ts";
import { type Note, parseNote, reviseNote } from "../../store/note.ts";
import { groupBy } from "../../text/groups.ts";
import { mapLinks } from "../../text/links.ts";
import { copyPath, markedPath } from "../copies.ts";
import { isArchived, movesIn, nameOnShelf } from "../moves.ts";
import { fileOf, isNote, rename, type Sides, shelfOf, type Tree } from "../tree.ts";
import { isStatement, saysTheSame } from "./note.ts";

const noteAt = (tree: Tree, path: string): Note => parseNote(path, tree.get(path) as Buffer);

/** Gives each note one path in all three trees, so that an edit follows a move. Returns the conflict copies made. */
export function followMoves({ base, ours, theirs }: Sides<Tree>): string[] {
  const [ourMoves, theirMoves] = [movesIn(base, ours), movesIn(base, theirs)];
  const copies: string[] = [];
  const follow = (other: Tree, from: string, to: string): void => {
    if (other.has(to) || !other.has(from)) return;
    rename(other, from, to);
    rename(base, from, to);
  };
  for (const [from, to] of ourMoves) if (!theirMoves.has(from)) follow(theirs, from, to);
  for (const [from, to] of theirMoves) {
    const own = ourMoves.get(from);
    if (!own) follow(ours, from, to);
    else if (own === to) rename(base, from, to);
    // Promoted here as one thing and there as another. An archived version is in nobody's way.
    else if (!isArchived(own) && !isArchived(to) && stemOf(own) === stemOf(to)) {
      const copy = copyPath(own, ours.get(own) as Buffer);
      rename(ours, own, copy);
      copies.push(copy);
    }
  }
  return copies;
}

/** Notes that were made apart under one name: one note if they say the same, and otherwise ours gets a new name. */
export function sortNamesakes({ base, ours, theirs }: Sides<Tree>, undone: Set<string>): void {
  const isNew = (path: string): boolean => isNote(path) && isStatement(path) && !isArchived(path) && !base.has(path);
  const arrivals = groupBy([...theirs.keys()].filter(isNew), nameOnShelf);
  const rank = (path: string): number => KINDS.indexOf(placeOf(fileOf(path)).kind);
  for (const own of [...ours.keys()].filter(isNew)) {
    // These two are versions of one note, whatever they say.
    if (undone.has(own) && theirs.has(own)) continue;
    const other = theirs.has(own) ? own : arrivals.get(nameOnShelf(own))?.find((path) => !ours.has(path));
    const [mine, yours] = [ours.get(own), other && theirs.get(other)];
    if (!other || !mine || !yours || (own === other && mine.equals(yours))) continue;
    if (!saysTheSame(noteAt(ours, own), noteAt(theirs, other))) {
      const path = markedPath(own, "-", mine);
      rename(ours, own, path);
      relink(ours, own, stemOf(path));
    } else if (rank(own) < rank(other)) promote(theirs, other, ours, own);
    else if (own !== other) promote(ours, own, theirs, other);
  }
}

/** Moves a note to where the other side has promoted its twin. */
function promote(tree: Tree, from: string, twins: Tree, to: string): void {
  const note = noteAt(tree, from);
  if (note.fault) return;
  tree.set(from, reviseNote(note, { type: noteAt(twins, to).fields.text("type") }));
  rename(tree, from, to);
}

/** This side has never seen the other's note, so each of its links to the name means its own. */
function relink(tree: Tree, old: string, name: string): void {
  for (const [path, bytes] of tree) {
    if (!isNote(path) || shelfOf(path) !== shelfOf(old) || !bytes.includes(stemOf(old))) continue;
    const note = parseNote(path, bytes);
    const retarget = (text: string): string =>
      mapLinks(text, (target) => (stemOf(target) === stemOf(old) ? name : target));
    const [yaml, body] = [note.yaml && retarget(note.yaml), retarget(note.body)];
    if (!note.fault && (yaml !== note.yaml || body !== note.body))
      tree.set(path, reviseNote({ ...note, yaml }, {}, body));
  }
}

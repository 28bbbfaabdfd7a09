import { type Card, isCurrent } from "../catalog/card.ts";
import { refresh } from "../catalog/catalog.ts";
import type { Library } from "../catalog/library.ts";
import { matcherOver } from "../catalog/pairs.ts";
import { listProjects } from "../store/identity.ts";
import { projectShelf } from "../store/store.ts";
import { unique } from "../text/prose.ts";
import { Declined } from "./declined.ts";
import { EVERYWHERE, type Proposal, proposalFor } from "./proposal.ts";

/** What this project holds and another holds too, and the user shelf does not. */
export function heldElsewhere(library: Library): Proposal[] {
  const { store } = library;
  const isGeneral = (card: Card): boolean =>
    (card.kind === "memory" || card.kind === "rule") &&
    isCurrent(card, store.today()) &&
    !card.area &&
    !card.experiment;
  const general = library.notes.filter(isGeneral);
  const own = general.filter((card) => card.shelf === store.project);
  const projects = own.length > 0 ? listProjects(store.home).filter((name) => name !== store.name) : [];
  const theirs = projects.flatMap((project) =>
    refresh(store, projectShelf(store.home, project), "notes")
      .cards()
      .filter(isGeneral)
      .map((card) => ({ project, card })),
  );
  const elsewhere = matcherOver(theirs, ({ card }) => card.gist);
  const shared = matcherOver(
    general.filter((card) => card.shelf === store.user),
    (card) => card.gist,
  );
  const declined = new Declined(store);
  const matched = new Set<Card>();
  return own.flatMap((card) => {
    const twins = elsewhere(card.gist).filter(({ relation }) => relation === "same");
    if (twins.length === 0 || shared(card.gist).some(({ relation }) => relation === "same")) return [];
    // Twins within this project are one proposal.
    if (twins.some(({ item }) => matched.has(item.card))) return [];
    for (const { item } of twins) matched.add(item.card);
    const evidence = unique([...card.dates, ...twins.flatMap(({ item }) => item.card.dates)]).sort();
    const from = unique([store.name, ...twins.map(({ item }) => item.project)]).map((name) =>
      name.replace(/-\w+$/, ""),
    );
    const id = EVERYWHERE + card.id;
    return declined.covers(id, evidence)
      ? []
      : [proposalFor(card, "everywhere", { id, evidence, from, as: undefined })];
  });
}

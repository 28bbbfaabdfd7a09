import { unique } from "../../text/prose.ts";
import { words } from "../../text/tokenize.ts";
import { ticked } from "../document/format.ts";
import type { Model } from "../survey/models.ts";
import type { Drift } from "./drift.ts";
import type { Side } from "./sides.ts";

export interface Entity {
  /** The table, and the schemas that are named after it. */
  models: [Model, ...Model[]];
  /** The frontend files with a type of its name. */
  types: string[];
}

const ROLE = /(?:Base|Public|Out|In|Read|Create|Update|Response|Schema|Serializer|Dto|DTO|Model|Entity)+$/;
const keyOf = (name: string): string =>
  words(name.replace(/^I(?=[A-Z][a-z])/, "").replace(ROLE, "") || name)
    .join("")
    .replace(/ies$/, "y")
    .replace(/s$/, "");
/** `created_at`, `createdAt` and a relation with or without its `Id` are taken as the same. */
const fieldKey = (name: string): string =>
  words(name)
    .join("")
    .replace(/(?<=.)ids?$/, "");

/** Pairs the backend's models with the frontends' types by name, and finds the fields that only a frontend has. */
export function entitiesOf(backend: Side, frontends: Side[]): { entities: Entity[]; drifts: Drift[] } {
  const entities = new Map<string, Entity>();
  const models = backend.survey.models.filter(({ file }) => backend.has(file));
  for (const model of models.toSorted((a, b) => Number(b.kind === "table") - Number(a.kind === "table"))) {
    const known = entities.get(keyOf(model.name));
    if (known) known.models.push(model);
    else entities.set(keyOf(model.name), { models: [model], types: [] });
  }
  const drifts = frontends.flatMap((side) => {
    const { sources } = side.survey.code;
    const files = sources.code.filter(
      (file) =>
        side.has(file) &&
        !models.some((model) => backend.shown(model.file) === side.shown(file)) &&
        sources.facts
          .get(file)
          ?.symbols.some(({ name, kind }) => /interface|type/.test(kind) && entities.has(keyOf(name))),
    );
    return files
      .flatMap((file) => sources.module(file).shapes)
      .flatMap(({ name, isType, members, path }): Drift[] => {
        const entity = isType && members.size > 0 ? entities.get(keyOf(name)) : undefined;
        if (!entity) return [];
        entity.types = unique([...entity.types, side.shown(path)]);
        // An ORM adds these by itself.
        const known = ["id", "createdAt", "updatedAt", ...entity.models.flatMap(({ fields }) => fields)].map(fieldKey);
        return [...members.keys()]
          .filter((field) => !known.includes(fieldKey(field)))
          .map((field) => ({
            foundBy: "names",
            what: `${name}.${field} in ${ticked(side.shown(path))} is not a field of the backend's ${entity.models[0].name}.`,
          }));
      });
  });
  return { entities: [...entities.values()], drifts };
}

import { readdirSync } from "node:fs";
import { join } from "node:path";
import { search, updateIndex } from "../../src/search/index.ts";
import { scratch } from "../support/scratch.ts";

/** A Wednesday. */
export const today = "2024-05-15";

export const doc = (key, text, rest = {}) => ({
  key,
  title: "",
  text,
  dates: [],
  facets: [],
  prior: 0,
  data: null,
  ...rest,
});

export const update = (folder, put, remove = [], rest = {}) =>
  updateIndex(folder, { version: "1", put, remove, ...rest });

export function indexOf(...docs) {
  const folder = join(scratch(), "index");
  update(folder, docs);
  return folder;
}

export const hits = (folders, query, rest = {}) => search([folders].flat(), query, { limit: 10, today, ...rest });
export const keys = (folders, query, rest = {}) => hits(folders, query, rest).map((hit) => hit.key);
export const files = (folder) => readdirSync(folder).map((name) => join(folder, name));
export const filler = (count) => Array.from({ length: count }, (_, at) => `w${at % 97}x`).join(" ");

/** Ties fall to the hash of the key, so a ranking has to hold with the keys swapped too. */
export function prefers(query, better, worse, rest = {}) {
  const make = (key, fields) => (typeof fields === "string" ? doc(key, fields) : doc(key, fields.text, fields));
  const wins = (a, b) => keys(indexOf(make(a, better), make(b, worse)), query, rest)[0] === a;
  return wins("a", "b") && wins("b", "a");
}

import { join } from "node:path";
import { edit } from "../../catalog/library.ts";
import { encodeText } from "../../disk/encoding.ts";
import { DaybookError } from "../../errors.ts";
import { asObject, asText, isObject, type Json } from "../../json.ts";
import type { Store } from "../../store/store.ts";
import type { Day } from "../../text/calendar.ts";
import { parseDay } from "../../wording/parse-day.ts";
import { readJsonFile, withValue } from "../jsonc.ts";
import { RATES, type Request, sentIn, type Usage } from "./ledger.ts";
import { LIST_DATE, LIST_PRICES } from "./price-list.ts";

/** US dollars for a million tokens of each kind. */
export type Rates = Usage;

export interface Price extends Rates {
  /** The rates of a request that sends more than so many tokens. */
  above?: Rates & { tokens: number };
}

export interface PriceTable {
  date: Day;
  /** The user's own file, which need not exist, with its date and its models. */
  own: { path: string; date?: Day; models: string[] };
  models: Record<string, Price>;
}

const ownFile = (store: Store): string => join(store.user.path, "prices.json");
const EXAMPLE = `{"models": {"NAME": {${RATES.map((rate) => `"${rate}": 1`).join(", ")}}}}`;

const misplaced = (path: string, key: string): DaybookError =>
  new DaybookError(`${path}: "${key}" is out of place. Write the file as ${EXAMPLE}.`);

/** A model's name without its provider, release date or context size. Nothing else is trimmed: a near name has other prices. */
export function modelName(id: string): string {
  return id
    .trim()
    .toLowerCase()
    .replace(/^(?:.*\/)?(?:[a-z-]+\.)?anthropic[./]/, "")
    .replace(/(?:[-@]\d{8})?(?:-v\d+(?::\d+)?)?(?:\[\w+\])?(?=(?::fast)?$)/, "");
}

export function readPrices(store: Store): PriceTable {
  const { path, value } = readJsonFile(ownFile(store));
  const stray = Object.keys(value).find((key) => key !== "date" && key !== "models");
  if (stray || !isObject(value.models ?? {})) throw misplaced(path, stray ?? "models");
  const date = value.date === undefined ? undefined : parseDay(asText(value.date).trim());
  if (value.date !== undefined && !date)
    throw new DaybookError(
      `${path}: ${JSON.stringify(value.date)} is not a date, or could be more than one. Write it as YYYY-MM-DD.`,
    );
  const own = Object.entries(asObject(value.models)).map(([id, given]): [string, Price] => {
    const name = modelName(id);
    if (!isObject(given)) throw misplaced(path, id);
    return [name, priceOf(given, listed(LIST_PRICES, name), `${path}: ${id}`)];
  });
  return {
    date: LIST_DATE,
    own: { path, date, models: own.map(([name]) => name) },
    models: { ...LIST_PRICES, ...Object.fromEntries(own) },
  };
}

const listed = (models: Record<string, Price>, name: string): Price | undefined =>
  Object.hasOwn(models, name) ? models[name] : undefined;

function priceOf(given: Json, usual: Price | undefined, place: string): Price {
  const { above, ...rest } = given;
  const rates = ratesOf(rest, usual, place);
  if (above === undefined) return { ...usual, ...rates };
  const { tokens, ...higher } = asObject(above);
  const from = amountOf(tokens ?? usual?.above?.tokens, `${place}: above.tokens`);
  return { ...rates, above: { ...ratesOf(higher, usual?.above, `${place}: above`), tokens: from } };
}

const fold = (key: string): string => key.toLowerCase().replace(/[-_\s]/g, "");

function ratesOf(given: Json, usual: Rates | undefined, place: string): Rates {
  const values = new Map(Object.entries(given).map(([key, value]) => [fold(key), value]));
  const stray = Object.keys(given).find((key) => !RATES.some((rate) => fold(rate) === fold(key)));
  if (stray) throw new DaybookError(`${place} has "${stray}", which is no rate. The rates are ${RATES.join(", ")}.`);
  const amount = (rate: keyof Rates): number =>
    amountOf(values.has(fold(rate)) ? values.get(fold(rate)) : usual?.[rate], `${place}: ${rate}`);
  return Object.fromEntries(RATES.map((rate) => [rate, amount(rate)])) as Record<keyof Rates, number>;
}

function amountOf(value: unknown, place: string): number {
  // 1,250 could be either of two numbers, and 1,25 only one.
  const text = String(value)
    .replace(/^\s*\$|\s/g, "")
    .replace(/^(\d+),(\d{1,2})$/, "$1.$2");
  if (/^(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?$/i.test(text)) return Number(text);
  const fault = value === undefined ? "is missing" : `cannot be ${JSON.stringify(value)}`;
  throw new DaybookError(`${place} ${fault}. Give dollars for a million tokens, such as 3.75.`);
}

/** Sets rates in the user's own file, and dates it. */
export function setPrice(store: Store, id: string, rates: Partial<Rates>): void {
  edit(store, (change) => {
    const name = modelName(id);
    change.watch(ownFile(store));
    const file = readJsonFile(ownFile(store));
    const { models = {} } = file.value;
    if (!isObject(models)) throw misplaced(file.path, "models");
    const key = Object.keys(models).find((known) => modelName(known) === name) ?? name;
    if (Object.hasOwn(models, key) && !isObject(models[key])) throw misplaced(file.path, key);
    priceOf({ ...asObject(models[key]), ...rates }, listed(LIST_PRICES, name), name);
    // Rate by rate, so that the user's comments and spellings stay.
    const spelled = (rate: string): string =>
      Object.keys(asObject(models[key])).find((known) => fold(known) === fold(rate)) ?? rate;
    const text = Object.entries(rates).reduce(
      (json, [rate, amount]) => withValue(json, ["models", key, spelled(rate)], amount),
      withValue(file.text, ["date"], store.today()),
    );
    change.label = `price ${name}`;
    change.write(file.path, encodeText(text, file.style));
  });
}

export function ratesFor({ models }: PriceTable, request: Request): Rates | undefined {
  const price = listed(models, modelName(request.model));
  return price?.above && sentIn(request) > price.above.tokens ? price.above : price;
}

import type { Context } from "../conversation/shown.ts";
import { applyRules } from "../rules/acting.ts";
import type { Occasion } from "../rules/match.ts";
import type { Store } from "../store/store.ts";
import { offerRelated } from "./offer.ts";

function occasionOf(store: Store, text: string): Occasion {
  const tokens = text.slice(0, 20_000).split(/[\s`'"(),;:@]+/);
  const paths = tokens.map((token) => token.replace(/[.!?]$/, "").replace(`${store.root}/`, ""));
  return { text, mentioned: paths.filter((token) => /\w\/|\w\.[a-z]/i.test(token)) };
}

/** The rules and notes that a prompt or a new task brings up, as lines for the model. */
export function bearingOn(store: Store, context: Context, text: string): string[] {
  if (!text.trim()) return [];
  const { lines } = applyRules(store, context, () => occasionOf(store, text), false);
  const notes = offerRelated(store, context, text).map((line) => `- ${line}`);
  return notes.length > 0 ? [...lines, "Stored notes that may bear on this:", ...notes] : lines;
}

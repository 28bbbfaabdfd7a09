import { search } from "./search.ts";
import type { Hit, SearchOptions } from "./types.ts";

const LEAST_SCORE = 10;

export function related<Data>(folders: string[], prompt: string, options: SearchOptions): Hit<Data>[] {
  return search<Data>(folders, prompt, options).filter((hit) => hit.score >= LEAST_SCORE);
}

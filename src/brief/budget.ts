import { clip } from "../text/prose.ts";

export interface Item {
  /** The line above its group. It is printed, and paid for, only if one of the group is kept. */
  heading: string;
  text: string;
  /** Where it stands among the lines that are kept. */
  order: number;
  /** The note that it shows. */
  id?: string;
}

const SHORTEST_CUT = 120;

/** Hands out a number of characters to items, in the order in which they ask. */
export class Budget {
  left: number;
  readonly kept: Item[] = [];
  private readonly headings = new Set([""]);

  constructor(characters: number) {
    this.left = characters;
  }

  /** Keeps the item if it fits. With `mayCut`, keeps as much of it as fits. */
  offer(item: Item, mayCut = false): boolean {
    const overhead = 1 + (this.headings.has(item.heading) ? 0 : item.heading.length + 1);
    const room = this.left - overhead;
    if (item.text.length > room && !(mayCut && room >= SHORTEST_CUT)) return false;
    const text = clip(item.text, room);
    this.kept.push({ ...item, text });
    this.headings.add(item.heading);
    this.left -= overhead + text.length;
    return true;
  }

  lines(): string[] {
    const items = this.kept.toSorted((a, b) => a.order - b.order);
    return items.flatMap(({ heading, text }, at) =>
      heading && heading !== items[at - 1]?.heading ? [heading, text] : [text],
    );
  }
}

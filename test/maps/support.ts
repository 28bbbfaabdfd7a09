import { cpSync } from "node:fs";
import { join } from "node:path";
import { read, World, write } from "../support/world.ts";

/** A world whose repository holds a fixture, or these files. */
export class Repository extends World {
  constructor(content, options) {
    super(options);
    if (typeof content === "string") cpSync(fixture(content), this.root, { recursive: true });
    else for (const [path, text] of Object.entries(content)) this.write(path, text);
    if (options?.git !== false) this.commit();
  }

  read(path) {
    return read(join(this.root, path));
  }

  write(path, text) {
    return write(join(this.root, path), text);
  }

  edit(path, from, to) {
    const text = this.read(path);
    if (text === text.replace(from, to)) throw new Error(`${path} does not hold ${from}`);
    this.write(path, text.replace(from, to));
  }
}

export const fixture = (name) => join(import.meta.dirname, "../fixtures/maps", name);

/** The worked example of a skill, which is written for the `shop` fixture, without its `dryRun`. */
export function exampleOf(skill) {
  const page = read(join(import.meta.dirname, "../../skills", skill, "SKILL.md"));
  const { dryRun: _, ...input } = JSON.parse(/```json\n(.*?)```/s.exec(page)[1]).input;
  return input;
}

/** The model, through the tool that asks nobody. */
export const UNASKED = { front: "mcp", hasYes: false };

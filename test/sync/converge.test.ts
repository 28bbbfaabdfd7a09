import { existsSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { mergeTrees } from "../../src/sync/merge/trees.ts";
import { read } from "../support/world.ts";
import { settle, shelvesOf, textOf, twoMachines } from "./support.ts";

const FACTS = ["Invoices print on Fridays", "Staging lives in Dublin", "Amounts are integer cents"];
const DOOMED = "The landlord lives on Quince Street";
const ACTIONS = ["remember", "remember", "promote", "retire", "log", "append", "forget", "repeat", "sync", "sync"];
const idOf = (fact) => fact.toLowerCase().replaceAll(" ", "-");

test("after any work on two machines, both hold the same files, with every date and line", async () => {
  const step = fc.record({ machine: fc.nat(1), action: fc.constantFrom(...ACTIONS), pick: fc.nat(2) });
  const property = fc.asyncProperty(fc.array(step, { minLength: 8, maxLength: 18 }), async (steps) => {
    const { a, b } = await twoMachines((world) => world.remember(DOOMED));
    const [lines, sightings] = [[], []];
    let isForgotten = false;
    for (const [at, { machine, action, pick }] of steps.entries()) {
      const day = `2026-04-${String(at + 1).padStart(2, "0")}`;
      const [world, fact, line] = [[a, b][machine].on(day), FACTS[pick], `entry${at}x`];
      const has = (text) => existsSync(world.path(`memories/${idOf(text)}.md`));
      if (action === "sync") await world.run("sync");
      if (action === "remember") sightings.push([fact, day]) && (await world.remember(fact));
      if (action === "promote" && has(fact))
        await world.run("promote", { ids: [idOf(fact)], as: machine ? "rule" : "decision" });
      if (action === "retire" && has(fact)) await world.run("retire", { ids: [idOf(fact)] });
      if (action === "repeat" && has(DOOMED)) await world.remember(DOOMED);
      if (action === "forget" && has(DOOMED)) isForgotten = Boolean(await world.run("forget", { things: ["Quince"] }));
      if (action === "log")
        lines.push(line) && (await world.run("log", { date: "2026-03-02", summary: line, made: [line] }));
      if (action === "append") {
        const file = `knowledge/page-${pick}.md`;
        world.note(file, `${existsSync(world.path(file)) ? read(world.path(file)) : "# Page\n"}\n${line}\n`);
        lines.push(line);
      }
    }
    await settle(a, b);
    expect(await b.run("sync")).toMatchObject({ received: [], sent: [] });
    expect(shelvesOf(a)).toEqual(shelvesOf(b));
    const files = Object.values(shelvesOf(a));
    for (const line of lines) expect(textOf(a)).toContain(line);
    for (const [fact, day] of sightings) expect(files.filter((text) => text.includes(fact)).join()).toContain(day);
    expect(textOf(a).includes("Quince")).toBe(!isForgotten);
  });
  await fc.assert(property, { numRuns: 15 });
}, 600_000);

test("a merge of any two edits keeps each new line, in the note or in its copy", () => {
  const shapes = ["LINE", "- LINE", "## LINE", "LINE\n", "```\nLINE\n```", "## Notes\nLINE"];
  const edit = fc.record({ at: fc.nat(12), remove: fc.nat(2), shape: fc.constantFrom("", ...shapes) });
  const edits = fc.array(edit, { maxLength: 5 });
  const applied = (lines, list, mark) =>
    list.reduce(
      (all, { at, remove, shape }, number) =>
        all.toSpliced(at, remove, ...(shape ? shape.replace("LINE", `${mark}${number}x`).split("\n") : [])),
      lines,
    );
  const paths = fc.constantFrom("user/knowledge/a.md", "user/daily/2026-03-02.md", "user/memories/a.md");
  const property = fc.property(paths, fc.boolean(), edits, edits, edits, (path, hasBase, first, own, other) => {
    const base = applied(["Opening", "", "- one", "- two", "", "## Notes", "", "Text"], first, "base");
    const [ours, theirs] = [applied(base, own, "ours"), applied(base, other, "theirs")];
    const tree = (lines) => new Map([[path, Buffer.from(`${lines.join("\n")}\n`)]]);
    const { files } = mergeTrees({ base: hasBase ? tree(base) : new Map(), ours: tree(ours), theirs: tree(theirs) });
    const merged = [...files.values()].join("\n");
    for (const word of [...ours, ...theirs].join().match(/(ours|theirs)\dx/g) ?? []) expect(merged).toContain(word);
    const shared = base.filter((line) => /\w$/.test(line) && ours.includes(line) && theirs.includes(line));
    for (const line of shared.filter((one) => one !== "## Notes")) expect(merged).toContain(line);
  });
  fc.assert(property, { numRuns: 3000 });
});

import { expect, test } from "vitest";
import { exampleOf, Repository, UNASKED } from "./support.ts";

test("phases move with their decisions and the user's notes", async () => {
  const shop = new Repository({});
  await expect(shop.run("roadmap write", exampleOf("roadmap"), UNASKED)).rejects.toThrow("needs the user's yes");
  await shop.run("roadmap write", exampleOf("roadmap"));
  shop.edit("ROADMAP.md", "without an engineer.", "without an engineer.\n\nDana signs this off.");
  const { id } = await shop.on("2026-04-01").remember("Refunds go to the first card", { type: "decision" });
  expect((await shop.run("roadmap")).unplaced).toMatchObject([{ id }]);
  await shop.run("roadmap write", {
    phases: [
      { title: "refunds", status: "completed", decisions: [`The first card ([[${id}]])`] },
      { title: "Invoices", status: "current" },
      { title: "Tax", status: "upcoming" },
      { title: "Gifts", status: "upcoming", before: "Tax" },
    ],
    next: "Choose a PDF library",
  });
  expect(shop.read("ROADMAP.md").split("\n\n")).toEqual([
    ...["# Roadmap", "## Current phase", "### Invoices", "Each order has a PDF invoice."],
    ...["## Next action", "Choose a PDF library", "## Upcoming", "### Gifts", "### Tax", "## Completed"],
    ...["### Refunds (2026-04-01)", "Support can refund an order without an engineer.", "Dana signs this off."],
    ...[`- Decision: The first card ([[${id}]])`, "### Checkout (2026-03-02)"],
    "- Decision: Amounts are integer cents, because floats drifted\n",
  ]);
  expect(await shop.run("roadmap")).toMatchObject({ phase: "Invoices", unplaced: [] });
});

test("a change that makes no sense is refused", async () => {
  const shop = new Repository({});
  await shop.run("roadmap write", exampleOf("roadmap"));
  const changes = (...phases) => shop.run("roadmap write", { phases });
  const begins = { title: "Invoices", status: "current" };
  await expect(changes(begins)).rejects.toThrow("would both be current");
  await expect(changes(begins, { title: "Refunds", status: "dropped" })).rejects.toThrow("Give its next action");
  await expect(changes({ title: "Refnds", goal: "x" })).rejects.toThrow('no phase "Refnds"');
  await expect(changes({ title: "Refunds", decisions: ["[[made-up]]"] })).rejects.toThrow('no note "made-up"');
  await expect(changes()).rejects.toThrow("nothing to write");
});

test("a roadmap written by hand is read and changed in its own style", async () => {
  const text =
    "# Plan\n\n## Current Phase: Beta\n\nInvite 50.\n\n## Next steps\n\n- [x] Draft\n- [ ] Send\n- [ ] Count\n\n## Ideas\n\nMany.\n";
  const shop = new Repository({ "ROADMAP.md": text.replaceAll("\n", "\r\n") });
  expect(await shop.run("roadmap")).toMatchObject({ phase: "Beta", next: "Send" });
  await shop.run("roadmap write", { next: "Proofread" });
  expect(shop.read("ROADMAP.md")).toBe(
    text.replace("- [ ] Send", "- [ ] Proofread\n- [ ] Send").replaceAll("\n", "\r\n"),
  );
  await shop.run("roadmap write", { phases: [{ title: "Beta", status: "completed" }] });
  expect(shop.read("ROADMAP.md")).toMatch(/Many\.\s+## Completed\s+### Beta \(2026-03-02\)\s+Invite 50\./);
});

import { appendFileSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { validatePfm } from "../../src/pfm/index.ts";
import { readFaults } from "../../src/store/faults.ts";
import { filesUnder, read, World } from "../support/world.ts";

/** Archives these lines between two ordinary prompts, which must both survive. */
function archived(lines) {
  const world = new World({ git: false });
  const talk = world.conversation();
  talk.row("user", "First quince.");
  appendFileSync(talk.transcript, `${lines.join("\n")}\n`);
  talk.say("Last medlar.");
  talk.end();
  const paths = filesUnder(world.path("sessions"));
  for (const path of paths) {
    expect(validatePfm(readFileSync(path))).toEqual({ valid: true });
    expect(basename(path)).toMatch(/^\d{4}-\d\d-\d\d-/);
  }
  const text = paths.map(read).join("\n");
  expect(text.match(/^User: (First quince|Last medlar)\.$/gm)).toHaveLength(2);
  return { text, faults: readFaults(world.store.home).map(({ message }) => message) };
}

const rowOf = (type, content) => JSON.stringify({ type, message: { content } });

test("rows with a value of any type in any field never stop the archive", () => {
  const odd = fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.string({ unit: "binary" }), fc.constant({ toString: 1 }));
  const or = (...usual) => fc.oneof({ weight: 4, arbitrary: fc.constantFrom(...usual) }, odd);
  const text = or("Never do that.", "#@meta\n#!END", "\n\nUser: x", "\ud800", "<private>", "the user said: no", "#1");
  const block = fc.record({
    ...{ type: or("text", "tool_use", "tool_result"), text, content: text, is_error: or(true, false) },
    ...{ id: or("a"), tool_use_id: or("a"), name: or("Edit", "Bash", "TaskCreate", "TaskUpdate", "TodoWrite") },
    input: fc.record({ file_path: or("a\0b", ""), command: text, taskId: odd, subject: text, todos: or([{}], null) }),
  });
  const row = fc.record({
    type: or("user", "assistant"),
    timestamp: or("2026-03-02T12:00Z", "0001-01-01", "+275760-09-13T00:00Z", "1"),
    isCompactSummary: or(false, true),
    message: fc.record({ model: text, usage: or({ input_tokens: 1e308 }), content: fc.oneof(fc.array(block), text) }),
  });
  fc.assert(
    fc.property(fc.array(row, { minLength: 30, maxLength: 40 }), (rows) => {
      expect(archived(rows.map((one) => JSON.stringify(one))).faults).toEqual([]);
    }),
    { numRuns: 12, endOnFailure: true },
  );
});

test("a tool's input that is nested very deep does not stop the archive", () => {
  const call = rowOf("assistant", [{ type: "tool_use", name: "Odd", input: { a: "DEEP" } }]);
  // Newer versions of Node can print any depth.
  expect(archived([call.replace('"DEEP"', "[".repeat(50_000) + "]".repeat(50_000))]).text).toMatch(
    /^Odd\(.{0,500}…\)$/m,
  );
});

test("a prompt keeps its words after many large images", () => {
  const image = { type: "image", source: { data: "A".repeat(400_000) } };
  const { text, faults } = archived([rowOf("user", [...Array(20).fill(image), { type: "text", text: "Damson?" }])]);
  expect([text.includes("Damson?"), faults]).toEqual([true, []]);
});

test("a line of too many values is passed over, and that is said", () => {
  expect(archived([rowOf("user", Array(300_000).fill({}))]).faults).toEqual([expect.stringMatching(/too large/)]);
});

test("a great many lines that are not JSON are one fault", () => {
  expect(archived(Array(200_000).fill("a line of some log")).faults).toEqual([expect.stringMatching(/not JSON/)]);
});

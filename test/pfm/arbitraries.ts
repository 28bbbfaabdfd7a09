import fc from "fast-check";

const awkward = fc.constantFrom(
  ...["\n", "\n", "\r", "\r\n", "\\", "#", "#@", "#@meta", "#!END", "#!PFM/1.0", "\u2028", "\ufeff", "\0", "é", "🌍"],
);
export const content = fc.string({ unit: fc.oneof(awkward, awkward, fc.string({ unit: "binary", maxLength: 3 })) });
const name = fc.constantFrom("content", "a", "checksum", "metadata", "index-2", "x".repeat(64));
export const sections = fc.array(fc.record({ name, content }, { noNullPrototype: true }), { maxLength: 6 });

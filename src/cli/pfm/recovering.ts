import { documentOf } from "../../pfm/parse.ts";
import { findDamage } from "../../pfm/validate.ts";
import { count } from "../../text/prose.ts";
import { refuseDamaged, scanQuietly } from "./input.ts";
import { bytesOf, checkRewrite, isSameFile, type OutputFlag, save } from "./output.ts";
import { type Report, warn } from "./report.ts";

/** Closes a stream that a crash left, and mends an index, a BOM or line ends. */
export function recover(path: string, { output = path }: OutputFlag): Report {
  const file = scanQuietly(path);
  const damage = findDamage(file.layout);
  // A new checksum would hide the damage, so the original has to stay.
  if (damage && isSameFile(path, output)) refuseDamaged(path, damage);
  if (damage) warn(`${path} is damaged. The copy takes its sections as they are, under a new checksum.`);
  const document = documentOf(file.layout);
  const bytes = bytesOf(document);
  checkRewrite(file, output);
  const facts = { sections: document.sections.map(({ name }) => name), damage: damage ?? null };
  return save(`Recovered ${count(facts.sections.length, "section")} into`, output, bytes, { facts });
}

import { buffer } from "node:stream/consumers";
import { UsageError } from "../../errors.ts";
import { withLineFeeds } from "../../pfm/convert/decode.ts";
import { createPfm } from "../../pfm/create.ts";
import { encryptPfm } from "../../pfm/encryption.ts";
import { mergePfm } from "../../pfm/merge.ts";
import { documentOf } from "../../pfm/parse.ts";
import { scanPfm } from "../../pfm/scan.ts";
import { signPfm } from "../../pfm/signature.ts";
import { findDamage } from "../../pfm/validate.ts";
import { count } from "../../text/prose.ts";
import { loadDocument, naming, readInput, refuseDamaged } from "./input.ts";
import { bytesOf, type OutputFlag, save } from "./output.ts";
import { type Report, warn } from "./report.ts";
import { getSecret, PASSWORD, SIGNING_KEY } from "./secret.ts";
import { decodeInput, type EncodingFlag } from "./text-input.ts";

interface AuthorFlags extends OutputFlag {
  agent?: string;
  model?: string;
}

interface CreateFlags extends AuthorFlags, EncodingFlag {
  content?: string;
  file?: string;
  chain?: string;
  sign?: string | true;
  encrypt?: string | true;
}

export async function create(flags: CreateFlags): Promise<Report> {
  const { agent = "", model = "", chain, output = "output.pfm" } = flags;
  const sections = [{ name: "content", content: await contentOf(flags) }];
  if (chain) sections.push({ name: "chain", content: withLineFeeds(chain) });
  const signed = flags.sign !== undefined || Boolean(process.env[SIGNING_KEY.variable]);
  const encrypted = flags.encrypt !== undefined || Boolean(process.env[PASSWORD.variable]);
  const document = createPfm({ agent, model }, sections);
  const plain = bytesOf(signed ? signPfm(document, await getSecret(SIGNING_KEY, flags.sign, true)) : document);
  const bytes = encrypted ? encryptPfm(plain, await getSecret(PASSWORD, flags.encrypt, true)) : plain;
  const done = ["Created", signed && "signed", encrypted && "encrypted"].filter(Boolean).join(" and ");
  return save(done, output, bytes, { facts: { id: document.meta.get("id"), signed, encrypted } });
}

async function contentOf({ content, file, encoding }: CreateFlags): Promise<string> {
  if (content !== undefined) return withLineFeeds(content);
  const isPiped = file === undefined || file === "-";
  if (isPiped && process.stdin.isTTY)
    throw new UsageError("there is no content. Give -c TEXT or -f FILE, or pipe it in.");
  const bytes = isPiped ? await buffer(process.stdin) : readInput(file);
  return naming(isPiped ? "standard input" : file, () => decodeInput(bytes, encoding));
}

export function merge(paths: string[], { output = "merged.pfm", ...author }: AuthorFlags): Report {
  if (paths.length < 2) throw new UsageError("merging takes at least 2 files. Name another.");
  const merged = mergePfm(paths.map(loadDocument), author);
  const facts = { id: merged.meta.get("id"), sources: paths };
  return save(`Merged ${count(paths.length, "file")} into`, output, bytesOf(merged), { facts });
}

/** Closes a stream that a crash left, and mends an index, a BOM or line ends. */
export function recover(path: string, { output }: OutputFlag): Report {
  const bytes = readInput(path);
  const layout = naming(path, () => scanPfm(bytes));
  const damage = findDamage(layout);
  // A new checksum would hide the damage, so the original has to stay.
  if (damage && output === undefined) refuseDamaged(path, damage);
  if (damage) warn(`${path} is damaged. The copy takes its sections as they are, under a new checksum.`);
  const document = documentOf(layout);
  const facts = { sections: document.sections.map(({ name }) => name), damage: damage ?? null };
  return save(`Recovered ${count(facts.sections.length, "section")} into`, output ?? path, bytesOf(document), {
    facts,
  });
}

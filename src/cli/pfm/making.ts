import { buffer } from "node:stream/consumers";
import { UsageError } from "../../errors.ts";
import { createPfm } from "../../pfm/create.ts";
import { encryptPfm } from "../../pfm/encryption.ts";
import { mergePfm } from "../../pfm/merge.ts";
import { signPfm } from "../../pfm/signature.ts";
import { withLineFeeds } from "../../pfm/syntax.ts";
import { count } from "../../text/prose.ts";
import { documentIn, naming, readInput, scanFile } from "./input.ts";
import { bytesOf, checkRewrite, type OutputFlag, save } from "./output.ts";
import type { Report } from "./report.ts";
import { getSecrets, PASSWORD, SIGNING_KEY } from "./secret.ts";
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
  const wanted = [
    { kind: SIGNING_KEY, flag: flags.sign },
    { kind: PASSWORD, flag: flags.encrypt },
  ].filter(({ kind, flag }) => flag !== undefined || process.env[kind.variable]);
  const secrets = await getSecrets(wanted, true);
  const [key, password] = [secrets.get(SIGNING_KEY), secrets.get(PASSWORD)];
  const [signed, encrypted] = [key !== undefined, password !== undefined];
  const document = createPfm({ agent, model }, sections);
  const plain = bytesOf(key ? signPfm(document, key) : document);
  const bytes = password ? encryptPfm(plain, password) : plain;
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
  const files = paths.map(scanFile);
  const merged = mergePfm(files.map(documentIn), author);
  for (const file of files) checkRewrite(file, output);
  const facts = { id: merged.meta.get("id"), sources: paths };
  return save(`Merged ${count(paths.length, "file")} into`, output, bytesOf(merged), { facts });
}

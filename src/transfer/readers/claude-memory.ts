import { basename, dirname, join, posix, resolve } from "node:path";
import { claudeFolder } from "../../conversation/transcripts.ts";
import { listFolder, readOwnJson } from "../../disk/files.ts";
import { asText, type Json } from "../../json.ts";
import { withTildeExpanded } from "../../store/home.ts";
import { HOT_PAGE } from "../../store/layout.ts";
import { mainFolder } from "../../store/repository.ts";
import { linksOf } from "../../text/links.ts";
import { addDocument } from "../documents.ts";
import { bulletsOf } from "../entries.ts";
import { tagsFrom } from "../item.ts";
import type { Reader, Source } from "../source.ts";
import { hasKitMemories, readKitMemories } from "./memory-kit.ts";

/** At the top of the frontmatter, or below `metadata`. */
const TYPE = /^\s*type\s*:\s*["']?(user|feedback|project|reference)\b/im;
const LONGEST_NAME = 200;

/** Claude Code's built-in memory: MEMORY.md, which is mostly an index, and a file for each memory or topic. */
export const claudeMemory: Reader = {
  kind: "claude",
  recognises: (source) => source.has(HOT_PAGE) || /\/projects\/[^/]+\/memory$/.test(source.root.replaceAll("\\", "/")),
  usualPlace({ env, repository, root }) {
    const chosen = asText(readOwnJson<Json>(join(claudeFolder(env), "settings.json"))?.autoMemoryDirectory);
    if (chosen) return resolve(withTildeExpanded(chosen, env));
    // All worktrees share the main checkout's memory. A long name is cut, and ends in a hash.
    const full = join(
      claudeFolder(env),
      "projects",
      (repository ? mainFolder(repository) : root).replace(/[^a-zA-Z0-9]/g, "-"),
    );
    const [projects, name] = [dirname(full), basename(full)];
    const cut =
      name.length > LONGEST_NAME && listFolder(projects).find((one) => one.startsWith(name.slice(0, LONGEST_NAME)));
    return join(projects, cut || name, "memory");
  },
  read: (source) =>
    source.eachIn("", (file) => (file === HOT_PAGE ? readClaudeIndex(source, file) : readTopic(source, file))),
};

function readTopic(source: Source, file: string): void {
  addDocument(source, file, "article", file, ({ yaml }) => {
    const type = TYPE.exec(yaml ?? "")?.[1]?.toLowerCase();
    return type ? { kind: "memory", fields: { type } } : {};
  });
}

/** A line that points at a file repeats that file. Any other is a memory. */
function readClaudeIndex(source: Source, file: string): void {
  if (hasKitMemories(source.prose(file))) {
    readKitMemories(source, file);
    return;
  }
  let previous: { body: string } | undefined;
  for (const { text, heading, line, isCode } of bulletsOf(source.prose(file))) {
    const from = `${file}:${line}`;
    const [target] = /^(\*\*)?\[/.test(text) ? linksOf(text) : [];
    const [, date, statement = text] = /^\[(\d{4}-\d\d-\d\d)\]\s+([\s\S]+)/.exec(text) ?? [];
    if (target && [target, `${target}.md`].some((name) => source.has(posix.normalize(name)))) previous = undefined;
    else if (isCode && previous) previous.body += `\n${text}\n`;
    else {
      const fields = { type: "project", tags: /memory/i.test(heading) ? [] : tagsFrom(heading) };
      const item = { kind: "memory" as const, from, body: `${statement}\n`, fields, ...source.dated(date, from, file) };
      source.items.push(item);
      previous = item;
    }
  }
}

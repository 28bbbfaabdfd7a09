import { join } from "node:path";
import { nameOf } from "../../code/paths.ts";
import { linkStat } from "../../code/source.ts";
import { DaybookError } from "../../errors.ts";
import { matchesPath } from "../../rules/glob.ts";
import { markedLines } from "../../text/markdown.ts";
import { someOf, unique } from "../../text/prose.ts";

const FILE_ENDING =
  /[\w\])]\.(?:[mc]?[jt]sx?|vue|svelte|astro|py|go|rs|java|kt|rb|php|cs|sql|prisma|graphql|proto|json|ya?ml|toml|mdx?|s?css|html|sh|tf)$/;
/** They end as files do. */
const NOT_A_FILE =
  /^(?:(?:Next|Node|Vue|Nuxt|Auth|Express|Three|Chart|D3)\.js|(?:res|response|req|request|express|\w*Response|c|r)\.(?:json|html)|(?:history|router)\.go)$/;

function looksLikePath(root: string, text: string): boolean {
  if (/^\.?$|^[/~@…#$]|[<>"'=,:]/.test(text)) return false;
  const isFile = FILE_ENDING.test(text);
  if (!text.includes("/")) return isFile && !text.includes(" ") && !NOT_A_FILE.test(text);
  // `application/json`, `next/router` and `node src/app.js` begin with no folder of ours.
  const isInFolder = linkStat(join(root, text.split("/")[0] ?? "")) !== undefined;
  return text.includes(" ") ? isFile && isInFolder : isFile || isInFolder || text.endsWith("/");
}

/** The paths in a text's backticks and links, outside code blocks, without their line numbers. */
export function citedIn(root: string, text: string): string[] {
  const prose = [...markedLines(text)].flatMap(([line, isCode]) => (isCode ? [] : line)).join("\n");
  const cited = [...prose.matchAll(/`([^`\n]+)`|\]\(([^()\s]+)\)/g)].map(([, code, link]) =>
    (code ?? link?.replaceAll("%20", " ") ?? "").replace(/(?<=\.\w+)(?::[\w.:-]+|#.+)$/, "").replace(/^\.\//, ""),
  );
  return unique(cited).filter((path) => looksLikePath(root, path));
}

/** Whether a file is the one that a path names, is inside it, or fits it as a glob from the root. */
export function covers(path: string, file: string): boolean {
  const plain = path.replace(/\/$/, "");
  return file === plain || file.startsWith(`${plain}/`) || (/[*?{]/.test(path) && matchesPath(`/${path}`, file));
}

/** Those that name nothing. A bare file name may be in any folder. */
export function missingOf(root: string, files: string[], paths: string[]): string[] {
  const exists = (path: string): boolean =>
    linkStat(join(root, path)) !== undefined || files.some((file) => covers(path, file) || covers(path, nameOf(file)));
  return unique(paths).filter((path) => !exists(path));
}

export function refuseMissing(files: string[], missing: string[]): void {
  if (missing.length === 0) return;
  const named = missing.map((path) => {
    const alike = files.filter((file) => nameOf(file) === nameOf(path));
    return alike.length > 0 ? `${path} (is it ${someOf(alike, 2)}?)` : path;
  });
  throw new DaybookError(
    `these cited paths do not exist, so nothing was written: ${named.join(", ")}. Give each from the repository's root, or take the backticks off what is not a path.`,
  );
}

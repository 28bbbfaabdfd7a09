const MAX_ALTERNATIVES = 64;
const MAX_PATTERN = 500;

/** Star matching with no regular expression: the time is at most pattern times text, so no pattern can hang a hook. */
function matchesWith<Part>(
  pattern: ArrayLike<Part>,
  text: ArrayLike<Part>,
  star: Part,
  same: (a: Part, b: Part) => boolean,
): boolean {
  let [at, read, lastStar, resume] = [0, 0, -1, 0];
  while (read < text.length) {
    if (pattern[at] === star) [lastStar, resume] = [at++, read];
    else if (at < pattern.length && same(pattern[at] as Part, text[read] as Part)) [at, read] = [at + 1, read + 1];
    else if (lastStar >= 0) [at, read] = [lastStar + 1, ++resume];
    else return false;
  }
  while (pattern[at] === star) at++;
  return at === pattern.length;
}

/** `*` is any run of characters and `?` any one. */
export function matchesWildcards(pattern: string, text: string): boolean {
  return matchesWith(pattern.slice(0, MAX_PATTERN), text, "*", (wanted, found) => wanted === "?" || wanted === found);
}

function expandBraces(pattern: string): string[] {
  const done: string[] = [];
  const open = [pattern.slice(0, MAX_PATTERN)];
  for (let next = open.pop(); next !== undefined && done.length < MAX_ALTERNATIVES; next = open.pop()) {
    const group = /\{([^{}]*,[^{}]*)\}/.exec(next);
    if (!group) done.push(next);
    else for (const choice of (group[1] ?? "").split(",")) open.push(next.replace(group[0], () => choice));
  }
  return done;
}

/**
 * Whether a path, given from the repository's root, fits a glob. As in .gitignore, a pattern with no slash fits at any
 * depth, and a folder's pattern fits all that is in it. Case is ignored, as it is on Windows and macOS.
 */
export function matchesPath(glob: string, path: string): boolean {
  const plain = (text: string): string => text.normalize("NFC").toLowerCase().replaceAll("\\", "/");
  const names = plain(path).split("/").filter(Boolean);
  return expandBraces(plain(glob)).some((pattern) => {
    const parts = pattern.split("/").filter((part) => part && part !== ".");
    const anywhere = pattern.replace(/\/$/, "").includes("/") ? [] : ["**"];
    // `src/*` stops at one level; `src` and `src/` do not.
    const below = parts.at(-1)?.endsWith("*") ? [] : ["**"];
    return parts.length > 0 && matchesWith([...anywhere, ...parts, ...below], names, "**", matchesWildcards);
  });
}

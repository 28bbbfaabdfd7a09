const MAX_ALTERNATIVES = 64;
export const MAX_PATTERN = 500;
/** Thousands of times what a usual rule needs, and a fraction of a second. */
const MAX_STEPS = 10_000_000;
/** What each test still has once those before it were costly: many times a usual need. */
const LEAST_STEPS = 50_000;
/** What a comparison costs before its first step. */
export const SETUP_STEPS = 20;
const CLASS_OR_CHARACTER = /\[[!^]?[^/][^\]/]{0,40}\]|./gs;

class OutOfSteps extends Error {}
let stepsLeft = Number.POSITIVE_INFINITY;

/**
 * Gives a function that runs a test of patterns, and answers no if it takes too many steps. Steps, since a clock would
 * vary with the load. Its tests share an allowance, so that many costly rules take little longer than one.
 */
export function stepLimiter(): (test: () => boolean) => boolean {
  let allowance = 2 * MAX_STEPS;
  return (test) => {
    const given = Math.max(LEAST_STEPS, Math.min(MAX_STEPS, allowance));
    stepsLeft = given;
    try {
      return test();
    } catch (error) {
      if (error instanceof OutOfSteps) return false;
      throw error;
    } finally {
      allowance -= given - stepsLeft;
      stepsLeft = Number.POSITIVE_INFINITY;
    }
  };
}

export function spendSteps(steps: number): void {
  stepsLeft -= steps;
  if (stepsLeft < 0) throw new OutOfSteps();
}

/** Star matching with no regular expression, so the time is at most pattern times text. */
function matchesWith<Part>(
  pattern: ArrayLike<Part>,
  text: ArrayLike<Part>,
  star: Part,
  same: (a: Part, b: Part) => boolean,
): boolean {
  let [at, read, lastStar, resume] = [0, 0, -1, 0];
  spendSteps(SETUP_STEPS + pattern.length + text.length);
  while (read < text.length) {
    spendSteps(1);
    if (pattern[at] === star) {
      lastStar = at++;
      resume = read;
    } else if (at < pattern.length && same(pattern[at] as Part, text[read] as Part)) {
      at++;
      read++;
    } else if (lastStar >= 0) {
      at = lastStar + 1;
      read = ++resume;
    } else return false;
  }
  while (pattern[at] === star) at++;
  return at === pattern.length;
}

/** `*` is any run of characters and `?` any one. */
export function matchesWildcards(pattern: string, text: string): boolean {
  return matchesWith(pattern.slice(0, MAX_PATTERN), text, "*", (wanted, found) => wanted === "?" || wanted === found);
}

/** As wildcards, with `[ch]`, `[0-9]` and `[!a]`. Brackets also stand for themselves, as in the folder `[id]`. */
export function matchesName(pattern: string, name: string): boolean {
  if (matchesWildcards(pattern, name)) return true;
  const parts = pattern.includes("[") && pattern.slice(0, MAX_PATTERN).match(CLASS_OR_CHARACTER);
  return parts ? matchesWith(parts, name, "*", fitsCharacter) : false;
}

function fitsCharacter(wanted: string, found: string): boolean {
  if (wanted.length === 1) return wanted === "?" || wanted === found;
  const isNegated = wanted[1] === "!" || wanted[1] === "^";
  for (let at = isNegated ? 2 : 1; at < wanted.length - 1; at++) {
    const least = wanted.charAt(at);
    if (wanted[at + 1] === "-" && at + 3 < wanted.length) at += 2;
    if (least <= found && found <= wanted.charAt(at)) return !isNegated;
  }
  return isNegated;
}

/** A pattern whose brackets stand only for themselves. */
export const withPlainBrackets = (pattern: string): string => pattern.replaceAll("[", "[[]");

function expandBraces(pattern: string): string[] {
  const done: string[] = [];
  const open = [pattern];
  for (let next = open.pop(); next !== undefined && done.length < MAX_ALTERNATIVES; next = open.pop()) {
    spendSteps(next.length);
    const group = /\{([^{},]*,[^{}]*)\}/.exec(next);
    if (!group) done.push(next);
    else for (const choice of (group[1] ?? "").split(",")) open.push(next.replace(group[0], () => choice));
  }
  return done;
}

/** Case is ignored, as it is on Windows and macOS. */
const plain = (text: string): string => text.normalize("NFC").toLowerCase().replaceAll("\\", "/");

function fitsPath(glob: string, path: string, isOneLevel: (last: string) => boolean): boolean {
  spendSteps(SETUP_STEPS + glob.length + path.length);
  const names = plain(path).split("/").filter(Boolean);
  // Any other backslash is a Windows separator.
  const unescaped = glob.slice(0, MAX_PATTERN).replace(/\\\[([^\\]*)\\?\](?<=\\\])/g, "[[]$1]");
  return expandBraces(plain(unescaped)).some((pattern) => {
    const parts = pattern.split("/").filter((part) => part && part !== ".");
    const anywhere = pattern.replace(/\/$/, "").includes("/") ? [] : ["**"];
    const below = isOneLevel(parts.at(-1) ?? "") ? [] : ["**"];
    return parts.length > 0 && matchesWith([...anywhere, ...parts, ...below], names, "**", matchesName);
  });
}

/**
 * Whether a path, given from the repository's root, fits a glob. One with no slash fits at any depth, and a folder's
 * fits all that is in it, but `src/*` stops at one level.
 */
export const matchesPath = (glob: string, path: string): boolean => fitsPath(glob, path, (last) => last.endsWith("*"));

/** As in .gitignore: `src/*` takes in the folders that it fits, `!` exempts, and the last pattern that fits decides. */
export function coversPath(patterns: string[], path: string): boolean {
  const last = patterns.findLast((pattern) => fitsPath(pattern.replace(/^!/, ""), path, () => false));
  return last !== undefined && !last.startsWith("!");
}

/** Whether a pattern names something inside this folder. */
export const liesIn = (pattern: string, folder: string): boolean =>
  plain(pattern)
    .replace(/^\.?\//, "")
    .startsWith(`${plain(folder)}/`);

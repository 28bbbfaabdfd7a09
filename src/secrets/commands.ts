import { isBetweenStrings, isPlaceholder } from "./looks.ts";
import { type Detector, endOf, matchedRow, matchFrom } from "./secret.ts";
import { readValue, resumeAfter, type Value } from "./values.ts";

/** Short flags mean a password only after the right program: `-p` is elsewhere a port, and `-u` a user. */
const PASSWORD_FLAGS: [program: string, flag: RegExp][] = [
  ["curl", /\s(?:-[a-zA-Z]{0,4}u ?|-U ?|--(?:proxy-)?user[ =])/g],
  ["mysql(?:dump|admin|import)?|mariadb(?:-dump)?", /\s-p(?=\S)/g],
  ["sshpass", /^ {1,4}-p ?/g],
  ["login(?<=(?:docker|podman|registry|\\b(?:az|oc|cf)) login)|mongo(?:sh|dump|restore|export|import)?", /\s-p[ =]/g],
  ["redis-cli", /\s(?:-a|--pass) /g],
  ["sqlcmd|unzip|mosquitto_[ps]ub", /\s-P ?/g],
  ["ldap(?:search|add|modify)", /\s-w /g],
  ["openssl", /\s(?:-pass(?:in|out|word)? pass:|-k )/g],
  ["IDENTIFIED|identified", /^(?: with \w{1,40})? by (?=\\?["'])/gi],
];
// To the end of the command, through continued lines.
const ARGUMENTS = /(?:\\\r?\n|(?! [|&;])[^\n]){0,2000}/y;

let anyProgram: RegExp | undefined;

export const commandFlags: Detector = {
  clue: /\s-(?:[a-zA-Z]{0,4}u|[UpPawk]|-(?:user|pass|proxy-user))|IDENTIFIED|identified/,
  *find(text) {
    anyProgram ??= new RegExp(`(?:${PASSWORD_FLAGS.map(([program]) => `(${program})`).join("|")})(?= )`, "g");
    // Per program, so that repeating its name cannot make the same arguments be read again and again.
    const searchedTo = PASSWORD_FLAGS.map(() => 0);
    for (const program of text.matchAll(anyProgram)) {
      const index = matchedRow(program);
      const flag = PASSWORD_FLAGS[index]?.[1];
      const start = endOf(program);
      if (!flag || start < (searchedTo[index] ?? 0)) continue;
      const anchored = flag.source.startsWith("^");
      const rest = anchored ? text.slice(start, start + 64) : (matchFrom(ARGUMENTS, text, start)?.[0] ?? "");
      let read = start;
      for (const match of rest.matchAll(flag)) {
        if (start + match.index < read) continue;
        const value = readValue(text, start + endOf(match));
        const passwordStart = startOfPassword(value, program[0]);
        if (passwordStart !== undefined) yield { kind: "password", start: passwordStart, end: value.end };
        read = resumeAfter(value);
      }
      searchedTo[index] = Math.max(read, anchored ? start : start + rest.length);
    }
  },
};

function startOfPassword(value: Value, program: string): number | undefined {
  // curl takes user:password, and some services take a key as the user with no password.
  const user = program === "curl" ? /^(?:\$\{[^}]{0,80}\}|[^:])*:/.exec(value.text.slice(0, 200))?.[0] : "";
  if (user === undefined) return /^[\w-]{24,200}$/.test(value.text) ? value.start : undefined;
  const password = value.text.slice(user.length);
  if (isPlaceholder(password) || (value.quoted ? isBetweenStrings(value.text) : /^-|^\d+:\d+$/.test(password))) {
    return undefined;
  }
  return value.start + user.length;
}

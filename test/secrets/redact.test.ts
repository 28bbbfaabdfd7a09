import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { findSecrets, redact } from "../../src/secrets/index.ts";
import { armor, HARMLESS, MARKED, random, TOKENS } from "./samples.ts";

const unmarked = (marked) => marked.replace(/[«»]/g, "");
const withoutKinds = (text) => text.replace(/\[redacted:[a-z-]+\]/g, "[redacted]");

describe("tokens", () => {
  test.each(TOKENS)("%s is found wherever it stands", (kind, token) => {
    for (const place of ["@", "use @.", '"a\\n@\\n"', "a%3D@&b", "\x1b[32m@\x1b[0m", "API_KEY=@", "Bearer @"]) {
      const start = place.indexOf("@");
      expect(findSecrets(place.replace("@", token))).toEqual([{ kind, start, end: start + token.length }]);
    }
  });
});

test.each(MARKED)("only the value is replaced in %j", (marked) => {
  expect(withoutKinds(redact(unmarked(marked)))).toBe(marked.replace(/«.*?»/g, "[redacted]"));
});

test.each(HARMLESS)("%j is left alone", (text) => {
  expect(redact(text)).toBe(text);
});

describe("private keys", () => {
  const lines = [random(64), random(63), `${random(6)}==`];
  const whole = [armor("BEGIN"), ...lines, armor("END")];
  const pgp = "PGP PRIVATE KEY BLOCK";

  test.each([
    ["PEM", whole.join("\n")],
    ["CRLF", whole.join("\r\n")],
    ["in JSON", whole.join("\\n")],
    ["on one line", whole.join(" ")],
    ["in a diff", whole.join("\n+")],
    ["in a numbered listing", whole.join("\n    12\t")],
    ["in grep output", whole.join("\nkeys/id_rsa:")],
    ["in joined strings", whole.join('\\n" +\n  "')],
    ["encrypted", whole.toSpliced(1, 0, "Proc-Type: 4,ENCRYPTED", "DEK-Info: AES-128-CBC,00FF", "").join("\n")],
    ["PGP", [armor("BEGIN", pgp), "Version: 2", "", ...lines, "=AbCd", armor("END", pgp)].join("\n")],
    ["cut off", [armor("BEGIN", "OPENSSH PRIVATE KEY"), random(70), random(9)].join("\n")],
    ["without its first lines", whole.slice(1).join("\n")],
  ])("%s", (_, key) => {
    expect(redact(`See:\n${key}\nThat is the file.`)).toBe("See:\n[redacted:private-key]\nThat is the file.");
  });
});

test.each([
  ["a <private>b</private> c <PRIVATE>d\ne</Private > f", "a [private] c [private] f"],
  ['a <private why="b > c">d</private> e', "a [private] e"],
  ["a <private hidden>d</private> e", "a [private] e"],
  ["a <private>b <private>c</private> d</private> e", "a [private] e"],
  ["a <private>b <private>c</private> d", "a [private]"],
  ["a <private why=b>c", "a [private]"],
  ["a `<private>` b </private> c", "a `[private] c"],
  ["a<private>b", "a[private]"],
  ["password: <private>b</private>", "password: [private]"],
])("the private span of %j is dropped", (text, expected) => {
  expect(redact(text)).toBe(expected);
});

describe("on any mix of fragments", () => {
  const pieces = [...MARKED.map(unmarked), ...HARMLESS, ...TOKENS.map(([, token]) => token), "<private>", "</private>"];
  const fragment = fc.tuple(fc.constantFrom(...pieces), fc.nat(30), fc.constantFrom("", " ", "\n", '"', "=", "\\"));
  const mix = fc
    .array(fragment)
    .map((parts) => parts.map(([text, cut, glue]) => text.slice(cut % 2 ? 0 : cut) + glue).join(""));

  test("redacting settles, and leaves nothing to find", () => {
    fc.assert(
      fc.property(mix, (text) => {
        const once = redact(text);
        expect(once).not.toBe("[redacted:text]");
        expect([redact(once), findSecrets(once)]).toEqual([once, []]);
      }),
      { numRuns: 3000 },
    );
  });

  test("spans are in order, apart and inside the text", () => {
    fc.assert(
      fc.property(mix, (text) => {
        let previousEnd = 0;
        for (const { start, end } of findSecrets(text)) {
          expect(previousEnd <= start && start < end && end <= text.length).toBe(true);
          previousEnd = end;
        }
      }),
    );
  });
});

test.each(["sk-", "eyJ", "DB_PASSWORD=", "Cookie: sid=", "Bearer ", `${armor("BEGIN")}\n`])(
  "a value of megabytes after %j does not overflow the pattern engine",
  (opening) => {
    expect(redact(`${opening}${"a1".repeat(4e6)}${opening === "eyJ" ? ".eyJa" : ""}`).length).toBeLessThan(50);
  },
);

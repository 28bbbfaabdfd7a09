import fc from "fast-check";
import { expect, test } from "vitest";
import { scanTokens, terms, words } from "../../src/text/tokenize.ts";

test.each([
  ["The Quick fox.", "the quick fox"],
  ["getUserName HTTPServer MAX_RETRY_COUNT", "get user name http server max retry count"],
  ["src/auth/log-in.ts C:\\Temp", "src auth log in ts c temp"],
  ["URLs IPv6 sha256Sum S3 E2E", "urls ipv6 sha256 sum s3 e2e"],
  ["C++ and C# or a+b #12", "c++ and c# or a b 12"],
  ["Ana’s dog isn't 'here'", "ana dog isnt here"],
  ["Café CAFE\u0301 Straße Łódź İstanbul ÉCOLE", "cafe cafe strasse lodz istanbul ecole"],
  ["ΟΔΟΣ οδός Ёлка", "οδοσ οδοσ елка"],
  ["हिन्दी भाषा। كَتَبَ", "हिन्दी भाषा كتب"],
  ["東京都、猫。用Redis缓存", "東京 京都 猫 用 redis 缓存"],
  ["ﾃﾞｰﾀ ＡＰＩ，ok", "デー ータ api ok"],
  ["서울에서".normalize("NFD"), "서울 울에 에서"],
  ["ship🚀it \ud800 now—please", "ship it now please"],
])("words of %j", (text, expected) => expect(words(text).join(" ")).toBe(expected));

test("terms are stemmed and have no stop words", () => {
  expect(terms("Why were the failingTests rewritten?")).toEqual(["fail", "test", "rewrit"]);
});

test("a scan gives offsets, whole identifiers and single characters", () => {
  const seen = [];
  scanTokens("a userName 東京", (...token) => seen.push(token.join(":")));
  expect(seen.join(" ")).toBe(
    "a:0:word user:2:word name:6:word username:2:compound 東:11:character 東京:11:word 京:12:character",
  );
});

test("any string gives short tokens without spaces, at offsets inside it", () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.nat(0xffff).map((code) => String.fromCharCode(code)) }), (text) => {
      scanTokens(text, (token, offset) => {
        expect(token).toMatch(/^[^ \n]{1,64}$/);
        expect(offset).toBeLessThan(text.length);
      });
    }),
    { seed: 1, numRuns: 500 },
  );
});

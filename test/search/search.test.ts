import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { related } from "../../src/search/index.ts";
import { scratch } from "../support/scratch.ts";
import { doc, filler, hits, indexOf, keys, prefers, today, update } from "./support.ts";

describe("matching", () => {
  test.each([
    ["retry", "We kept RETRYING"],
    ["wrote", "writing it down"],
    ["cafe", "at the Café"],
    ["user name", "call getUserName()"],
    ["typescript", "We use TypeScript"],
    ["login.ts", "see src/auth/login.ts"],
    ["c++", "built in C++"],
    ["缓存", "我们用Redis做缓存层"],
    ["你的猫呢", "猫很可爱"],
    ["猫", "我的猫很可爱"],
    ["データベース", "本番のデータベースを移行した"],
    ["서울", "서울에서 만났다"],
    ["ОШИБКА", "это ошибка сети"],
    ["ภาษา", "ฉันเรียนภาษาไทย"],
    ["kuber", "runs on Kubernetes"],
    ["kuberentes", "runs on Kubernetes"],
    ["db", "the database is slow"],
    ["painter", "she was painting"],
    ["mentorship", "ask a mentor"],
    ["time zone", "set the timezone"],
    ["data base", "the database is slow"],
    ["constructor __proto__", "a constructor"],
  ])("%s finds %j", (query, text) => {
    expect(keys(indexOf(doc("yes", text), doc("no", "plain c 其他 words")), query)).toEqual(["yes"]);
  });

  test("keywords match", () => {
    expect(keys(indexOf(doc("a", "", { keywords: ["billing"] })), "billing")).toEqual(["a"]);
  });

  test("everyday words alone are no match for a query with telling words", () => {
    const folder = indexOf(
      doc("a", "We use pnpm, so follow post 42", { dates: [today] }),
      doc("b", "Kafka", { facets: ["retired"] }),
    );
    for (const query of ["which CDN do we use for video?", "postgres"]) expect(keys(folder, query)).toEqual([]);
    expect(keys(folder, "do we use Kafka?", { filter: { none: ["retired"] } })).toEqual([]);
    for (const query of ["what do we use?", "use pnpm for video", "follow-up", "ticket 42", "CDN use today"]) {
      expect(keys(folder, query)).toEqual(["a"]);
    }
  });

  test("any string is a query", () => {
    const folder = indexOf(doc("a", "alpha \ud800 beta", { dates: [today] }));
    for (const query of ["", "the of", "(.*[\\", "\udc00", "!$%"]) expect(keys(folder, query)).toEqual([]);
    for (const unit of ["x", "a-", "9", "猫", "\n", "May 8 ", "aB", "'", "./"]) {
      const query = `alpha ${unit.repeat(1_000_000 / unit.length)}`;
      expect(keys(folder, query)).toEqual(["a"]);
      expect(related([folder], query, { limit: 3, today }).length).toBeLessThan(2);
    }
    const piece = fc.constantFrom(
      "since ",
      "999 years ago",
      "0 days ago",
      "2099-12-31",
      "31 feb",
      "in may",
      "alpha",
      " ",
    );
    fc.assert(
      fc.property(fc.array(fc.oneof(piece, fc.string({ unit: "binary" }))), (pieces) => {
        for (const hit of hits(folder, pieces.join(""))) expect(hit.score).toBeGreaterThan(0);
      }),
      { seed: 2, numRuns: 300 },
    );
  });
});

describe("ranking", () => {
  const gap = filler(300);
  const dated = (text, day) => ({ text, dates: [day] });

  test.each([
    ["words in one passage", "red panda", `${gap} panda is red ${gap}`, `red ${gap} ${gap} panda`],
    ["the exact identifier", "getUserName", "then call getUserName", "get user name"],
    ["the exact path", "auth/login.ts", "other/x.js auth/login.ts", `login ${filler(8)} ts ${filler(8)} auth`],
    ["the word to its synonym", "database", "the database", "the db"],
    ["the word to its derivation", "painter", "the painter", "the painting"],
    ["the beginning of an unknown word", "docker buildkit", "docker build", "docker login"],
    ["the title", "kafka", { title: "Kafka", text: "queue" }, { title: "Queue", text: "kafka" }],
    ["the named day", "deploy on 8 May 2023", dated("deploy", "2023-05-08"), dated("deploy deploy", "2024-01-01")],
    ["a doc written soon after", "deploy on 2023-05-08", dated("deploy", "2023-05-10"), dated("deploy", "2024-01-01")],
    ["a date in the text", "deploy 2023-05-08", "deploy of 2023-05-08", "deploy of 2022-01-01"],
    ["a time, when asked when", "When did we migrate?", "migrated two years ago", "migrated tables"],
    ["importance in a tie", "cache", { text: "cache", prior: 1 }, "cache"],
    ["recency in a tie", "cache", dated("cache", today), dated("cache", "2020-01-01")],
    ["relevance to both", "cache key", "cache key", { text: "cache door", prior: 1, dates: [today] }],
  ])("prefers %s", (_name, query, better, worse) => expect(prefers(query, better, worse)).toBe(true));

  test("finds the passage at the end of a 1 MB doc, behind many short matches", () => {
    const text = `${filler(200_000)}\nThe walrus broke the build.\n${filler(100)}`;
    const others = Array.from({ length: 200 }, (_, at) => doc(`o${at}`, at % 2 ? "walrus" : "build"));
    const [hit] = hits(indexOf(doc("long", text), ...others), "walrus build");
    expect(hit.snippet).toMatch(/^The walrus broke the build\./);
    expect(hit.offset).toBe(text.indexOf("The walrus"));
  });

  test("a snippet is short, holds the match and starts at its offset", () => {
    const around = fc.array(fc.constantFrom("ab ", "Ünï. ", "\n", "猫", "😀", "x".repeat(90)), { size: "large" });
    fc.assert(
      fc.property(around, around, (before, after) => {
        const text = `${before.join("")} needle ${after.join("")}`;
        const [{ snippet, offset }] = hits(indexOf(doc("a", text)), "needle");
        expect(snippet).toContain("needle");
        expect(snippet.length).toBeLessThanOrEqual(240);
        expect(snippet.isWellFormed()).toBe(true);
        expect(text.slice(offset).replace(/\s+/g, " ").trim().startsWith(snippet)).toBe(true);
      }),
      { seed: 3, numRuns: 60 },
    );
  });

  test("several indexes are one collection, and the earlier wins a tie", () => {
    const [one, two] = [indexOf(doc("a", "twin", { data: { n: 1 } })), indexOf(doc("b", "twin"))];
    const missing = join(scratch(), "none");
    expect(hits([missing, one, two], "twin")).toMatchObject([{ source: 1, data: { n: 1 } }, { source: 2 }]);
    expect(keys([two, one], "twin")).toEqual(["b", "a"]);
  });
});

describe("filters and listings", () => {
  const store = () =>
    indexOf(
      doc("rule", "note", { facets: ["type:rule", "tag:x"], dates: ["2024-01-31", "2024-05-14"] }),
      doc("lesson", "note", { facets: ["type:lesson", "tag:x"], dates: ["2024-03-10"] }),
      doc("old", "note", { facets: ["type:lesson"], dates: ["2023-03-02"] }),
      doc("undated", "note due 2024-03-10"),
    );

  test.each([
    [{ all: [["type:rule", "type:lesson"], ["tag:x"]] }, "lesson rule"],
    [{ all: [["unknown"]] }, ""],
    [{ none: ["tag:x"] }, "old undated"],
    [{ since: "2024-03-10" }, "lesson rule"],
    [{ until: "2024-01-31" }, "old rule"],
    [{ since: "2024-02-01", until: "2024-05-13" }, "lesson"],
  ])("%j keeps %j", (filter, expected) => expect(keys(store(), "note", { filter }).sort().join(" ")).toBe(expected));

  test("a filter applies before the limit", () => {
    const many = Array.from({ length: 300 }, (_, at) => doc(`o${at}`, "note note"));
    const folder = indexOf(...many, doc("weak", `${filler(50)} note`, { facets: ["f"] }));
    expect(keys(folder, "note", { limit: 1, filter: { all: [["f"]] } })).toEqual(["weak"]);
    expect(keys(folder, "note", { limit: 250 })).toHaveLength(250);
  });

  test("without words, a date or a filter lists the newest", () => {
    const folder = store();
    expect(keys(folder, "what about yesterday?")).toEqual(["rule"]);
    expect(keys(folder, "in March")).toEqual(["lesson", "old"]);
    expect(keys(folder, "2024-03-10")).toEqual(["lesson", "undated"]);
    expect(keys(folder, "", { filter: { all: [["type:lesson"]] } })).toEqual(["lesson", "old"]);
    expect(keys(folder, "", { filter: { none: ["tag:x"] } })).toEqual([]);
  });

  test("a question about a day lists it even when its words match nothing", () => {
    expect(keys(store(), "what happened yesterday?")).toEqual(["rule"]);
  });
});

test.each([
  ["timezone", "Mind the time zone."],
  ["1000", "At most 1,000 keys."],
  ["vm", "The VMs are small."],
  ["cpus", "One CPU is idle."],
  ["optimization", "Optimisation is off."],
  ["analysed", "We analyze it."],
  ["color", "The colours clash."],
  ["wtachdog", "Feed the watchdog."],
])("%s finds its other spelling", (query, text) => {
  expect(prefers(query, text, "A zone of time, with 000 and 1.")).toBe(true);
});

test("a filter holds for docs that lie together and for docs that are scattered", () => {
  const facetsOf = (at) => [...(at >= 30 && at < 330 ? ["run"] : []), ...(at % 3 === 0 ? ["third"] : [])];
  const docs = Array.from({ length: 400 }, (_, at) => doc(`d${at}`, "kafka", { facets: facetsOf(at) }));
  const folder = indexOf(...docs);
  update(folder, [], ["d100"]);
  for (const [wanted, unwanted] of [
    ["run", "third"],
    ["third", "run"],
  ]) {
    const expected = docs.filter(({ key, facets }) => key !== "d100" && facets.join() === wanted).map(({ key }) => key);
    const filter = { all: [[wanted]], none: [unwanted] };
    expect(keys(folder, "kafka", { limit: 400, filter }).sort()).toEqual(expected.sort());
  }
});

import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { related } from "../../src/search/index.ts";
import { doc, filler, indexOf, today } from "./support.ts";

const offered = (folder, prompt, rest = {}) =>
  related([folder], prompt, { limit: 3, today, ...rest }).map((hit) => hit.key);

describe("with one note", () => {
  const store = () =>
    indexOf(
      doc(
        "kafka",
        "Always commit offsets after the write, or a rebalance in drainQueue loses messages. Run the tests.",
        {
          title: "Kafka consumers commit late",
          facets: ["type:lesson"],
        },
      ),
    );
  const code = Array.from({ length: 200 }, (_, at) => `  const value${at} = await write(messages[${at}]);`).join("\n");

  test.each([
    "why does the kafka consumer skip things?",
    `the kafka consumer loses data:\n${code}`,
    `look at this\n\`\`\`\n${code}\nError: rebalance while committing Kafka offsets\n${code}\n\`\`\``,
  ])("offers it (%#)", (prompt) => expect(offered(store(), prompt)).toEqual(["kafka"]));

  test.each(["", "ok thanks", "always write it late", "rename this variable", `tidy this up\n${code}\n  // offsets`])(
    "stays quiet (%#)",
    (prompt) => expect(offered(store(), prompt)).toEqual([]),
  );

  test("obeys the filter", () => {
    expect(offered(store(), "kafka consumer", { filter: { none: ["type:lesson"] } })).toEqual([]);
  });
});

test("words scattered over a long doc are no evidence", () => {
  const words = ["kafka", "rebalance", "offsets", "partition"];
  const folder = indexOf(
    doc("apart", words.join(` ${filler(150)} `)),
    doc("close", `${filler(450)} ${words.join(" ")}`),
  );
  expect(offered(folder, words.join(" "))).toEqual(["close"]);
});

test.each([
  ["opens with the words", `kafka rebalance ${filler(12)}`, `${filler(12)} kafka rebalance`],
  ["repeats a word", `kafka rebalance ${filler(11)} kafka`, `kafka rebalance ${filler(12)}`],
])("a note that %s has more evidence", (_, better, worse) => {
  const hits = related([indexOf(doc("better", better), doc("worse", worse))], "kafka rebalance", { limit: 3, today });
  const score = (key) => hits.find((hit) => hit.key === key).score;
  expect(score("better")).toBeGreaterThan(score("worse"));
});

test("a prompt that could be typed in any project needs more evidence", () => {
  const folder = indexOf(doc("logs", "Tuples are slow to log."), doc("queue", "Kafka is slow to start."));
  expect(offered(folder, "explain tuples")).toEqual([]);
  expect(offered(folder, "explain kafka")).toEqual(["queue"]);
});

test("works in Chinese", () => {
  const folder = indexOf(doc("cache", "我们的缓存过期时间是十分钟", { title: "缓存策略" }));
  expect(offered(folder, "缓存为什么不过期")).toEqual(["cache"]);
  expect(offered(folder, "我们的按钮是什么颜色")).toEqual([]);
});

describe.each([".", "data-platform"])("on the model-labelled tuning set in %s", (set) => {
  const read = (name) =>
    JSON.parse(readFileSync(new URL(`../fixtures/recall/${set}/${name}.json`, import.meta.url), "utf8"));
  const notes = read("notes").map(({ id, title = "", text, tags }) => doc(id, text, { title, keywords: tags }));
  const prompts = read("prompts-tune");
  const unrelated = prompts.filter((each) => each.notes.length === 0);
  const share = (flags) => flags.filter(Boolean).length / flags.length;

  test.each([1, 5, 30, notes.length])("with %i notes", (size) => {
    const whole = size === notes.length ? indexOf(...notes) : undefined;
    const [found, noisy] = [[], []];
    for (const [at, { prompt, notes: wanted }] of prompts.filter((each) => each.notes.length > 0).entries()) {
      const others = notes.filter(({ key }) => key !== wanted[0]);
      const sample = Array.from({ length: size - 1 }, (_, step) => others[(at * 31 + step * 11) % others.length]);
      const folder =
        whole ??
        indexOf(
          notes.find(({ key }) => key === wanted[0]),
          ...sample,
        );
      found.push(offered(folder, prompt).some((key) => wanted.includes(key)));
      noisy.push(offered(folder, unrelated[at % unrelated.length].prompt).length > 0);
    }
    expect(share(found)).toBeGreaterThanOrEqual(0.8);
    expect(share(noisy)).toBeLessThanOrEqual(0.05);
  });
});

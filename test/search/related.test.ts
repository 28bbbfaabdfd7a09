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

describe("a word that is spelt another way", () => {
  const store = () =>
    indexOf(
      doc("watchdog", "Watchdog resets come from the radio thread."),
      doc("assistant", "Home Assistant needs a quirk."),
      doc("littlefs", "LittleFS was too slow to mount."),
      doc("zoneinfo", "The zoneinfo files are stale."),
      doc("wsl", "WSL hides the probe."),
      doc("crds", "CRDs are never upgraded."),
      doc("gpu", "GPU quota is nil."),
      doc("subscription", "Subscriptions renew at midnight."),
      doc("keys", "Listing stops at 1,000 keys."),
      doc("postal", "Postal codes keep their zeros."),
      doc("apart", "The assistant works from home."),
    );

  test.each([
    ["look at the wathcdog", "watchdog"],
    ["look at the wtachdog", "watchdog"],
    ["look at the watchdpg", "watchdog"],
    ["look at the watchog", "watchdog"],
    ["when does a subscripton renew", "subscription"],
    ["look at homeassistant", "assistant"],
    ["try little fs", "littlefs"],
    ["are the zone info files right", "zoneinfo"],
    ["I am on wsl2 now", "wsl"],
    ["change the CRD", "crds"],
    ["we need more GPUs", "gpu"],
    ["I only get 1000 back", "keys"],
  ])("%s", (prompt, key) => expect(offered(store(), prompt)).toEqual([key]));

  test.each(["look at the portal", "look at the watchdmg", "look at assistanthome"])("but not in: %s", (prompt) =>
    expect(offered(store(), prompt)).toEqual([]),
  );
});

describe("one shared word", () => {
  const others = Array.from({ length: 200 }, (_, at) => doc(`other${at}`, filler(10)));
  const said = (word) => `We looked at it again last week and saw that ${word} was not worth it.`;

  test("is enough if it is a name, and not if it is a common word", () => {
    const folder = indexOf(...others, doc("name", said("Dagster")), doc("word", said("marketing")));
    expect(offered(folder, "would dagster be better")).toEqual(["name"]);
    expect(offered(folder, "would marketing be better")).toEqual([]);
  });

  test("is not enough if many notes have the name", () => {
    const folder = indexOf(...others, ...[1, 2, 3, 4, 5, 6].map((at) => doc(`name${at}`, said("Dagster"))));
    expect(offered(folder, "would dagster be better")).toEqual([]);
  });

  test("is not enough if the prompt is mostly about what no note has", () => {
    const folder = indexOf(...others, doc("name", said("Dagster")));
    expect(offered(folder, "paint a dagster poster in purple with a golden border")).toEqual([]);
  });

  test("is not enough in another language, where every word is rare", () => {
    const folder = indexOf(doc("preise", "Preise immer in Cent speichern, keine Gleitkommazahlen."));
    expect(offered(folder, "immer noch kaputt")).toEqual([]);
    expect(offered(folder, "Preise als Gleitkommazahlen speichern?")).toEqual(["preise"]);
  });
});

test("works in Chinese", () => {
  const folder = indexOf(doc("cache", "我们的缓存过期时间是十分钟", { title: "缓存策略" }));
  expect(offered(folder, "缓存为什么不过期")).toEqual(["cache"]);
  expect(offered(folder, "我们的按钮是什么颜色")).toEqual([]);
});

describe.each([".", "data-platform", "firmware"])("on the model-labelled tuning set in %s", (set) => {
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

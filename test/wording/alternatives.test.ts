import { expect, test } from "vitest";
import { newAlternatives, turnedDownIn } from "../../src/wording/alternatives.ts";

test.each([
  ["Auth uses sessions instead of API keys", ["API keys"]],
  ["Search uses Meilisearch, not Postgres full-text search.", ["Postgres full-text search"]],
  ["Queues use Postgres rather than Redis or Kafka, to keep one server", ["Redis", "Kafka"]],
  ["We use Vite instead of Next.js for the site", ["Next.js"]],
  ["Use Postgres, not Redis because it is there. Backups matter", ["Redis"]],
  ["Use Temporal, not `moment`", ["moment"]],
  ["Releases go out on Tuesday, not Friday", []],
  ["Totals are added on the server, not in the browser", []],
])("%j turns down %j", (decision, names) => {
  expect(turnedDownIn(decision)).toEqual(names);
});

test("a bare name adds nothing to the same name with a reason, but a reason adds to a name", () => {
  expect(newAlternatives(["redis", "Kafka: heavy"], ["Redis: one more server", "Kafka"])).toEqual(["Kafka: heavy"]);
});

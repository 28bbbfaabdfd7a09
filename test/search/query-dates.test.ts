import { expect, test } from "vitest";
import { readDates } from "../../src/search/query-dates.ts";
import { today } from "./support.ts";

test.each([
  ["2023-05-08", "2023-05-08"],
  ["2023-05-08T10:00:00Z", "2023-05-08"],
  ["2023年5月8日", "2023-05-08"],
  ["8 May 2023", "2023-05-08"],
  ["8th of May, 2023", "2023-05-08"],
  ["May 8, 2023", "2023-05-08"],
  ["25.12.2023", "2023-12-25"],
  ["Jan 3", "2024-01-03"],
  ["2024-02", "2024-02-01", "2024-02-29"],
  ["Sept 2023", "2023-09-01", "2023-09-30"],
  ["in March", "2024-03-01", "2024-03-31"],
  ["in 2022", "2022-01-01", "2022-12-31"],
  ["since November", "2023-11-01", today],
  ["today", today],
  ["Yesterday's", "2024-05-14"],
  ["last Friday", "2024-05-10"],
  ["3 days ago", "2024-05-12"],
  ["two weeks ago", "2024-04-28", "2024-05-04"],
  ["last week", "2024-05-06", "2024-05-12"],
  ["last weekend", "2024-05-11", "2024-05-12"],
  ["last month", "2024-04-01", "2024-04-30"],
  ["past 10 days", "2024-05-05", today],
])("reads %s", (phrase, since, until = since) => {
  const { periods, rest } = readDates(`deploy ${phrase} notes`, today);
  expect(periods[0]).toEqual({ since, until });
  expect(rest.replace(/ +/g, " ")).toBe("deploy notes");
});

test.each([
  "it may fail",
  "this may fail",
  "step 2 may fail",
  "port 2000",
  "2023-13-45",
  "version 1.2.3",
  "in marketing",
])("%j names no date", (query) => expect(readDates(query, today)).toEqual({ periods: [], rest: query }));

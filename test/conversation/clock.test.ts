import { basename } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { filesUnder, read, World } from "../support/world.ts";

afterEach(() => {
  vi.unstubAllEnvs();
  vi.useRealTimers();
});

/** Each part of the archive as its day and its prompts. */
const parts = (world) =>
  filesUnder(world.path("sessions"))
    .sort()
    .map((path) => [basename(path).slice(0, 10), ...read(path).match(/(?<=^User: ).*/gm)].join(" "));

function sayAt(world, moments) {
  const talk = world.conversation();
  for (const [at, moment] of moments.entries()) {
    world.time = new Date(moment);
    talk.say(`p${at}`);
  }
  talk.end();
}

test.each([
  ["Pacific/Kiritimati", "2026-03-02T10:00Z"],
  ["Pacific/Pago_Pago", "2026-03-03T11:00Z"],
  ["Asia/Kathmandu", "2026-03-02T18:15Z"],
])("in %s the day turns at local midnight, and the small hours are logged with the evening", async (zone, midnight) => {
  vi.stubEnv("TZ", zone);
  const world = new World({ git: false });
  sayAt(world, [Date.parse(midnight) - 1000, midnight]);
  expect(parts(world)).toEqual(["2026-03-02 p0", "2026-03-03 p1"]);
  expect(read((await world.remember("The move was yesterday")).path)).toMatch(/seen: \[2026-03-03\].*2026-03-02/s);
  expect((await world.run("log", { summary: "Late." })).id).toBe("2026-03-02");
});

test("an hour that comes twice, just before midnight, stays in its day", () => {
  vi.stubEnv("TZ", "America/Santiago");
  const world = new World({ git: false });
  sayAt(world, ["2026-04-05T02:30Z", "2026-04-05T03:30Z", "2026-04-05T04:00Z"]);
  expect(parts(world)).toEqual(["2026-04-04 p0 p1", "2026-04-05 p2"]);
});

test("DAYBOOK_TODAY holds late in the evening, across a change to summer time", () => {
  vi.stubEnv("TZ", "Europe/Berlin");
  const world = new World({ git: false });
  world.time = new Date("2026-03-02T23:30");
  world.env.DAYBOOK_TODAY = "2026-07-01";
  expect(world.store.today()).toBe("2026-07-01");
});

test("after a clock that was a year ahead is put right, turns get their own day", () => {
  const world = new World({ git: false });
  sayAt(world, ["2027-03-02T12:00", "2026-03-02T12:00", "2026-03-01T23:59"]);
  expect(parts(world)).toEqual(["2026-03-02 p1 p2", "2027-03-02 p0"]);
});

test("a state saved under a wrong clock does not hide later ones", async () => {
  const world = new World({ git: false });
  await world.on("2027-03-02").conversation().run("save", { objective: "Quince", next: "Go" });
  await world.on("2026-03-03").conversation().run("save", { objective: "Medlar", next: "Go" });
  expect(world.conversation().brief()).toContain("Objective: Medlar");
});

test("a clock set back after capture was off neither drops new turns nor lets the old ones in", async () => {
  const world = new World({ git: false });
  const talk = world.conversation();
  const turn = async (capture, hour, prompt) => {
    vi.setSystemTime(world.on("2026-03-02", hour).time);
    await world.run("config", { name: "capture", value: capture });
    talk.say(prompt);
  };
  await turn("false", 12, "quince");
  await turn("true", 11, "medlar");
  talk.end();
  expect(parts(world)).toEqual(["2026-03-02 medlar"]);
});

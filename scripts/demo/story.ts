import { spawnSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { freshEnvironment } from "../host/claude.ts";
import { calls, runs, uses } from "../host/steps.ts";
import { found, Scene } from "./stage.ts";

const BRIEF = /<daybook>\n(Daybook is this project.*?)\n<\/daybook>/s;
const RULE_ID = "never-mock-the-database-in-tests";

const feedback = (text: string, more: object = {}): ReturnType<typeof calls> =>
  calls("remember", { text, type: "feedback", ...more });

export async function playStory(home: string): Promise<void> {
  const cwd = join(home, "shop");
  mkdirSync(cwd);
  spawnSync("git", ["init", "-q", "-b", "main"], { cwd, env: freshEnvironment(home) });
  const writes = (file: string): ReturnType<typeof uses> =>
    uses("Write", { file_path: join(cwd, file), content: "export {};\n" });

  await Scene.play(home, cwd, "2026-03-02", "work, a blocked /compact, and the save", async (scene) => {
    await scene.say("Add refunds. Keep amounts in cents.", writes("refund.ts"), {
      text: "Whole orders can be refunded.",
    });
    const reasons = { why: "a mocked test hid a broken migration", tags: ["testing"] };
    await scene.say("No, never mock the database in tests.", feedback("Never mock the database in tests", reasons), {
      text: "Understood.",
    });
    scene.daybook(found(JSON.stringify((await scene.say("/compact")).rows), /Not saved yet.*?without saving\./));
    const state = {
      objective: "Let support refund orders",
      next: "Cap partial refunds",
      decisions: ["Amounts are integer cents"],
    };
    await scene.say("/save", calls("save", state), { text: "Saved. Next: cap partial refunds." });
    await scene.say("/compact");
    const { sent } = await scene.say("Where were we?", { text: "At capping partial refunds." });
    scene.daybook(
      `(what the model was told after the compaction)\n${found(found(sent, BRIEF), /## This conversation.*?(?=\n## )/s)}`,
    );
  });

  await Scene.play(home, cwd, "2026-03-03", "the same correction, in other words", async (scene) => {
    await scene.say("You mocked the database again.", feedback("Do not mock the database in tests"), {
      text: "It uses the real one now.",
    });
  });

  await Scene.play(home, cwd, "2026-03-04", "a third time, /close-day, and a promotion", async (scene) => {
    await scene.say(
      "Cap partial refunds, and no database mocks.",
      writes("cap.ts"),
      feedback("Don't mock the database in tests."),
      { text: "Capped." },
    );
    const log = {
      ...{ date: "2026-03-04", summary: "Partial refunds are capped at what was paid.", topics: ["refunds"] },
      ...{ made: ["The cap, in cap.ts"], decisions: ["Amounts are integer cents"], threads: ["Is shipping refunded?"] },
      ...{ objective: "Let support refund orders", next: "Ask finance whether shipping is refunded" },
    };
    await scene.say("/close-day", runs("log", log), runs("audit"), {
      text: "This came up on three days. Make it a rule?",
    });
    await scene.say("Yes.", calls("promote", { ids: [RULE_ID], as: "rule" }), { text: "It is a rule now." });
  });

  await Scene.play(home, cwd, "2026-03-05", "the next morning", async (scene) => {
    const brief = found((await scene.say("Morning.")).sent, BRIEF);
    found(brief, /## Rules\n- Never mock/);
    scene.daybook(`(the brief that the model was sent)\n${brief}`);
  });
}

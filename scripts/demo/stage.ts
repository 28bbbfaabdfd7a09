import { asObject, asObjects, asText } from "../../src/json.ts";
import { Claude, type Turn } from "../host/claude.ts";
import type { Script } from "../host/scripted-model.ts";
import { USER_SAYS_YES } from "../host/steps.ts";

function show(speaker: string, text: string): void {
  console.log(`  ${speaker.padEnd(8)} ${text.trim().replaceAll("\n", `\n${" ".repeat(11)}`)}`);
}

/** What a turn's output holds, or an error: the demo prints nothing that did not happen. */
export function found(text: string, pattern: RegExp): string {
  const match = pattern.exec(text);
  if (!match) throw new Error(`Expected ${pattern} in:\n${text.slice(0, 2000)}`);
  return match[1] ?? match[0];
}

/** A conversation on a pretended day, printed as it goes. */
export class Scene {
  private readonly claude: Claude;
  private readonly home: string;

  private constructor(claude: Claude, home: string) {
    this.claude = claude;
    this.home = home;
  }

  static async play(
    home: string,
    cwd: string,
    day: string,
    title: string,
    act: (scene: Scene) => Promise<void>,
  ): Promise<void> {
    console.log(`\n${day}: ${title}`);
    const claude = await Claude.start({ home, cwd, env: { DAYBOOK_TODAY: day }, args: USER_SAYS_YES });
    try {
      await act(new Scene(claude, home));
    } finally {
      await claude.end();
    }
  }

  async say(prompt: string, ...steps: Script[]): Promise<Turn> {
    show("user", prompt);
    const turn = await this.claude.say(prompt, ...steps);
    const ours = new Map<string, string>();
    for (const block of turn.rows.flatMap((row) => asObjects(asObject(row.message).content))) {
      const tool = /daybook_memory__(\w+)/.exec(asText(block.name))?.[1];
      if (tool) ours.set(asText(block.id), asText(asObject(block.input).verb) || tool);
      const verb = ours.get(asText(block.tool_use_id));
      if (!verb) continue;
      const result = asText(block.content) || asText(asObjects(block.content)[0]?.text);
      if (block.is_error) throw new Error(result);
      this.daybook(`${verb}: ${result.replace(/,"path":"[^"]*"/g, "")}`);
    }
    if (steps.length > 0) show("claude", turn.result);
    return turn;
  }

  daybook(text: string): void {
    show("daybook", text.replaceAll(this.home, "~"));
  }
}

// Search and the prompt hook as the store grows. Arguments are numbers of notes.
import { CLI, heading, hookScript, Machine } from "./machine.ts";
import { fillShelf, promptsOf } from "./samples.ts";

const prompts = promptsOf("tune").filter(({ notes }) => notes.length > 0);
const sizes = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [1000, 10_000, 100_000];

for (const size of sizes) {
  const machine = new Machine();
  fillShelf(machine.store, size);
  const first = machine.weigh({ args: [CLI, "search", "warm"] });
  const rounds = size > 20_000 ? 7 : 21;
  const promptOf = (round: number): string => prompts[round % prompts.length]?.prompt ?? "";
  const event = (round: number): string =>
    JSON.stringify({ session_id: `talk-${round}`, cwd: machine.root, prompt: promptOf(round) });
  console.log(heading(`${size.toLocaleString("en")} notes`));
  console.log(
    machine.compare(
      "cold `daybook search`",
      rounds,
      (round) => ({ args: [CLI, "search", promptOf(round), "--json"] }),
      ({ stdout }) => stdout.includes('"snippet"'),
    ),
  );
  console.log(
    machine.compare("UserPromptSubmit", rounds, (round) => ({
      args: [hookScript("user-prompt-submit")],
      input: event(round),
    })),
  );
  console.log(
    machine.compare("`daybook remember`", 5, (round) => ({
      args: [CLI, "remember", promptOf(round), "--type", "project"],
    })),
  );
  console.log(`| first index | | ${(first.ms / 1000).toFixed(1)} s | ${first.megabytes} MB |`);
  machine.remove();
}

import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { VERBS } from "../../src/verbs/index.ts";
import { World, write } from "../support/world.ts";

/** zsh completes only in a terminal, so this types into one, with `compadd` made to print what it is offered. */
const ZSH = `zmodload zsh/zpty; zpty shell zsh -fi
zpty -w shell "source $1; compadd() { local -a got; builtin compadd -O got \\"\\$@\\"; print -l -- \\$got >> $1.out }; finish() { exit }; comppostfuncs=(finish)"
: > $1.out; zpty -w -n shell "$2"$'\\t'; zpty -r shell > /dev/null; cat $1.out`;

const BASH = `source "$1"; read -ra COMP_WORDS <<< "$2"; [[ $2 == *" " ]] && COMP_WORDS+=("")
COMP_CWORD=$((\${#COMP_WORDS[@]} - 1)); _daybook; printf '%s\\n' "\${COMPREPLY[@]}"`;

const ASKING = {
  bash: ["-c", BASH, "bash"],
  zsh: ["-fc", ZSH, "zsh"],
  fish: ["-Nc", "source $argv[1]; complete -C $argv[2]"],
};

describe.each(Object.keys(ASKING))("%s", (shell) => {
  test.skipIf(spawnSync(shell, ["--version"]).error)(
    "completes verbs, parts, flags and values, and defines daybook",
    () => {
      const world = new World({ git: false });
      const script = write(join(world.home, "script"), world.cli(["completions", shell]).stdout);
      const run = (args) =>
        spawnSync(shell, args, { cwd: world.root, env: world.env, encoding: "utf8", timeout: 20_000 }).stdout;
      const offered = (line) => [...new Set(run([...ASKING[shell], script, line]).match(/^\S+/gm))].sort();
      expect(offered("daybook ")).toEqual(expect.arrayContaining(VERBS.map(({ name }) => name.split(" ")[0])));
      expect(offered("daybook audit-c")).toEqual(["audit-config"]);
      expect(offered("daybook rule ")).toEqual(["add", "export", "starters"]);
      expect(offered("daybook --json rule add x --de")).toEqual(["--deny"]);
      expect(offered("daybook promote x --as ")).toEqual(["article", "decision", "memory", "rule"]);
      expect(offered("daybook list ")).toEqual(["conversations", "notes", "projects"]);
      expect(offered("daybook pfm rec")).toEqual(["recover"]);
      expect(run(["-c", `source ${script}; daybook where`])).toContain(".daybook/user");
    },
  );
});

import { expect, test } from "vitest";
import { coversPath, matchesPath, spendSteps, stepLimiter } from "../../src/rules/glob.ts";
import { matcherFor } from "../../src/rules/match.ts";
import { commandsOf } from "../../src/rules/shell.ts";

const stops = (commands, line) =>
  matcherFor({ commands: commandsOf(line) }).breaks({ commands: [commands].flat(), paths: [], keywords: [] });

test.each([
  ["sudo", ["sudo apt install jq", "sudo -i", "CI=1 /usr/bin/sudo ls"], ["echo sudo", "apt install sudo"]],
  ["sudo *", ["sudo ls"], ["ls"]],
  ["sudo -i", ["sudo -i"], ["sudo sed -i s/a/b/ c"]],
  ["npx", ["npx cowsay", "uv run npx cowsay"], ["cowsay"]],
  ["env", ["env", "env | sort"], ["ls env"]],
  ["sudo rm", ["sudo rm a", "sudo -u www rm a"], ["rm a", "sudo ls; rm a"]],
  ["npx jest", ["npx -y jest@29"], ["jest"]],
  [
    "NODE_ENV=production npm start",
    ["env A=1 NODE_ENV=production npm start"],
    ["npm start", "NODE_ENV=test npm start"],
  ],
  ["HUSKY=0", ["HUSKY=0 git commit"], ["git commit", "echo HUSKY=0"]],
  ["curl * | sh", ["curl -s a | sh", "curl a | tee b |\n sudo sh"], ["curl a", "curl a || sh b", "curl a; ls | sh"]],
  ["git add . && git commit", ["git add . ; ls; git commit -m x"], ["git add .", "git commit"]],
  ["echo * > .env", ["echo A=1 >> .env"], ["echo hello", "echo a > b"]],
  ["psql < *.sql", ["psql shop < dump.sql"], ["psql shop"]],
  ["*DROP TABLE users;*", ['psql -c "drop table users;"'], ['psql -c "select 1;"']],
  [
    "prisma db push",
    ["pnpm", "pnpm exec", "pnpm --filter api exec", "yarn", "npm exec --", "bun x"].map((to) => `${to} prisma db push`),
    ["pnpm add prisma", "pnpm exec prisma db pull"],
  ],
  ["prisma db push", ["npx prisma@latest db push"], ["npx prismatic db push"]],
  ["alembic downgrade", ["uv run --with x alembic downgrade -1", "poetry run alembic downgrade"], ["uv add alembic"]],
  [
    "pip install",
    ["python3.12 -m pip install x", "uv run python -m pip install"],
    ["uv pip install", "python a.py -m pip install"],
  ],
  ["pnpm", ["pnpm exec jest"], ["command -v pnpm"]],
  ["rm", ["xargs -I {} rm {}"], ["pnpm rm lodash"]],
  [["pytest", "!uv run"], ["pytest -q", "uv run ruff && pytest"], ["uv run pytest"]],
  [["pip install", "!uv run"], ["python -m pip install x"], ["uv run pip install x"]],
  [
    ["python", "pytest *"],
    ["python a.py", "sudo pytest -q"],
    ["uv run python a.py", "poetry run pytest -q"],
  ],
])("the command pattern %j", (pattern, stopped, passed) => {
  expect([...stopped, ...passed].filter((line) => stops(pattern, line))).toEqual(stopped);
});

test.each([
  [["db/migrations/*"], ["db/migrations/a.sql", "db/migrations/001/up.sql"], ["db/seed.sql"]],
  [
    [".env*", "!.env.example"],
    [".env", "api/.env.local"],
    [".env.example", "api/.env.example"],
  ],
  [["!a.md", "*.md"], ["a.md"], []],
  [["*.[ch]"], ["a.c", "lib/b.h"], ["a.o", "a.ch"]],
  [["v[0-9].[!a]"], ["v1.b"], ["v1.a", "vx.b", "v-.b"]],
  [["app/[id]/"], ["app/[id]/page.tsx"], ["app/id/page.tsx"]],
  [["app/\\[id\\]"], ["app/[id]/page.tsx"], ["app/i/page.tsx"]],
  [["app\\[id]\\a.ts"], ["app/[id]/a.ts"], []],
])("the paths %j", (patterns, covered, others) => {
  expect([...covered, ...others].filter((path) => coversPath(patterns, path))).toEqual(covered);
});

test("a rule that names only a program still arrives when a runner starts it", () => {
  const { raises } = matcherFor({ commands: commandsOf("uv run pytest") });
  expect(raises({ commands: ["pytest"], paths: [], keywords: [] })).toBe(true);
});

test("a plain glob's star stops at one level", () => {
  expect(["packages/a", "packages/a/b"].filter((path) => matchesPath("packages/*", path))).toEqual(["packages/a"]);
});

test("a rule that takes too many steps is passed over, and the next still acts", () => {
  const { breaks } = matcherFor({ commands: commandsOf(`${`${"a".repeat(3000)};`.repeat(30)} git push`) });
  const scope = (...commands) => ({ commands, paths: [], keywords: [] });
  expect(breaks(scope(...Array(1000).fill(`*${"a".repeat(400)}b`), "git push"))).toBe(false);
  expect(breaks(scope("*a*b", "git push"))).toBe(true);
});

test("many costly rules share their steps, and a plain one after them still acts", () => {
  const withinSteps = stepLimiter();
  let spent = 0;
  const endless = () => {
    for (;;) {
      spent += 1000;
      spendSteps(1000);
    }
  };
  for (let rule = 0; rule < 200; rule++) expect(withinSteps(endless)).toBe(false);
  expect(spent).toBeLessThan(40_000_000);
  expect(withinSteps(() => coversPath(["db/**/*.{sql,ts}"], "db/migrations/0001.sql"))).toBe(true);
});

import { readFileSync, statSync, utimesSync } from "node:fs";
import { join, relative } from "node:path";
import { openLibrary } from "../../src/catalog/library.ts";
import { scratch } from "../support/scratch.ts";
import { filesUnder, write } from "../support/world.ts";

/** Writes files, all last changed on 2026-01-15. */
export function folderOf(files, root = scratch()) {
  const written = new Date(2026, 0, 15, 12);
  for (const [file, text] of Object.entries(files)) utimesSync(write(join(root, file), text), written, written);
  return root;
}

/** Every file's bytes and time, but for the generated pages and the shelf's identity. */
export function contentsOf(folder) {
  const entry = (path) => [relative(folder, path), `${statSync(path).mtime.getTime()} ${readFileSync(path, "latin1")}`];
  const entries = filesUnder(folder).map(entry);
  return Object.fromEntries(entries.filter(([file]) => !["index.md", "MEMORY.md", "project.json"].includes(file)));
}

export function cardsOf(world) {
  const library = openLibrary(world.store);
  return Object.fromEntries([...library.notes, ...library.history].map((card) => [card.file, card]));
}

const lines = (...rows) => rows.map((row) => `${JSON.stringify(row)}\n`).join("");

/** Invented samples of each kind of store. */
export const STORES = {
  "memory-kit": {
    ".claude/memory/MEMORY.md": `# Memory

Write one line each:

\`\`\`
- [2026-01-01] a sample
\`\`\`

## Entries

- [2026-02-02] prices are stored in cents
- [2026-02-03] the café menu is cached
  for an hour
- [2026-02-09] prices are stored in cents
`,
    "context/next-session-prompt.md": "# Next\n\nFinish the tax table.\n",
    "daily/2026-02-02.md": "# 2026-02-02\n\nMoved to cents.\n",
    "daily/TEMPLATE.md": "# DATE\n",
    "knowledge/index.md": "- [[concepts/money]]\n",
    "knowledge/concepts/money.md":
      "---\ntitle: Money\ncreated: 2026-02-04\ntags: [billing]\n---\nWhole cents. See [[concepts/tax]].\n",
    "knowledge/concepts/tax.md": "---\ntitle: Tax\ncreated: 2026-02-05\n---\nRounded for each line.\n",
    ".claude/rules/no-floats.md":
      '---\nrule-id: R1\ncreated: 2026-02-06\ntrigger-keywords: [price]\npaths: ["src/**"]\n---\nNever use floats.\n',
    "projects/web/BACKLOG.md":
      "# Backlog\n\n### T-001: Add tax\n**Status:** DONE\n\n### T-002: Refunds\n**Status:** BLOCKED\n**Priority:** P1\n",
    "experiments/cache-20260207/EXPERIMENT.md":
      "# Cache\n\n**Started:** 2026-02-07\n**Status:** closed\n**Closed:** 2026-02-08\n",
  },
  aria: {
    "intake/insights-backlog.md":
      "# Insights\n\n### DATE — sample\n\n---\n\n### 2026-02-02 — shop — checkout\n- Carts expire hourly\n- Coupons stack\n",
    "intake/decisions-backlog.md": `# Decisions

---

### 2026-02-03 — shop — money type
**Decision:** Integer cents
**Why:** Floats drifted
**Alternatives considered:** Decimal strings
`,
    "intake/extraction-backlog.md":
      "---\n\n### 2026-02-04 — feedback — style\n**Content:** Keep replies short\n**Source:** chat\n\n### 2026-02-05 — blog — reference — hosting\n**Content:** The blog runs on a small VM\n",
    "intake/rules-backlog.md": "# Rules\n\n---\n\n### 2026-02-06 — Test before a merge\n",
    "intake/ideas/2026-02-07-shop-gifts.md":
      "---\ndate: 2026-02-07\nproject: shop\ntitle: Gifts\n---\nSell gift cards.\n",
    "intake/pre-compact-captures/one.md": '{"type":"user"}\n',
    "guides/deploy.md": "---\nLast updated: 2026-02-08\ntags: [ops]\n---\n# Deploy\n\nTag, then push.\n",
    "decisions/2026-001-queue.md": "---\nStatus: Accepted\nDate: 2026-02-09\n---\n# Queue\n\nUse one queue.\n",
    "rules/user-rules.md": "# Rules\n\n### U1. Small commits\n\nOne subject a commit.\n",
    "rules/working-rules.md": "Stock.\n",
    "projects/shop/patterns/retry.md": "Retry twice.\n",
    "archive/old.md": "We used FTP.\n",
  },
  codevira: {
    ".codevira/graph/core.yaml": `nodes:
  src/price.py:
    role: Price arithmetic
    stability: high
    rules: [Never use floats]
    do_not_revert: true
    connects_to: [{target: src/cart.py, edge: consumed_by}]
`,
    ".codevira/graph/changesets/cents.yaml":
      "id: cents\nstatus: in_progress\ncreated: 2026-02-02\ndescription: Move to cents\nfiles_modified: [src/price.py]\nfiles_pending: [src/cart.py]\nblocker: null\ndecisions: []\n",
    ".codevira/roadmap.yaml":
      'project: shop\ncurrent_phase: {number: 2, name: Cart, status: in_progress, next_action: Add tax}\nupcoming_phases: []\ncompleted_phases: [{phase: 1, name: Prices, completed: "2026-02-01", key_decisions: [One currency]}]\n',
    ".codevira/decisions.jsonl": lines(
      { id: "D1", ts: "2026-02-03T09:00:00+00:00", file_path: "src/tax.py", decision: "Round lines", tags: ["money"] },
      { id: "D2", ts: "2026-02-04T09:00:00+00:00", decision: "Ship by post", context: "Cheapest" },
      { id: "D3", ts: "2026-02-05T09:00:00+00:00", decision: "Ship by courier" },
      { id: "D4", ts: "2026-02-06T09:00:00+00:00", _amendment_to_id: "D1", decision: null, do_not_revert: true },
      { id: "D5", _amendment_to_id: "D2", is_superseded: true, superseded_by: "D3" },
    ),
  },
  megasaver: {
    "projects.json": JSON.stringify([
      { id: "p1", name: "shop", rootPath: "/elsewhere/shop" },
      { id: "p2", name: "blog", rootPath: "/elsewhere/blog" },
    ]),
    "sessions.json": "[]",
    "memory/p1.jsonl": lines(
      ...[
        { id: "a", type: "decision", title: "Cents", content: "Store prices in cents", keywords: ["money"] },
        { id: "b", type: "bug", content: "The cart forgets coupons", approval: "suggested" },
        { id: "c", content: "Use floats", approval: "rejected" },
        { id: "d", content: "Sale until spring", stale: true, validTo: "2026-02-20T00:00:00Z" },
        { id: "e", content: "Store prices in mills", supersedesId: "a" },
      ].map((entry) => ({ projectId: "p1", createdAt: "2026-02-02T09:00:00Z", ...entry })),
    ),
    "memory/p2.jsonl": lines({ id: "z", projectId: "p2", content: "Posts are Markdown" }),
  },
  claude: {
    "MEMORY.md": "# Memory\n\n- [Tests](feedback_tests.md) — a real database\n\n## Build\n- Run make twice\n",
    "feedback_tests.md":
      "---\nname: Tests\ndescription: Tests use a real database\nmetadata:\n  type: feedback\n---\nNo mocks.\n\n**Why:** They hid a fault.\n",
    "debugging.md": "# Debugging\n\nRead the log first.\n",
  },
  obsidian: {
    ".obsidian/app.json": "{}",
    "Shop/Café prices.md":
      "---\ncreated: 2026-02-02\naliases: [Menu]\ntags:\n  - money\n---\nSee [[Journal/2026-02-03|that day]] and [[index]].\n",
    "Journal/2026-02-03.md": "Repriced, as in [the list](../Shop/Caf%C3%A9%20prices.md).\n",
    "index.md": "Start here.\n",
    "rules/house.md": "Shoes off.\n",
    "logo.png": Buffer.from([0x89, 0x50, 0, 0]),
  },
  json: {
    "2026-02-02.json": JSON.stringify(
      {
        date: "2026-02-02",
        memories: [
          { id: "1", type: "preference", content: "Likes the café’s tabs", importance: 0.9, tags: ["Style"] },
          { id: "2", type: "decision", content: "Use Postgres", timestamp: "2026-02-01T10:00:00Z", context: "orders" },
        ],
      },
      null,
      2,
    ),
  },
};

import { join } from "node:path";
import { World, write } from "../support/world.ts";

/** Writes files by their paths from the project's root, or from the home for `~/`. */
export function put(world, files) {
  for (const [name, text] of Object.entries(files))
    write(name.startsWith("~/") ? join(world.home, name.slice(2)) : join(world.root, name), text);
  return world;
}

export const API = `## API handlers

Each handler in \`src/api/orders.ts\` and \`src/api/refunds.ts\` validates its body with zod before it
touches the database. Errors have the shape that [the guide](docs/errors.md) gives, with a stable code
that the mobile app switches on. Pagination is by cursor, and a page holds at most 100 items.

### Status codes

A conflict is 409, and a failed validation 422.
`;

export const RELEASING = `## Releasing

1. Check that the staging deploy of the last commit is green, and that support knows of the release.
2. Bump the version, and write the entry in the changelog from the merged pull requests.
3. Tag the commit and push the tag; the pipeline builds the image from it.
4. Watch the error rate for fifteen minutes. The details are in @docs/release.md.
`;

export const HISTORY = `## Background

The shop began as a Rails monolith in 2019. Checkout was rewritten in 2023, after the Black Friday outage showed that
the stock reservation held row locks for the whole of a card payment. The legacy coupon tables date from that time, and
finance still reads them for the yearly report, which is why their odd column names have stayed.
`;

export const CLAUDE_MD = `# Shop

<!-- Owned by the platform team. -->

## Commands

- \`pnpm build\` compiles, and \`pnpm run test:unit\` runs the tests.
- \`make seed\` fills the database; \`make reset\` empties it.
- Tax is worked out in \`src/cart/tax.ts\`, and the café's prices in \`src/cart/menu.ts\`.
- Never commit to the main branch.
- Use tabs for indentation.

${API}
${RELEASING}
${HISTORY}`;

/** A project whose instructions have aged. */
export function shop(more = {}) {
  const world = put(new World(), {
    "CLAUDE.md": CLAUDE_MD,
    "CLAUDE.local.md": "- Never commit to the main branch.\n- My sandbox is on port 4001.\n",
    "package.json": JSON.stringify({ scripts: { build: "tsc", test: "vitest" } }),
    "package-lock.json": JSON.stringify({ padding: "x".repeat(30_000) }),
    Makefile: "seed:\n\ttrue\n",
    "src/api/orders.ts": "export const orders = 1;\n",
    "src/api/refunds.ts": "export const refunds = 2;\n",
    "src/cart/tax.ts": "export const tax = 3;\n",
    "src/cart/menu.ts": "export const menu = 4;\n",
    "docs/errors.md": "Errors.\n",
    "docs/release.md": "The rollback switch is in the console.\n",
    ...more,
  });
  world.commit();
  world.git("mv", "src/cart/tax.ts", "src/cart/vat.ts");
  world.commit();
  return world;
}

export const PLAN = {
  edits: [
    { file: "CLAUDE.md", old: "pnpm run test:unit", new: "pnpm test" },
    { file: "CLAUDE.local.md", old: "Never commit to the main branch.", new: "" },
  ],
  moves: [
    { file: "CLAUDE.md", section: "API handlers", to: "rule", paths: ["src/api/**"] },
    { file: "CLAUDE.md", section: "Releasing", to: "skill", description: "Use when cutting a release." },
    { file: "CLAUDE.md", section: "Background", to: "note" },
  ],
  deny: ["**/package-lock.json"],
};

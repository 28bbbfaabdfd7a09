import { z } from "zod";
import { joined } from "../text/prose.ts";
import type { Dashboard } from "../web/server.ts";
import { flag } from "./fields.ts";
import { verb } from "./verb.ts";

/** An MCP server outlives a call, so asking again leads to the same dashboard. */
let running: { dashboard: Dashboard; root: string } | undefined;

export const DASHBOARD_VERB = verb({
  ...{ name: "ui", group: "Every day", about: "Open the dashboard in a browser", example: "--port 4310 --no-open" },
  input: {
    port: z.int().min(0).max(65_535).describe("by default, any that is free").optional(),
    open: flag("only print the link"),
  },
  flags: { open: "--no-open" },
  storesNothing: true,
  needsYes: ({ open }) => open === false,
  async run({ port, open = true }, { store, env, front, hasYes }) {
    const [{ startDashboard }, { openBrowser }] = [await import("../web/server.ts"), await import("../web/browser.ts")];
    const isGuest = front === "mcp";
    const isElsewhere = Boolean(port) && !running?.dashboard.url.includes(`:${port}/`);
    if (running?.root !== store.root || isElsewhere) {
      const dashboard = await startDashboard({ cwd: store.root, env, port, isGuest });
      await running?.dashboard.close();
      running = { dashboard, root: store.root };
    }
    const { dashboard } = running;
    const isOpened = open && (await openBrowser(dashboard.ticketUrl(), env));
    // Whoever has the link can promote and forget, so the model gets it only on the user's yes.
    return { url: hasYes ? dashboard.url : undefined, isOpened, endsWith: isGuest ? "conversation" : "process" };
  },
  text: ({ url, isOpened, endsWith }) =>
    joined([
      url && `The dashboard is at ${url}`,
      isOpened && "It is open in the browser.",
      !url && !isOpened && 'No browser could be opened. For the link, give "ui" and {"open": false} to the apply tool.',
      endsWith === "process" ? "Ctrl+C stops it." : "It stops when Claude Code exits.",
    ]),
});

import type { ShowDashboard } from "../verbs/dashboard.ts";
import { openBrowser } from "./browser.ts";
import { type Dashboard, startDashboard } from "./server.ts";

/** An MCP server outlives a call, so asking again leads to the same dashboard. */
let running: { dashboard: Dashboard; root: string } | undefined;

export const showDashboard: ShowDashboard = async ({ port, open }, { store, env, front }) => {
  const isElsewhere = Boolean(port) && !running?.dashboard.url.includes(`:${port}/`);
  if (running?.root !== store.root || isElsewhere) {
    // Unless its port is wanted, the old one goes on until the new one listens: its page may hold unsaved text.
    if (port && !isElsewhere) {
      await running?.dashboard.close();
      running = undefined;
    }
    const dashboard = await startDashboard({ cwd: store.root, env, port, isGuest: front === "mcp" });
    await running?.dashboard.close();
    running = { dashboard, root: store.root };
  }
  const { url, ticketUrl } = running.dashboard;
  return { url, isOpened: open && (await openBrowser(ticketUrl(), env)) };
};

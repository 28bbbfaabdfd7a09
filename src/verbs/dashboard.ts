import { z } from "zod";
import { DaybookError } from "../errors.ts";
import { command } from "../self.ts";
import { joined } from "../text/prose.ts";
import { flag } from "./fields.ts";
import { type Call, verb } from "./verb.ts";

export type ShowDashboard = (
  wanted: { port: number | undefined; open: boolean },
  call: Call,
) => Promise<{ url: string; isOpened: boolean }>;

let show: ShowDashboard | undefined;

/** The web front is built on the verbs, so this one cannot import it. The entry hands it over. */
export function provideDashboard(provided: ShowDashboard): void {
  show = provided;
}

export const DASHBOARD_VERB = verb({
  ...{ name: "ui", group: "Every day", about: "Open the dashboard in a browser", example: "--port 4310 --no-open" },
  input: {
    port: z.int().min(0).max(65_535).describe("by default, any that is free").optional(),
    open: flag("only print the link"),
  },
  flags: { open: "--no-open" },
  storesNothing: true,
  needsYes: ({ open }) => open === false,
  async run({ port, open = true }, call) {
    if (!show) throw new DaybookError(`this process serves no dashboard. Run: ${command("ui")}`);
    const { url, isOpened } = await show({ port, open }, call);
    // Whoever has the link can promote and forget, so the model gets it only on the user's yes.
    return { url: call.hasYes ? url : undefined, isOpened, isInBackground: call.front === "mcp" };
  },
  text: ({ url, isOpened, isInBackground }) =>
    joined([
      url && `The dashboard is at ${url}`,
      isOpened && "It is open in the browser.",
      !url && !isOpened && 'No browser could be opened. For the link, give "ui" and {"open": false} to the apply tool.',
      isInBackground ? "It stops when Claude Code exits." : "Ctrl+C stops it.",
    ]),
});

import { load } from "../self.ts";
import type { Store } from "../store/store.ts";
import { keepLauncher } from "./launcher.ts";
import type { Target } from "./targets.ts";

/** What to add to an agent's own settings. It is shown and never written: it has this machine's paths. */
export interface Configuration {
  file: string;
  purpose: string;
  text: string;
}

export function configurationFor(store: Store, { name, file }: Target): Configuration | undefined {
  const server = {
    command: "node",
    args: [keepLauncher(store.env), "mcp"],
    // A client may start its servers in any folder, and with few of the user's variables.
    env: { CLAUDE_PROJECT_DIR: store.root, ...(store.env.DAYBOOK_HOME && { DAYBOOK_HOME: store.home }) },
  };
  const purpose = "search and remember through MCP";
  const json = (entry: object): string => JSON.stringify({ mcpServers: { daybook: entry } }, null, 2);
  switch (name) {
    case "agents": {
      const toml = load<typeof import("smol-toml")>("smol-toml").stringify({ mcp_servers: { daybook: server } });
      return { file: ".codex/config.toml", purpose: `let Codex ${purpose}`, text: toml.trim() };
    }
    case "gemini":
      return { file: ".gemini/settings.json", purpose: `let Gemini CLI ${purpose}`, text: json(server) };
    case "cursor":
      return { file: ".cursor/mcp.json", purpose: `let Cursor ${purpose}`, text: json({ type: "stdio", ...server }) };
    case "aider":
      return { file: ".aider.conf.yml", purpose: "have Aider load the file", text: `read: [${file}]` };
    case "claude":
      // The plugin brings its own server.
      return undefined;
  }
}

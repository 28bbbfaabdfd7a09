import { type CallToolResult, Server } from "@modelcontextprotocol/server";
import { serveStdio } from "@modelcontextprotocol/server/stdio";
import { keepLauncher } from "../connect/launcher.ts";
import { explain, UsageError } from "../errors.ts";
import { asText, type Json } from "../json.ts";
import { version } from "../self.ts";
import { logFault } from "../store/faults.ts";
import { UnknownFormat } from "../store/format.ts";
import { sameProjectOr } from "../store/repository.ts";
import { homeOf, openStore, type Surroundings } from "../store/store.ts";
import { inert } from "../text/prose.ts";
import { keepHouse } from "../upkeep/housekeeping.ts";
import { perform } from "../verbs/perform.ts";
import { callOf, schemaOf, TOOLS } from "./tools.ts";

/** Late enough not to hold up the client's first requests. */
const HOUSEKEEPING_MS = 1500;

function makeServer(surroundings: Surroundings): Server {
  // The plain server, because the higher one would advertise every input with its description.
  const server = new Server({ name: "memory", version: version() }, { capabilities: { tools: {} } });
  server.setRequestHandler("tools/list", () => ({
    tools: TOOLS.map((tool) => ({
      ...{ name: tool.name, description: tool.description, inputSchema: schemaOf(tool) as never },
      ...(tool.isReadOnly && { annotations: { readOnlyHint: true } }),
      ...(tool.isAlwaysLoaded && { _meta: { "anthropic/alwaysLoad": true } }),
    })),
  }));
  server.setRequestHandler("tools/call", ({ params }) =>
    call(params.name, params.arguments ?? {}, surroundings).catch((error) => ({
      content: [{ type: "text" as const, text: inert(`error: ${explain(error)}`) }],
      isError: true,
    })),
  );
  return server;
}

async function call(
  name: string,
  { conversation, worktree, ...args }: Json,
  surroundings: Surroundings,
): Promise<CallToolResult> {
  const tool = TOOLS.find((known) => known.name === name);
  if (!tool)
    throw new UsageError(`there is no tool "${name}". The tools are ${TOOLS.map((known) => known.name).join(", ")}.`);
  const { verb, input } = callOf(tool, args);
  const { output, text } = await perform(verb, input, {
    ...surroundings,
    // Our PreToolUse hook adds these two: the server's own go stale at /clear and when Claude enters a worktree.
    cwd: sameProjectOr(surroundings.cwd, asText(worktree), surroundings.env),
    conversation: asText(conversation) || surroundings.env.CLAUDE_CODE_SESSION_ID || undefined,
    ...{ front: "mcp", hasYes: tool.isAsked === true, progress: () => undefined },
  });
  const content = [{ type: "text" as const, text }];
  return tool.isStructured ? { content, structuredContent: JSON.parse(inert(JSON.stringify(output))) } : { content };
}

export function serve(): void {
  const { env } = process;
  const surroundings = { cwd: env.CLAUDE_PROJECT_DIR || process.cwd(), env };
  keepLauncher(env);
  serveStdio(() => makeServer(surroundings));
  setTimeout(() => {
    try {
      const store = openStore(surroundings);
      if (store.settings.enabled) keepHouse(store);
    } catch (error) {
      if (!(error instanceof UnknownFormat)) logFault(homeOf(env), `Housekeeping: ${explain(error)}`);
    }
  }, HOUSEKEEPING_MS).unref();
}

import { statusOf, statusText } from "../context/status.ts";
import { asObject, asText, type Json, parseObject } from "../json.ts";
import { sameProjectOr } from "../store/repository.ts";
import { openStore } from "../store/store.ts";
import { print } from "./terminal.ts";

/** A script may hand down a pipe that it never writes to or closes. */
const PATIENCE_MS = 1000;

/** `statusline` as Claude Code runs it: often, and with the conversation described on stdin. */
export async function quickStatusline(asJson: boolean): Promise<void> {
  const { env } = process;
  const given = process.stdin.isTTY ? {} : await jsonOnStdin();
  const workspace = asObject(given.workspace);
  const now = asText(workspace.current_dir) || asText(given.cwd);
  const store = openStore({ cwd: sameProjectOr(asText(workspace.project_dir) || now || ".", now), env });
  const status = statusOf(store, asText(given.session_id) || env.CLAUDE_CODE_SESSION_ID || undefined);
  print(asJson ? JSON.stringify(status, null, 2) : statusText(status));
}

function jsonOnStdin(): Promise<Json> {
  return new Promise((resolve) => {
    let text = "";
    const finish = (): void => {
      clearTimeout(timer);
      process.stdin.destroy();
      resolve(parseObject(text) ?? {});
    };
    const timer = setTimeout(finish, PATIENCE_MS);
    process.stdin.setEncoding("utf8").on("end", finish).on("error", finish);
    process.stdin.on("data", (chunk) => {
      text += chunk;
    });
  });
}

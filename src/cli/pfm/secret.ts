import { createInterface } from "node:readline";
import { Writable } from "node:stream";
import { DaybookError } from "../../errors.ts";

export interface SecretKind {
  label: string;
  variable: string;
}

export const SIGNING_KEY: SecretKind = { label: "signing key", variable: "PFM_SIGN_SECRET" };
export const PASSWORD: SecretKind = { label: "password", variable: "PFM_ENCRYPT_PASSWORD" };

/** From the flag, the environment, a prompt that does not echo, or the first line of piped input, in that order. */
export async function getSecret(kind: SecretKind, flag: string | true | undefined, confirm = false): Promise<string> {
  const secret = typeof flag === "string" ? flag : process.env[kind.variable] || (await ask(kind.label, confirm));
  if (secret) return secret;
  throw new DaybookError(
    `no ${kind.label} was given. Pass it with its flag, set ${kind.variable}, or type it when asked.`,
  );
}

async function ask(label: string, confirm: boolean): Promise<string | undefined> {
  const terminal = process.stdin.isTTY === true;
  const nowhere = new Writable({ write: (_chunk, _encoding, done) => done() });
  const reader = createInterface({ input: process.stdin, output: nowhere, terminal, historySize: 0 });
  const typed = reader[Symbol.asyncIterator]();
  const answer = async (prompt: string): Promise<string | undefined> => {
    if (terminal) process.stderr.write(prompt);
    const { value } = await typed.next();
    if (terminal) process.stderr.write("\n");
    return value;
  };
  try {
    const secret = await answer(`Enter the ${label}: `);
    if (!secret || !terminal || !confirm || secret === (await answer("Enter it again: "))) return secret;
    throw new DaybookError(`the two ${label}s differ. Try again.`);
  } finally {
    reader.close();
  }
}

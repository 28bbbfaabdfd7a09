import { DaybookError } from "../../errors.ts";
import { withHiddenInput } from "../../hidden-input.ts";

export interface SecretKind {
  label: string;
  variable: string;
}

export const SIGNING_KEY: SecretKind = { label: "signing key", variable: "PFM_SIGN_SECRET" };
export const PASSWORD: SecretKind = { label: "password", variable: "PFM_ENCRYPT_PASSWORD" };

/** True where the flag was given with no value. */
type Flag = string | true | undefined;

type Ask = (prompt: string) => Promise<string | undefined>;

export async function getSecret(kind: SecretKind, flag: Flag, confirm = false): Promise<string> {
  return (await getSecrets([{ kind, flag }], confirm)).get(kind) ?? "";
}

/** Each from its flag, the environment, a prompt that does not echo, or the next line of piped input, in that order. */
export async function getSecrets(
  wanted: { kind: SecretKind; flag: Flag }[],
  confirm: boolean,
): Promise<Map<SecretKind, string>> {
  const secrets = new Map<SecretKind, string>();
  const missing: SecretKind[] = [];
  for (const { kind, flag } of wanted) {
    const given = typeof flag === "string" ? flag : process.env[kind.variable] || undefined;
    if (given === undefined) missing.push(kind);
    else secrets.set(kind, given);
  }
  // Input that held the content has ended, and a question to it would never be answered.
  if (missing.length > 0 && !process.stdin.readableEnded) {
    await withHiddenInput(async (ask) => {
      for (const kind of missing) secrets.set(kind, await askFor(kind.label, ask, confirm));
    });
  }
  const lacking = wanted.find(({ kind }) => !secrets.get(kind))?.kind;
  if (!lacking) return secrets;
  throw new DaybookError(`no ${lacking.label} was given. Pass it with its flag, or set ${lacking.variable}.`);
}

async function askFor(label: string, ask: Ask, confirm: boolean): Promise<string> {
  const secret = (await ask(`Enter the ${label}: `)) ?? "";
  if (!secret || !process.stdin.isTTY || !confirm || secret === (await ask("Enter it again: "))) return secret;
  throw new DaybookError(`the two ${label}s differ. Try again.`);
}

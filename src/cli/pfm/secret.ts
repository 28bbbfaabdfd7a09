import { DaybookError } from "../../errors.ts";
import { withHiddenInput } from "../../hidden-input.ts";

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

function ask(label: string, confirm: boolean): Promise<string | undefined> {
  return withHiddenInput(async (answer) => {
    const secret = await answer(`Enter the ${label}: `);
    if (!secret || !process.stdin.isTTY || !confirm || secret === (await answer("Enter it again: "))) return secret;
    throw new DaybookError(`the two ${label}s differ. Try again.`);
  });
}

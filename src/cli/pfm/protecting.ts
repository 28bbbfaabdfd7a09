import { DaybookError } from "../../errors.ts";
import { decryptPfm, ENCRYPTION_OVERHEAD, encryptPfm, isEncryptedPfm } from "../../pfm/encryption.ts";
import { documentOf } from "../../pfm/parse.ts";
import { hasBom } from "../../pfm/scan.ts";
import { signPfm, verifyPfm } from "../../pfm/signature.ts";
import { findDamage } from "../../pfm/validate.ts";
import { naming, readInput, refuseDamaged, scanFile } from "./input.ts";
import { bytesOf, checkRewrite, type OutputFlag, save } from "./output.ts";
import { lines, type Report, warn } from "./report.ts";
import { getSecret, PASSWORD, SIGNING_KEY } from "./secret.ts";

export async function sign(path: string, { secret, output = path }: OutputFlag & { secret?: string }): Promise<Report> {
  const file = scanFile(path);
  const damage = findDamage(file.layout);
  if (damage) refuseDamaged(path, damage);
  const signed = signPfm(documentOf(file.layout), await getSecret(SIGNING_KEY, secret, true));
  const bytes = bytesOf(signed);
  checkRewrite(file, output);
  return save("Signed", output, bytes, { facts: { signature: signed.meta.get("signature") } });
}

export async function verify(path: string, { secret }: { secret?: string }): Promise<Report> {
  const { layout } = scanFile(path);
  const signed = layout.meta.has("signature");
  const valid = signed && verifyPfm(documentOf(layout), await getSecret(SIGNING_KEY, secret));
  const json = { path, signed, valid };
  if (valid) return { json, text: lines(`OK: ${path} has a valid signature`) };
  if (!signed) return { json, text: "", failure: `${path} has no signature. Ask its author for a signed copy.` };
  const cause = findDamage(layout) ?? "the key is wrong, or the file was changed after signing. Check the key.";
  return { json, text: "", failure: `the signature of ${path} does not match: ${cause}` };
}

export async function encrypt(path: string, flags: OutputFlag & { password?: string }): Promise<Report> {
  const { output = `${path}.enc` } = flags;
  const file = scanFile(path);
  const { bytes, layout } = file;
  const damage = findDamage(layout);
  if (damage) warn(`${path}: ${damage}`);
  // Other readers expect an inline file inside. A damaged one goes in as it is, so that it still shows.
  const isKept = damage || (layout.kind === "inline" && !hasBom(bytes));
  const plain = isKept ? bytes : bytesOf(documentOf(layout));
  const encrypted = encryptPfm(plain, await getSecret(PASSWORD, flags.password, true));
  checkRewrite(file, output);
  return save("Encrypted into", output, encrypted);
}

export async function decrypt(path: string, flags: OutputFlag & { password?: string }): Promise<Report> {
  const bytes = readInput(path, ENCRYPTION_OVERHEAD);
  if (!isEncryptedPfm(bytes)) throw new DaybookError(`${path} is not an encrypted PFM file. Check the path.`);
  const password = await getSecret(PASSWORD, flags.password);
  const plain = naming(path, () => decryptPfm(bytes, password));
  const output = flags.output ?? (/[^\\/]\.enc$/.test(path) ? path.slice(0, -".enc".length) : `${path}.dec.pfm`);
  return save("Decrypted into", output, plain, { isPrivate: true });
}

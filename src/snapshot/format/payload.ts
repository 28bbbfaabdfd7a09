import { z } from "zod";
import { bytesOf, TEXT_ENCODINGS, textFormOf } from "../text-form.ts";

const LINE_ENDS = { lf: "\n", crlf: "\r\n", cr: "\r" } as const;
type LineEnd = keyof typeof LINE_ENDS;

/** How to turn a payload back into bytes. UTF-8 with LF needs no recipe. */
export const RECIPE = z.object({
  encoding: z.enum([...TEXT_ENCODINGS, "base64"]).optional(),
  bom: z.boolean().optional(),
  /** What each LF of the payload stands for, in runs. */
  newlines: z.array(z.tuple([z.enum(["lf", "crlf", "cr"]), z.int().positive()])).optional(),
});
export type Recipe = z.infer<typeof RECIPE>;

/** Text stays readable whatever its encoding, but holds no CR: the Python reader would rewrite it. */
export function toPayload(bytes: Buffer): { payload: string; recipe: Recipe } {
  const form = textFormOf(bytes);
  // Half of a surrogate pair has no UTF-8 form.
  if (!form || (form.encoding.startsWith("utf-16") && /[\0\ud800-\udfff]/u.test(form.text))) {
    return { payload: bytes.toString("base64").replace(/.{120}(?=.)/g, "$&\n"), recipe: { encoding: "base64" } };
  }
  const recipe: Recipe = {};
  if (form.encoding !== "utf-8") recipe.encoding = form.encoding;
  if (form.text.startsWith("\ufeff")) recipe.bom = true;
  const text = form.text.slice(recipe.bom ? 1 : 0);
  if (!text.includes("\r")) return { payload: text, recipe };

  const newlines: [LineEnd, number][] = [];
  const payload = text.replace(/\r\n?|\n/g, (found) => {
    const name = found === "\n" ? "lf" : found === "\r" ? "cr" : "crlf";
    const run = newlines.at(-1);
    if (run?.[0] === name) run[1]++;
    else newlines.push([name, 1]);
    return "\n";
  });
  return { payload, recipe: { ...recipe, newlines } };
}

export function fromPayload(payload: Buffer, { encoding = "utf-8", bom, newlines }: Recipe): Buffer {
  if (encoding === "base64") return Buffer.from(payload.toString("latin1"), "base64");
  if (encoding === "utf-8" && !bom && !newlines) return payload;
  const ends = expand(newlines ?? []);
  const text = payload.toString().replace(/\n/g, () => ends.next().value ?? "\n");
  return bytesOf({ text: bom ? `\ufeff${text}` : text, encoding });
}

function* expand(runs: [LineEnd, number][]): Generator<string, undefined> {
  for (const [name, length] of runs) for (let done = 0; done < length; done++) yield LINE_ENDS[name];
}

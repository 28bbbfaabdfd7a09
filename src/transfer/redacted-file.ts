import { decodeText, encodeText } from "../disk/encoding.ts";
import { DaybookError } from "../errors.ts";
import { parsePfm, serializePfm } from "../pfm/index.ts";
import { redact } from "../secrets/index.ts";

/** A file without its secrets. One that has none comes back as the same buffer. */
export function redactedFile(bytes: Buffer): Buffer {
  try {
    return bytes.toString("latin1", 0, 6) === "#!PFM/" ? redactedArchive(bytes) : redactedText(bytes);
  } catch (error) {
    if (!(error instanceof DaybookError)) throw error;
    // Secrets are ASCII in any code page. Cutting one out of a binary file would only break the file.
    const raw = bytes.toString("latin1");
    const clean = bytes.includes(0) ? raw : redact(raw);
    return clean === raw ? bytes : Buffer.from(clean, "latin1");
  }
}

function redactedText(bytes: Buffer): Buffer {
  const { text, style } = decodeText(bytes);
  const clean = redact(text);
  return clean === text ? bytes : encodeText(clean, style);
}

/** Written anew, since its index and checksum depend on the text. */
function redactedArchive(bytes: Buffer): Buffer {
  const document = parsePfm(bytes);
  let isChanged = false;
  const clean = (text: string): string => {
    const result = redact(text);
    isChanged ||= result !== text;
    return result;
  };
  const meta = new Map([...document.meta].map(([key, value]) => [key, clean(value)]));
  const sections = document.sections.map(({ name, content }) => ({ name, content: clean(content) }));
  return isChanged ? serializePfm({ meta, sections }) : bytes;
}

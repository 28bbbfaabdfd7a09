import { explain } from "../../errors.ts";
import { isObject } from "../../json.ts";
import { oneLine } from "../../text/prose.ts";
import { type PfmDocument, PfmError, quote, type Section } from "../document.ts";
import { illegalName, isSectionName } from "../syntax.ts";
import { fromTxt } from "./txt.ts";

export function toJson({ meta, sections }: PfmDocument): string {
  // Written by hand because an object would move keys such as "7" to the front.
  const members = [...meta].map(([key, value]) => `    ${JSON.stringify(key)}: ${JSON.stringify(value)}`);
  const metaText = members.length > 0 ? `{\n${members.join(",\n")}\n  }` : "{}";
  const rest = JSON.stringify({ sections: sections.map(({ name, content }) => ({ name, content })) }, null, 2);
  return `{\n  "pfm_version": "1.0",\n  "meta": ${metaText},${rest.slice(1)}`;
}

export function fromJson(text: string): PfmDocument {
  const value = parse(text);
  // Kept as written, since parsing rounds long numbers.
  if (!isObject(value) || !("sections" in value)) return fromTxt(text);
  const version = textOf(value.pfm_version ?? "1.0");
  if (version !== "1.0" && version !== "1") {
    throw new PfmError(`its pfm_version is ${quote(version)}, which is not supported. Save it as version 1.0.`);
  }
  if (!Array.isArray(value.sections)) {
    throw new PfmError('its "sections" is not a list. Make it a list of { "name", "content" }, or convert from txt.');
  }
  return { meta: metaOf(value.meta ?? {}, text), sections: value.sections.map(sectionOf) };
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const cause = oneLine(explain(error));
    throw new PfmError(`it is not valid JSON (${cause}). Mend it, or convert from txt to keep it as text.`);
  }
}

function metaOf(meta: unknown, source: string): Map<string, string> {
  if (!isObject(meta)) throw new PfmError('its "meta" is not an object. Make it an object of keys and text values.');
  const entries = Object.entries(meta).filter(([, value]) => value !== null);
  if (entries.some(([key]) => /^\d+$/.test(key))) {
    const place = (key: string): number => source.indexOf(`${JSON.stringify(key)}:`) >>> 0;
    entries.sort(([a], [b]) => place(a) - place(b));
  }
  return new Map(
    entries.map(([key, value]) => [key, Array.isArray(value) ? value.map(textOf).join(", ") : textOf(value)]),
  );
}

function sectionOf(section: unknown, at: number): Section {
  if (!isObject(section) || typeof section.name !== "string" || !("content" in section)) {
    throw new PfmError(`section ${at + 1} lacks a "name" or a "content". Give it both, as text.`);
  }
  if (!isSectionName(section.name)) throw illegalName(section.name);
  return { name: section.name, content: textOf(section.content ?? "") };
}

function textOf(value: unknown): string {
  return typeof value === "string" ? value : JSON.stringify(value);
}

import { joinSections } from "../../store/archives.ts";
import { readTurns, type Turn } from "../../store/chain.ts";
import { oneLine } from "../../text/prose.ts";
import type { PfmDocument } from "../document.ts";

/** A section, or the conversation that the chain sections hold. */
export interface Part {
  heading: string;
  text: string;
  turns?: Turn[];
  /** Logs and figures that accompany a conversation. */
  isAside: boolean;
}

/** What both views show. */
export interface Page {
  title: string;
  byline: string[];
  status: { isValid: boolean; text: string };
  meta: [key: string, value: string][];
  parts: Part[];
}

export function pageOf(document: PfmDocument, fileName: string, fault: string | undefined): Page {
  const { meta, sections } = document;
  const chain = joinSections(document, "chain");
  const turns = /(^|\n\n)(User|Assistant|Agent): /.test(chain) ? readTurns(chain) : undefined;
  const request = turns?.find(({ speaker }) => speaker === "User")?.text;
  const created = meta.get("created")?.replace(/T(\d\d:\d\d)[\d:.]*(?:Z|\+00:00)$/, " $1 UTC");
  const signed = meta.has("signature") ? ", signature not checked" : "";
  return {
    title: oneLine(meta.get("title") || request || fileName, 100),
    byline: [meta.get("agent"), meta.get("model"), meta.get("project"), created].flatMap((fact) => fact || []),
    status: { isValid: !fault, text: fault ? `Not valid: ${fault}` : `Checksum valid${signed}` },
    meta: [...meta],
    parts: turns
      ? conversationParts(document, turns)
      : sections.map(({ name, content }) => ({ heading: name, text: content, isAside: false })),
  };
}

/** An archive that is still being written has a little of each section from every append. */
function conversationParts(document: PfmDocument, turns: Turn[]): Part[] {
  const names = new Set(document.sections.map(({ name }) => name));
  return [...names].flatMap((name): Part[] => {
    if (name === "chain") return [{ heading: "conversation", text: "", turns, isAside: false }];
    const text = joinSections(document, name);
    return text ? [{ heading: name, text, isAside: name !== "content" }] : [];
  });
}

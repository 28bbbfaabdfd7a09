import { joinSections } from "../../store/archives.ts";
import { readTurns, type Turn } from "../../store/chain.ts";
import { groupBy } from "../../text/groups.ts";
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

// What each merge puts above a section that it copies.
const MERGE_LABELS = /^(?:--- \[[^\]\n]{1,8}\] ---\n)+/;

export function pageOf(document: PfmDocument, fileName: string, fault: string | undefined): Page {
  const { meta, sections } = document;
  const conversations = conversationsIn(document);
  const request = conversations.flatMap(({ turns = [] }) => turns).find(({ speaker }) => speaker === "User")?.text;
  const created = meta.get("created")?.replace(/T(\d\d:\d\d)[\d:.]*(?:Z|\+00:00)$/, " $1 UTC");
  const signed = meta.has("signature") ? ", signature not checked" : "";
  return {
    title: oneLine(meta.get("title") || request || fileName, 100),
    byline: [meta.get("agent"), meta.get("model"), meta.get("project"), created].flatMap((fact) => fact || []),
    status: { isValid: !fault, text: fault ? `Not valid: ${fault}` : `Checksum valid${signed}` },
    meta: [...meta],
    parts: conversations.some(({ turns }) => turns)
      ? conversationParts(document, conversations)
      : sections.map(({ name, content }) => ({ heading: name, text: content, isAside: false })),
  };
}

/** One conversation, or one for each file that was merged. A chain with no speaker is plain text. */
function conversationsIn({ meta, sections }: PfmDocument): Part[] {
  const chains = sections.filter(({ name }) => name === "chain");
  const sources = groupBy(chains, ({ content }) => MERGE_LABELS.exec(content)?.[0] ?? "");
  return [...sources].map(([labels, pieces]) => {
    const unlabelled = pieces.map(({ name, content }) => ({ name, content: content.slice(labels.length) }));
    const text = joinSections({ meta, sections: unlabelled }, "chain");
    const heading = oneLine(`conversation ${labels.replace(/--- | ---/g, "")}`);
    if (!/(^|\n\n)(User|Assistant|Agent): /.test(text)) return { heading, text, isAside: false };
    return { heading, text: "", turns: readTurns(text), isAside: false };
  });
}

/** An archive that is still being written has a little of each section from every append. */
function conversationParts(document: PfmDocument, conversations: Part[]): Part[] {
  const names = new Set(document.sections.map(({ name }) => name));
  return [...names].flatMap((name): Part[] => {
    if (name === "chain") return conversations;
    const text = joinSections(document, name);
    return text ? [{ heading: name, text, isAside: name !== "content" }] : [];
  });
}

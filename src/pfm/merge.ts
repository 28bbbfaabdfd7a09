import { unique } from "../text/prose.ts";
import { createPfm } from "./create.ts";
import type { PfmDocument, Section } from "./document.ts";

/** A new document that names its parents. The agent and the model are the first document's unless given. */
export function mergePfm(documents: PfmDocument[], author: { agent?: string; model?: string } = {}): PfmDocument {
  const contents: string[] = [];
  const others: Section[] = [];
  for (const { meta, sections } of documents) {
    const source = `[${meta.get("id")?.slice(0, 8) || "unknown"}]`;
    for (const { name, content } of sections) {
      if (name === "content") contents.push(`--- ${source} ${meta.get("created") || "unknown"} ---\n${content}`);
      else others.push({ name, content: `--- ${source} ---\n${content}` });
    }
  }
  const values = (key: string): string[] => documents.map(({ meta }) => meta.get(key) ?? "").filter(Boolean);
  const tags = values("tags").flatMap((list) => list.split(",").map((tag) => tag.trim()));
  const meta = {
    agent: author.agent ?? values("agent")[0] ?? "",
    model: author.model ?? values("model")[0] ?? "",
    parent: values("id").join(", "),
    tags: unique(tags.filter(Boolean)).join(", "),
  };
  const content = contents.length > 0 ? [{ name: "content", content: contents.join("\n\n") }] : [];
  return createPfm(meta, [...content, ...others]);
}

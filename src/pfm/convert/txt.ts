import type { PfmDocument } from "../document.ts";

export function toTxt({ meta, sections }: PfmDocument): string {
  const pairs = [...meta].filter(([key]) => key !== "checksum").map(([key, value]) => `${key}=${value}`);
  const head = pairs.length > 0 ? [`[${pairs.join(" | ")}]`, ""] : [];
  return [...head, ...sections.flatMap(({ name, content }) => [`=== ${name.toUpperCase()} ===`, content, ""])].join(
    "\n",
  );
}

export function fromTxt(text: string): PfmDocument {
  return { meta: new Map(), sections: [{ name: "content", content: text.trim() }] };
}

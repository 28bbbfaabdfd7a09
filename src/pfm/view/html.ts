import { markedLines } from "../../text/markdown.ts";
import { count } from "../../text/prose.ts";
import type { Page, Part } from "./page.ts";
import { STYLE } from "./style.ts";
import { visible } from "./visible.ts";

const POLICY = "default-src 'none'; style-src 'unsafe-inline'";
const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

const escaped = (text: string): string => visible(text).replace(/[&<>"]/g, (sign) => ENTITIES[sign] ?? sign);

/** One file with no script, which loads nothing. */
export function renderHtml({ title, byline, status, meta, parts }: Page): string {
  const links = parts.map(({ heading }, at) => `<a href="#part-${at}">${escaped(heading)}</a>`);
  const fields = meta.map(([key, value]) => `<dt>${escaped(key)}</dt><dd>${escaped(value)}</dd>`);
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>${escaped(title)}</title>
<style>${STYLE}</style>
</head>
<body>
<header>
<h1 dir="auto">${escaped(title)}</h1>
<p class="byline">${byline.map(escaped).join(" · ")}</p>
<p class="status ${status.isValid ? "valid" : "invalid"}">${escaped(status.text)}</p>
</header>
<nav aria-label="Sections">${links.join("")}<a href="#meta">meta</a></nav>
<main>
${parts.map(renderPart).join("\n")}
<details id="meta"><summary><h2>meta</h2><small>${count(meta.length, "key")}</small></summary><dl>${fields.join("")}</dl></details>
</main>
</body>
</html>
`;
}

function renderPart({ heading, text, turns, isAside }: Part, at: number): string {
  const size = turns ? count(turns.length, "turn") : text ? count(text.split("\n").length, "line") : "empty";
  const spoken = turns?.map(
    ({ speaker, text }) => `<article class="${speaker.toLowerCase()}"><h3>${speaker}</h3>${prose(text)}</article>`,
  );
  const isProse = heading === "content" || heading === "chain";
  const body = spoken?.join("\n") ?? (text && (isProse ? `<article>${prose(text)}</article>` : code(text)));
  const summary = `<summary><h2>${escaped(heading)}</h2><small>${size}</small></summary>`;
  return `<details id="part-${at}"${isAside && text.length > 2000 ? "" : " open"}>${summary}${body}</details>`;
}

// A browser drops the first LF after <pre>.
const code = (text: string): string => `<pre>\n${escaped(text)}</pre>`;

/** Every character stays as typed. Fenced code only gets a box. */
function prose(text: string): string {
  const runs: { isCode: boolean; lines: string[] }[] = [];
  for (const [line, isCode] of markedLines(text)) {
    const run = runs.at(-1);
    if (run?.isCode === isCode) run.lines.push(line);
    else runs.push({ isCode, lines: [line] });
  }
  const paragraph = (lines: string[]): string => {
    const kept = lines.slice(lines.findIndex(Boolean), lines.findLastIndex(Boolean) + 1);
    return kept.length > 0 ? `<p dir="auto">${escaped(kept.join("\n"))}</p>` : "";
  };
  return runs.map(({ isCode, lines }) => (isCode ? code(lines.join("\n")) : paragraph(lines))).join("");
}

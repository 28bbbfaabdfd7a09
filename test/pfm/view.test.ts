import { expect, test } from "vitest";
import { createPfm } from "../../src/pfm/library.ts";
import { renderHtml } from "../../src/pfm/view/html.ts";
import { pageOf } from "../../src/pfm/view/page.ts";
import { renderTerminal } from "../../src/pfm/view/terminal.ts";

function pageWith(text) {
  const sections = [
    { name: "content", content: text },
    { name: "chain", content: `User: ${text}\n\nAssistant: \n\`\`\`\n${text}\n\`\`\`` },
    { name: "tools", content: text },
  ];
  return pageOf(
    {
      meta: new Map([
        ["agent", text],
        [text, text],
      ]),
      sections,
    },
    text,
    text,
  );
}

test("markup stays text wherever it stands, and the page loads nothing", () => {
  const tags = (text) => renderHtml(pageWith(text)).match(/<[^>]*>/g);
  expect(tags('</title></pre><script src="x">&amp;')).toEqual(tags("plain"));
  expect(tags("plain").join("")).not.toMatch(/src=|<script|<link|href="[^#]/);
  expect(renderHtml(pageWith("<b>&amp;"))).toContain("&lt;b&gt;&amp;amp;");
});

test("the only escape codes on a terminal are the view's own", () => {
  const codes = (text) => renderTerminal(pageWith(text), { columns: 80, hasColour: true }).match(/[^\P{Cc}\n].{2}/gu);
  expect(codes("a\x1b]0;title\x07\x9b2J\rb")).toEqual(codes("plain"));
});

test("an open archive's pieces make one conversation, titled by its first request", () => {
  const pieces = [
    ["chain", "User: Fix it"],
    ["tools", "Read(a)"],
    ["chain", "Assistant: Done"],
    ["tools", "Edit(a)"],
  ];
  const page = pageOf(
    createPfm(
      {},
      pieces.map(([name, content]) => ({ name, content })),
    ),
    "a.pfm",
    undefined,
  );
  expect(page.title).toBe("Fix it");
  expect(page.parts).toMatchObject([
    {
      turns: [
        { speaker: "User", text: "Fix it" },
        { speaker: "Assistant", text: "Done" },
      ],
    },
    { heading: "tools", text: "Read(a)\nEdit(a)" },
  ]);
});

test("other files show each section in order", () => {
  const sections = ["b", "chain", "b"].map((name) => ({ name, content: "no speakers" }));
  expect(pageOf(createPfm({}, sections), "a.pfm", undefined).parts.map(({ heading }) => heading)).toEqual([
    "b",
    "chain",
    "b",
  ]);
});

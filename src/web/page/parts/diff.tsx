import type { ComponentChildren, VNode } from "preact";
import type { Revision } from "../../routes/changes.ts";
import { counted } from "../format.ts";

const TONES: Record<string, string> = { "+": "added", "-": "removed", "@": "hunk" };

export function Diff({ text }: { text: string }): VNode {
  if (!text) return <p class="muted">Its text is the same.</p>;
  const lines = text
    .replace(/^--- .*\n\+\+\+ .*\n@@.*\n/, "")
    .split("\n")
    .filter((line) => !line.startsWith("\\"));
  return (
    <pre class="diff">
      {lines.map((line, at) => (
        <span key={at} class={TONES[line.charAt(0)]}>
          {line.startsWith("@") ? "⋯" : line}
        </span>
      ))}
    </pre>
  );
}

/** Journal entries, the newest opened. `children` go inside that one. */
export const Revisions = ({ of, children }: { of: Revision[]; children?: ComponentChildren }): VNode => (
  <div class="revisions">
    {of.map(({ number, when, label, files, moreFiles }, age) => (
      <details key={number} open={age === 0}>
        <summary data-stop>
          <span class="title">{label}</span>
          <small>{when}</small>
        </summary>
        {files.map(({ name, diff }) => (
          <div key={name}>
            <code class="path">{name}</code>
            <Diff text={diff} />
          </div>
        ))}
        {moreFiles > 0 && <p class="muted">And {counted(moreFiles, "more file")}.</p>}
        {age === 0 && children}
      </details>
    ))}
  </div>
);

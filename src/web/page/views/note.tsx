import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { NotePage } from "../../routes/note.ts";
import { capital } from "../format.ts";
import { useKeys } from "../keys.ts";
import { Action, Card, KindTag, Loaded, Warning } from "../parts/basics.tsx";
import { Revisions } from "../parts/diff.tsx";
import { Editor, hasUnsaved, Stranded } from "../parts/editor.tsx";
import { Forgetting } from "../parts/forgetting.tsx";
import { Markdown } from "../parts/markdown.tsx";
import { NoteFacts } from "../parts/note-facts.tsx";
import { act } from "../parts/toast.tsx";
import { useAnswer } from "../requests.ts";
import { Conversation } from "./conversation.tsx";

export function NoteView({ reference }: { reference: string }): VNode {
  const asked = useAnswer("note", { ref: reference });
  return (
    <>
      <Loaded asked={asked}>
        {({ note }) => (note ? <Note note={note} /> : <Conversation reference={reference} />)}
      </Loaded>
      {!asked.isWaiting && !asked.output?.note?.draft && <Stranded reference={reference} />}
    </>
  );
}

function Note({ note }: { note: NotePage }): VNode {
  const { ref, draft, title } = note;
  const [mode, setMode] = useState<"read" | "edit" | "forget">(hasUnsaved(ref) ? "edit" : "read");
  const history = useAnswer("history", { ref });
  const read = (): void => setMode("read");
  const edit = draft && (() => setMode("edit"));
  const archive = !note.isArchived && (() => act("retire", { ids: [ref] }, () => `Archived “${title}”.`));
  const forget = (): void => setMode("forget");
  const isEditing = mode === "edit" && draft !== undefined;
  useKeys(mode !== "forget" && !isEditing ? { e: edit, a: archive, f: forget } : {});

  return (
    <>
      <header class="heading">
        <div class="row">
          <KindTag kind={note.kind} />
          <code class="path">{note.file}</code>
        </div>
        {!isEditing && (
          <div class="row">
            {edit && (
              <Action act={edit} shortcut="e">
                Edit
              </Action>
            )}
            {archive && (
              <Action act={archive} shortcut="a">
                Archive
              </Action>
            )}
            <Action act={forget} shortcut="f" tone="danger">
              Forget
            </Action>
          </div>
        )}
      </header>
      {note.warnings.map((warning) => (
        <Warning key={warning}>
          {warning.includes("[[") ? <Markdown text={capital(warning)} /> : capital(warning)}
        </Warning>
      ))}
      {isEditing ? (
        <Editor reference={ref} opened={draft} close={read} />
      ) : (
        <div class="columns with-margin">
          <div class="stack">
            <article class="card sheet" aria-label={title}>
              <Markdown text={note.heading ? `# ${note.heading}\n\n${note.body}` : note.body} targets={note.links} />
            </article>
            <Card title="History">
              <Loaded asked={history}>
                {({ revisions }) =>
                  revisions.length > 0 ? (
                    <Revisions of={revisions} />
                  ) : (
                    <p class="muted">The journal has no change to it.</p>
                  )
                }
              </Loaded>
            </Card>
          </div>
          <NoteFacts note={note} />
        </div>
      )}
      {mode === "forget" && <Forgetting reference={ref} title={title} close={read} />}
    </>
  );
}

import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Draft } from "../../routes/editing.ts";
import { formKeys, takeFocus } from "../keys.ts";
import { Action, Warning } from "./basics.tsx";
import { Diff } from "./diff.tsx";
import { Markdown } from "./markdown.tsx";
import { act } from "./toast.tsx";

/** What was typed outlasts a visit to another view. */
const unsaved = new Map<string, Draft>();
export const hasUnsaved = (reference: string): boolean => unsaved.has(reference);
addEventListener("beforeunload", (event) => unsaved.size > 0 && event.preventDefault());

/** What was typed for a note that can no longer be edited here. It is shown, so that it can be copied. */
export function Stranded({ reference }: { reference: string }): VNode | null {
  const [isDiscarded, setDiscarded] = useState(false);
  const [key, draft] = [...unsaved].find(([ref]) => ref === reference || ref.endsWith(`:${reference}`)) ?? [];
  if (!key || !draft || isDiscarded) return null;
  return (
    <div class="stack editor">
      <label>
        <span class="label">What you typed, and did not save</span>
        <textarea readOnly value={draft.text} />
      </label>
      <div class="row">
        <Action act={() => setDiscarded(unsaved.delete(key))}>Discard it</Action>
      </div>
    </div>
  );
}

export function Editor({ reference, opened, close }: { reference: string; opened: Draft; close(): void }): VNode {
  // The version stays the one that the typing began from, however often the note is read again meanwhile.
  const [draft, setDraft] = useState(unsaved.get(reference) ?? opened);
  const [theirs, setTheirs] = useState<Draft & { diff: string }>();
  const [isSaving, setSaving] = useState(false);
  const [preview, setPreview] = useState(draft.text);
  useEffect(() => {
    const timer = setTimeout(setPreview, 150, draft.text);
    return () => clearTimeout(timer);
  }, [draft.text]);

  const type = (text: string): void => {
    unsaved.set(reference, { ...draft, text });
    setDraft({ ...draft, text });
  };
  const leave = (): void => {
    unsaved.delete(reference);
    close();
  };
  const cancel = (): unknown => (draft.text === opened.text || confirm("Discard what you typed?")) && leave();
  const save = async (version: string): Promise<void> => {
    // The editor closes once the save is through, and would take along what was typed meanwhile.
    setSaving(true);
    const output = await act("save", { ref: reference, text: draft.text, version }, (saved) => {
      if ("conflict" in saved) return "Nothing was saved.";
      return saved.isRedacted ? "Saved, without its secrets and private text." : "Saved.";
    });
    setSaving(false);
    if (output && "conflict" in output) setTheirs(output.conflict);
    else if (output) leave();
  };
  const onSubmit = (event: Event): void => {
    event.preventDefault();
    save(draft.version);
  };

  return (
    <form class="stack" onSubmit={onSubmit} onKeyDown={formKeys(cancel)}>
      {theirs && <Warning>This note changed while you were editing it. Bring over what you want, then choose.</Warning>}
      <div class="columns editor">
        <label>
          <span class="label">Your version</span>
          <textarea
            ref={takeFocus}
            readOnly={isSaving}
            value={draft.text}
            onInput={({ currentTarget }) => type(currentTarget.value)}
          />
        </label>
        {theirs ? (
          <label>
            <span class="label">The version on disk</span>
            <textarea readOnly value={theirs.text} />
          </label>
        ) : (
          <div>
            <span class="label">Preview</span>
            <div class="card">
              <Markdown text={preview.replace(/^\s*---\n.*?\n---\n/s, "")} />
            </div>
          </div>
        )}
      </div>
      {theirs ? (
        <>
          <div>
            <span class="label">From the version on disk to the one that you tried to save</span>
            <Diff text={theirs.diff} />
          </div>
          <div class="row">
            <Action act={() => save(theirs.version)} tone="primary">
              Save mine over it
            </Action>
            <Action act={leave}>Keep the one on disk</Action>
          </div>
        </>
      ) : (
        <div class="row">
          <Action tone="primary" shortcut="Ctrl+Enter">
            Save
          </Action>
          <Action act={cancel} shortcut="Esc">
            Cancel
          </Action>
        </div>
      )}
    </form>
  );
}

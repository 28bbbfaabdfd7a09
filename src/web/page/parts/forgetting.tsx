import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { someOf } from "../../../text/prose.ts";
import { go, href } from "../places.ts";
import { useAnswer } from "../requests.ts";
import { Action, Dialog, Loaded, Warning } from "./basics.tsx";
import { act } from "./toast.tsx";

/** Forgetting reaches other files than the note's own, so the user sees which before saying yes. */
export function Forgetting({ reference, title, close }: { reference: string; title: string; close(): void }): VNode {
  const [purge, setPurge] = useState(false);
  const preview = useAnswer("forget", { things: [reference], dryRun: true });
  const forget = async (): Promise<void> => {
    const said = (): string => (purge ? "Forgotten for good." : `Forgot “${title}”.`);
    const forgotten = await act("forget", { things: [reference], purge }, said);
    close();
    if (forgotten) go(href("search"));
  };
  return (
    <Dialog title="Forget this note?" close={close}>
      <p>{title}</p>
      <Loaded asked={preview}>
        {({ scrubbed, unread }) => (
          <>
            <p class="muted">
              {scrubbed.length > 0
                ? `The sentences about it also go from ${someOf(scrubbed, 8)}.`
                : "No other note or archive repeats it."}{" "}
              Claude Code's own transcripts, git history and backups keep what they have.
            </p>
            {unread.length > 0 && <Warning>Not looked in: {someOf(unread, 3)}</Warning>}
          </>
        )}
      </Loaded>
      <div class="row">
        <Action act={close} shortcut="Esc">
          Keep it
        </Action>
        {preview.output && (
          <Action act={forget} tone="danger">
            {purge ? "Forget it for good" : "Forget it"}
          </Action>
        )}
        <label>
          <input type="checkbox" checked={purge} onChange={() => setPurge(!purge)} />
          From the journal too: no undo
        </label>
      </div>
    </Dialog>
  );
}

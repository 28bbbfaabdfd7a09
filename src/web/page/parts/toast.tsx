import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { capital } from "../format.ts";
import { useKeys } from "../keys.ts";
import { type Input, type Name, type Output, reloadAll, request } from "../requests.ts";
import { Action } from "./basics.tsx";

const SLOW_MS = 500;
const SHOWN_MS = 12_000;

interface Message {
  text: string;
  isError?: boolean;
  change?: number;
}

let show: (message: Message) => void = () => undefined;
let isActing = false;

const tell = (text: string): void => show({ text });
export const complain = ({ message }: Error): void => show({ text: capital(message), isError: true });

/** Makes a change, says how it went, and offers to undo it. Gives undefined if it failed, or another is under way. */
export async function act<N extends Name>(
  name: N,
  input: Input<N>,
  said: (output: Output<N>) => string,
): Promise<Output<N> | undefined> {
  if (isActing) return undefined;
  isActing = true;
  const slow = setTimeout(tell, SLOW_MS, "Working…");
  try {
    const { output, change } = await request(name, input);
    show({ text: said(output), change });
    return output;
  } catch (error) {
    complain(error as Error);
    return undefined;
  } finally {
    clearTimeout(slow);
    isActing = false;
    // A refusal often means that the view is behind.
    reloadAll();
  }
}

export const undo = (number: number): Promise<unknown> => act("undo", { number }, ({ undone }) => `Undid: ${undone}.`);

export function Toast(): VNode {
  const [message, setMessage] = useState<Message>();
  const [isShown, setShown] = useState(false);
  show = setMessage;
  useEffect(() => {
    setShown(true);
    const timer = message?.isError ? undefined : setTimeout(setShown, SHOWN_MS, false);
    return () => clearTimeout(timer);
  }, [message]);
  const change = message?.change;
  const takeBack = change === undefined ? undefined : () => undo(change);
  useKeys({ u: takeBack });
  return (
    <div role="status">
      {message && isShown && (
        <div class={message.isError ? "toast failed" : "toast"}>
          <span>{message.text}</span>
          {takeBack && (
            <Action act={takeBack} shortcut="u">
              Undo
            </Action>
          )}
          <button type="button" aria-label="Dismiss" onClick={() => setShown(false)}>
            ×
          </button>
        </div>
      )}
    </div>
  );
}

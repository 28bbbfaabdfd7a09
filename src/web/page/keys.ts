import { useLayoutEffect } from "preact/hooks";

function isMeantElsewhere({ target, ctrlKey, metaKey, altKey, defaultPrevented }: KeyboardEvent): boolean {
  const isTyping =
    target instanceof Element && target.matches("input:not([type=checkbox], [type=file]), textarea, select");
  return (
    isTyping || ctrlKey || metaKey || altKey || defaultPrevented || document.querySelector("dialog[open]") !== null
  );
}

/** Single keys, which act while nothing is being typed and no dialog is open. */
export function useKeys(actions: Record<string, (() => unknown) | false | undefined>): void {
  useLayoutEffect(() => {
    const listener = (event: KeyboardEvent): void => {
      const action = actions[event.key];
      // A held key may move, but it must not answer one question after another.
      if (!action || isMeantElsewhere(event) || (event.repeat && !/^([jk+-]|Arrow.*)$/.test(event.key))) return;
      event.preventDefault();
      action();
    };
    addEventListener("keydown", listener);
    return () => removeEventListener("keydown", listener);
  });
}

/** Moves the focus along the view's listed items. */
export function step(by: 1 | -1): void {
  const stops = [...document.querySelectorAll<HTMLElement>("main [data-stop]")];
  const at = stops.indexOf(document.activeElement as HTMLElement);
  (stops[at + by] ?? (by < 0 ? document.querySelector<HTMLElement>("main [type=search]") : null))?.focus();
}

/** In a form: Ctrl+Enter or Ctrl+S sends it, and Escape leaves it. */
export function formKeys(leave: () => void): (event: KeyboardEvent) => void {
  return (event) => {
    const isSending = (event.ctrlKey || event.metaKey) && ["Enter", "s"].includes(event.key);
    if (!isSending && event.key !== "Escape") return;
    event.preventDefault();
    if (isSending) (event.currentTarget as HTMLFormElement).requestSubmit();
    else leave();
  };
}

/** As a `ref`: `autofocus` works only once for each load of a page. */
export function takeFocus(element: HTMLElement | null): void {
  // The element is given before its parents are in the document.
  queueMicrotask(() => element?.focus());
}

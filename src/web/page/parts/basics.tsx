import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Mention } from "../../shelves.ts";
import { capital } from "../format.ts";
import { hrefOf } from "../places.ts";
import type { Asked, Name, Output } from "../requests.ts";

type Holding<Props = object> = Props & { children?: ComponentChildren };

export function Loaded<N extends Name>(props: {
  asked: Asked<N>;
  children(output: Output<N>): ComponentChildren;
}): VNode {
  const { output, error, isWaiting } = props.asked;
  return (
    <div class="loaded" aria-busy={isWaiting}>
      {error && <Warning>{capital(error)}</Warning>}
      {output ? props.children(output) : !error && <p class="waiting">Reading…</p>}
    </div>
  );
}

export const Warning = ({ children }: Holding): VNode => (
  <div class="warning" role="alert">
    {children}
  </div>
);

export const Heading = ({ title, about, children }: Holding<{ title: string; about?: ComponentChildren }>): VNode => (
  <header class="heading">
    <div>
      <h1>{title}</h1>
      {about && <p class="muted">{about}</p>}
    </div>
    {children && <div class="row">{children}</div>}
  </header>
);

export const Card = ({ title, aside, children }: Holding<{ title: string; aside?: ComponentChildren }>): VNode => (
  <section class="card" aria-label={title}>
    <header>
      <h2>{title}</h2>
      {aside && <span class="muted">{aside}</span>}
    </header>
    {children}
  </section>
);

export const Empty = ({ title, children }: Holding<{ title: string }>): VNode => (
  <div class="empty">
    <strong>{title}</strong>
    <p>{children}</p>
  </div>
);

export const KindTag = ({ kind }: { kind: string }): VNode => <span class={`kind ${kind}`}>{kind}</span>;

/** Shown beside a control, and left out of its spoken name. */
export const Shortcut = ({ keys }: { keys: string }): VNode => (
  <span class="shortcut" aria-hidden="true">
    {keys}
  </span>
);

type ActionProps = Holding<{ shortcut?: string; tone?: "primary" | "danger"; act?: () => unknown }>;

/** With nothing to `act`, it sends its form. */
export const Action = ({ shortcut, tone, act, children }: ActionProps): VNode => (
  <button
    type={act ? "button" : "submit"}
    class={tone}
    onClick={act}
    aria-keyshortcuts={shortcut?.replace("Ctrl", "Control").replace("Esc", "Escape")}
  >
    {children}
    {shortcut && <Shortcut keys={shortcut} />}
  </button>
);

export function Mentions<Item extends Mention>(props: { of: Item[]; aside?: (item: Item) => string }): VNode {
  return (
    <ul class="mentions">
      {props.of.map((item) => (
        <li key={item.ref}>
          <a href={hrefOf(item)} data-stop>
            <KindTag kind={item.kind} />
            <span class={item.isRetired ? "title retired" : "title"}>{item.title}</span>
            {props.aside && <small>{props.aside(item)}</small>}
          </a>
        </li>
      ))}
    </ul>
  );
}

export function Dialog({ title, close, children }: Holding<{ title: string; close(): void }>): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog ref={dialog} aria-label={title} onClose={close}>
      <h2>{title}</h2>
      {children}
    </dialog>
  );
}

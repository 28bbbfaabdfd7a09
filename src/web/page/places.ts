import { useEffect, useState } from "preact/hooks";
import type { Mention } from "../shelves.ts";

/** `#/VIEW/SUBJECT?OPTIONS` */
export interface Place {
  view: string;
  subject: string;
  options: URLSearchParams;
}

export function href(view: string, subject = "", options: Record<string, string> = {}): string {
  const query = new URLSearchParams(Object.entries(options).filter(([, value]) => value)).toString();
  return `#/${view}${subject && `/${encodeURIComponent(subject)}`}${query && `?${query}`}`;
}

export const hrefOf = ({ ref, kind }: Pick<Mention, "ref" | "kind">): string =>
  href(kind === "conversation" ? "conversation" : "note", ref);

export function go(target: string): void {
  location.hash = target;
}

/** For steps too small to be worth a press of Back, such as a typed letter. */
export function stay(target: string): void {
  history.replaceState(null, "", target);
  dispatchEvent(new Event("hashchange"));
}

function here(): Place {
  const [, view = "", subject = "", options] = /^#\/([^/?]*)\/?([^?]*)\??(.*)$/.exec(location.hash) ?? [];
  // Unlike decodeURIComponent, this accepts a stray percent sign.
  const decoded = new URLSearchParams(`s=${subject}`).get("s") ?? "";
  return { view: view || "today", subject: decoded, options: new URLSearchParams(options) };
}

export function usePlace(): Place {
  const [place, setPlace] = useState(here);
  useEffect(() => {
    const update = (): void => setPlace(here());
    addEventListener("hashchange", update);
    update();
    return () => removeEventListener("hashchange", update);
  }, []);
  return place;
}

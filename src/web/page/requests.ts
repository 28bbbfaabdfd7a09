import { useEffect, useRef, useState } from "preact/hooks";
import type { Api, Reply } from "../routes/index.ts";

export type Name = keyof Api;
export type Input<N extends Name> = Api[N]["input"];
export type Output<N extends Name> = Api[N]["output"];

const STALE = "daybook-stale";
const CONFLICT = 409;
const launch = new URLSearchParams(location.search);

export async function request<N extends Name>(name: N, input: Input<N>): Promise<Reply<Output<N>>> {
  const response = await fetch(`/api/${name}?${new URLSearchParams({ project: launch.get("project") ?? "" })}`, {
    method: "POST",
    headers: { Authorization: `Bearer ${launch.get("token")}`, "Content-Type": "application/json" },
    body: JSON.stringify(input),
  }).catch(() => {
    throw new Error("the dashboard has stopped. Start it again with /dashboard, and use the page that opens.");
  });
  const body = await response.json();
  if (!response.ok && response.status !== CONFLICT) throw new Error(body.error);
  return body;
}

/** Makes every view ask again. */
export function reloadAll(): void {
  dispatchEvent(new Event(STALE));
}

export interface Asked<N extends Name> {
  /** The last answer stays while the next is awaited, so that nothing flickers. */
  output?: Output<N>;
  error?: string;
  isWaiting: boolean;
}

/** The answer to a request, asked again after any change and whenever the user comes back to the window. */
export function useAnswer<N extends Name>(name: N, input: Input<N>, delayMs = 0): Asked<N> {
  const [round, setRound] = useState(0);
  const [answer, setAnswer] = useState<{ output?: Output<N>; error?: string; to?: string }>({});
  const underWay = useRef<Promise<unknown>>(Promise.resolve());
  const question = JSON.stringify([name, input, round]);
  useEffect(() => {
    const again = (): void => setRound((last) => last + 1);
    const listening = new AbortController();
    for (const event of [STALE, "focus"]) addEventListener(event, again, { signal: listening.signal });
    return () => listening.abort();
  }, []);
  useEffect(() => {
    let isWanted = true;
    const ask = (): unknown =>
      isWanted &&
      request(name, input).then(
        ({ output }) => isWanted && setAnswer({ output, to: question }),
        ({ message }: Error) => isWanted && setAnswer((last) => ({ ...last, error: message, to: question })),
      );
    // One at a time, so that quick typing leaves the server no queue of questions that nobody wants.
    const timer = setTimeout(() => {
      underWay.current = underWay.current.then(ask);
    }, delayMs);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [question]);
  return { output: answer.output, error: answer.error, isWaiting: answer.to !== question };
}

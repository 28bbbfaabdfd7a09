import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Question } from "../../routes/queue.ts";
import { counted } from "../format.ts";
import { useKeys } from "../keys.ts";
import { Empty, Heading, Loaded } from "../parts/basics.tsx";
import { QuestionCard, SIGNALS } from "../parts/question.tsx";
import { type Output, reloadAll, useAnswer } from "../requests.ts";

const POLL_MS = 1000;

export function Review(): VNode {
  const asked = useAnswer("queue", {});
  const { proposals = 0, inbox = 0 } = asked.output?.totals ?? {};
  const withheld = asked.output?.withheld ?? 0;
  const isChecking = asked.output?.isChecking && !asked.error;
  useEffect(() => {
    const timer = isChecking && !asked.isWaiting ? setTimeout(reloadAll, POLL_MS) : undefined;
    return () => clearTimeout(timer);
  }, [isChecking, asked.isWaiting]);
  const totals = `${counted(proposals, "proposal")}, and ${counted(inbox, "note")} in the inbox`;
  const about = asked.output && (isChecking ? `${totals}. Looking for more…` : totals);
  return (
    <>
      <Heading title="Review" about={about} />
      <Loaded asked={asked}>{(output) => <Queue output={output} />}</Loaded>
      {withheld > 0 && (
        <p class="muted">
          Not shown here: {counted(withheld, "question")} about notes that are links out of the store.{" "}
          <code>/audit-knowledge</code> asks them.
        </p>
      )}
    </>
  );
}

const inView = (element: HTMLElement | null): void =>
  queueMicrotask(() => element?.parentElement?.scrollTo({ top: element.offsetTop - 120 }));

function Queue({ output }: { output: Output<"queue"> }): VNode {
  const [chosen, setChosen] = useState({ id: "", at: 0 });
  const [later, setLater] = useState<string[]>([]);
  // What was answered leaves at once, and does not wait for the next list.
  const [answered, setAnswered] = useState({ output, ids: [] as string[] });
  const gone = answered.output === output ? answered.ids : [];
  const questions = output.questions
    .filter(({ id }) => !gone.includes(id))
    .sort((a, b) => later.indexOf(a.id) - later.indexOf(b.id));
  // A new list may have another order, and a key must still answer the question that the user has read.
  const found = questions.findIndex(({ id }) => id === chosen.id);
  const at = found >= 0 ? found : Math.min(chosen.at, questions.length - 1);
  const question = questions[at];
  if (question && found < 0) setChosen({ id: question.id, at });
  const choose = (place: number): unknown => questions[place] && setChosen({ id: questions[place].id, at: place });
  useKeys({ j: () => choose(at + 1), k: () => choose(at - 1) });

  if (!question && output.isChecking)
    return (
      <Empty title="Looking for proposals">
        In a large store this takes some seconds. The other views work meanwhile.
      </Empty>
    );
  if (!question) {
    return (
      <Empty title="Nothing waits for you">
        What is said on three days, or with force, is proposed here. <code>/extract</code> and <code>/clip</code> fill
        the inbox.
      </Empty>
    );
  }
  const putOff = (): void => {
    setLater([...later.filter((id) => id !== question.id), question.id]);
    setChosen({ id: "", at });
  };
  const leftOut = output.totals.inbox + output.totals.proposals - output.questions.length;
  return (
    <div class="columns review">
      <div class="queue">
        {questions.map((one, place) => (
          <button
            key={one.id}
            type="button"
            aria-current={one === question}
            ref={one === question ? inView : undefined}
            onClick={() => choose(place)}
          >
            <span class="title">{one.title}</span>
            <small>{lineUnder(one, later.includes(one.id))}</small>
          </button>
        ))}
        {leftOut > 0 && <p class="muted">{counted(leftOut, "more", "more")} will follow these.</p>}
      </div>
      <QuestionCard
        key={question.id}
        question={question}
        hasTeam={output.hasTeam}
        putOff={putOff}
        done={() => setAnswered({ output, ids: [...gone, question.id] })}
      />
    </div>
  );
}

const lineUnder = ({ signal, theme, deferred, isStale }: Question, isLater: boolean): string =>
  [SIGNALS[signal].name, theme !== "other" && theme, isStale && "stale", (deferred || isLater) && "deferred"]
    .filter(Boolean)
    .join(" · ");

import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Verdict } from "../../../promote/review.ts";
import type { Question } from "../../routes/queue.ts";
import { useKeys } from "../keys.ts";
import { go, href } from "../places.ts";
import { Action, Mentions } from "./basics.tsx";
import { Markdown } from "./markdown.tsx";
import { Dates, Fact } from "./note-facts.tsx";
import { TermsForm } from "./terms-form.tsx";
import { act } from "./toast.tsx";

export const SIGNALS: Record<Question["signal"], { name: string; reason: string }> = {
  conflict: { name: "Conflict", reason: "It goes against what was promoted." },
  repeated: { name: "Repeated", reason: "It was seen on three days within two weeks." },
  emphatic: { name: "Emphatic", reason: "It was put with force." },
  experiment: { name: "Experiment", reason: "It has been open for 30 days. Close it with what it taught." },
  topic: { name: "Topic", reason: "It came up on five days and has no article." },
  review: { name: "Old rule", reason: "It has not been reviewed for 90 days. Accept it if it still holds." },
  everywhere: { name: "Everywhere", reason: "It has held in two projects, and could go on your user shelf." },
  inbox: { name: "Inbox", reason: "It was captured, and nobody has reviewed it." },
};

interface Props {
  question: Question;
  hasTeam: boolean;
  done(): void;
  putOff(): void;
}

export function QuestionCard({ question, hasTeam, done, putOff }: Props): VNode {
  const { id, ref, title, signal, contradicts } = question;
  const [isEditing, setEditing] = useState(false);
  const answer = (verdict: Omit<Verdict, "id">): Promise<unknown> =>
    act("review", { verdicts: [{ id, ...verdict }] }, ({ results: [result] }) =>
      result?.outcome === "promoted"
        ? `Accepted as ${result.as}, on the ${result.shelf} shelf: “${title}”.`
        : `“${title}” is ${result?.outcome}.`,
    );
  const accept = async (terms: Partial<Verdict> = {}): Promise<unknown> =>
    (await (signal === "experiment"
      ? act("experiment-close", { id, lessons: [terms.text ?? ""] }, () => `Closed “${title}”.`)
      : answer({ action: "accept", as: question.as, ...terms }))) && done();
  const edit = (): void => setEditing(true);
  const decline = async (): Promise<unknown> => (await answer({ action: "reject" })) && done();
  const defer = async (): Promise<void> => {
    const said = (): string => `“${title}” waits at the end of the list, for a week or until it comes up again.`;
    if (await (signal === "inbox" ? answer({ action: "defer" }) : act("later", { id }, said))) putOff();
  };
  const yes = signal === "experiment" ? edit : () => accept();
  useKeys(isEditing ? {} : { a: yes, e: edit, d: decline, l: defer, o: () => ref && go(href("note", ref)) });

  return (
    <section class="card question" aria-label="The question" aria-live="polite">
      <p class="spread">
        <span class="muted">{SIGNALS[signal].reason}</span>
        {ref && <a href={href("note", ref)}>Open the note</a>}
      </p>
      <div class="sheet">
        {!question.text.startsWith(title.replace(/…$/, "")) && <h2>{title}</h2>}
        <Markdown text={question.text} />
      </div>
      <dl class="facts">
        <Fact name="Evidence">
          <Dates of={question.evidence} />
        </Fact>
        <Fact name={`Against the ${contradicts?.kind}`}>
          {contradicts && <a href={href("note", contradicts.id)}>{contradicts.text}</a>}
        </Fact>
        <Fact name="From">{question.notes.length > 0 && <Mentions of={question.notes} />}</Fact>
        <Fact name="Projects">{question.projects.join(", ")}</Fact>
      </dl>
      {isEditing ? (
        <TermsForm question={question} hasTeam={hasTeam} accept={accept} close={() => setEditing(false)} />
      ) : (
        <div class="row">
          <Action act={yes} shortcut="a" tone="primary">
            {signal === "experiment" ? "Close it" : `Accept as ${question.as}`}
          </Action>
          <Action act={edit} shortcut="e">
            Edit
          </Action>
          <Action act={decline} shortcut="d">
            Decline
          </Action>
          <Action act={defer} shortcut="l">
            Later
          </Action>
        </div>
      )}
    </section>
  );
}

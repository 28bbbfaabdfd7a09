import type { VNode } from "preact";
import type { WorkingState } from "../../routes/today.ts";
import { capital, longDay, number } from "../format.ts";
import { Action, Card, Empty, Heading, Loaded, Mentions, Warning } from "../parts/basics.tsx";
import { Changesets } from "../parts/changesets.tsx";
import { Markdown } from "../parts/markdown.tsx";
import { act } from "../parts/toast.tsx";
import { href } from "../places.ts";
import { type Output, useAnswer } from "../requests.ts";

const COUNTED = {
  memory: "Memories",
  rule: "Rules",
  decision: "Decisions",
  article: "Articles",
  log: "Logs",
  conversation: "Conversations",
  inbox: "In the inbox",
};

export const Today = ({ today }: { today: string }): VNode => (
  <>
    <Heading title="Today" about={longDay(today)} />
    <Loaded asked={useAnswer("today", {})}>
      {({ state, changesets, due, brief, counts, recent, problems }) => (
        <>
          {problems.map((problem) => (
            <Warning key={problem}>{problem}</Warning>
          ))}
          <div class="counts">
            {Object.entries(COUNTED).map(([kind, label]) => (
              <a key={kind} class={kind} href={kind === "inbox" ? href("review") : href("search", "", { type: kind })}>
                <strong>{number(counts[kind] ?? 0)}</strong>
                {label}
              </a>
            ))}
          </div>
          <div class="columns">
            <div class="stack">
              <StateCard state={state} />
              <Changesets changesets={changesets} />
              <Due due={due} />
              {recent.length > 0 && (
                <Card title="Lately">
                  <Mentions of={recent} aside={({ date }) => date} />
                </Card>
              )}
            </div>
            <Card title="The next brief" aside={`${number(brief.text.length)} of ${number(brief.limit)} characters`}>
              <progress aria-label="Share of the brief's room" value={brief.text.length} max={brief.limit} />
              <pre class="brief">
                {brief.text.split(/^(## .*)$/m).map((part, at) => (at % 2 === 1 ? <b key={at}>{part}</b> : part))}
              </pre>
            </Card>
          </div>
        </>
      )}
    </Loaded>
  </>
);

const Parts = ({ of }: { of: WorkingState["sections"] }): VNode => (
  <dl class="facts">
    {of.map(({ heading, text }) => (
      <div key={heading}>
        <dt>{heading || "Notes"}</dt>
        <dd>
          <Markdown text={text} />
        </dd>
      </div>
    ))}
  </dl>
);

function StateCard({ state }: { state: WorkingState | undefined }): VNode {
  return (
    <Card title="Working state" aside={state && [state.when, state.branch].filter(Boolean).join(" · ")}>
      {!state && (
        <Empty title="No work is kept yet">
          Talk to Claude in this project. <code>/save</code> keeps the objective and the next step.
        </Empty>
      )}
      {state && !state.isSaved && (
        <p class="muted">
          Kept by the hooks, never saved. <code>/save</code> adds the objective and the next step.
        </p>
      )}
      {state && <Parts of={state.sections} />}
      {state && state.since.length > 0 && (
        <details>
          <summary>There is work since this was saved</summary>
          <Parts of={state.since} />
        </details>
      )}
    </Card>
  );
}

function Due({ due }: Pick<Output<"today">, "due">): VNode {
  const snooze = (name: string): unknown => act("snooze", { chores: [name] }, ({ until }) => `Snoozed until ${until}.`);
  return (
    <Card title="Due" aside={due.length === 0 && "Nothing is due"}>
      {due.map(({ name, text, isSnoozed }) => (
        <p key={name} class="spread">
          {name === "audit-knowledge" ? <a href={href("review")}>{text}</a> : <span>{capital(text)}</span>}
          {isSnoozed ? <small>not in the next brief</small> : <Action act={() => snooze(name)}>Snooze</Action>}
        </p>
      ))}
    </Card>
  );
}

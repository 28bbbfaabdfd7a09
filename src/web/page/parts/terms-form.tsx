import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Verdict } from "../../../promote/review.ts";
import type { Question } from "../../routes/queue.ts";
import { formKeys, takeFocus } from "../keys.ts";
import { Action } from "./basics.tsx";

const KINDS = ["memory", "rule", "decision", "article"] as const;
const SHELVES = ["project", "team", "user"] as const;
const SCOPES = { paths: "src/db/**", commands: "git push --force", keywords: "migration" };

interface Props {
  question: Question;
  hasTeam: boolean;
  accept(terms: Partial<Verdict>): unknown;
  close(): void;
}

/** What a note is to become, and in which words. Only what the user changed is sent. */
export function TermsForm({ question, hasTeam, accept, close }: Props): VNode {
  const isExperiment = question.signal === "experiment";
  const statement = isExperiment ? "" : question.statement;
  const [as, setAs] = useState(question.as);
  const [text, setText] = useState(statement);
  const onSubmit = (event: Event): void => {
    event.preventDefault();
    const form = new FormData(event.currentTarget as HTMLFormElement);
    const typed = (name: string): string | undefined => form.get(name)?.toString().trim() || undefined;
    // A comma inside braces belongs to its glob.
    const scopes = Object.keys(SCOPES).map((name) => [
      name,
      typed(name)
        ?.split(/\s*,(?![^{]*})\s*/)
        .filter(Boolean),
    ]);
    accept({
      ...{ as, why: typed("why"), shelf: SHELVES.find((name) => name === typed("shelf")) },
      text: text.trim() === statement ? undefined : text.trim() || undefined,
      ...Object.fromEntries(scopes),
    });
  };
  return (
    <form class="stack terms" onSubmit={onSubmit} onKeyDown={formKeys(close)}>
      <label>
        <span class="label">{isExperiment ? "What it taught" : question.ref ? "Wording" : "Summary"}</span>
        <textarea
          rows={3}
          ref={takeFocus}
          required={isExperiment}
          value={text}
          onInput={({ currentTarget }) => setText(currentTarget.value)}
        />
      </label>
      {!isExperiment && (
        <div class="fields">
          <label>
            <span class="label">Keep as</span>
            <select value={as} onChange={({ currentTarget }) => setAs(currentTarget.value as typeof as)}>
              {KINDS.map((kind) => (
                <option key={kind}>{kind}</option>
              ))}
            </select>
          </label>
          <label>
            <span class="label">Shelf</span>
            <select name="shelf" disabled={question.signal === "everywhere"}>
              <option value="">{question.signal === "everywhere" ? "user" : "where it is"}</option>
              {SHELVES.filter((name) => hasTeam || name !== "team").map((name) => (
                <option key={name}>{name}</option>
              ))}
            </select>
          </label>
          <label>
            <span class="label">Why</span>
            <input name="why" />
          </label>
          {Object.entries(as === "rule" ? SCOPES : {}).map(([name, example]) => (
            <label key={name}>
              <span class="label">Only for {name}</span>
              <input name={name} placeholder={`such as ${example}`} />
            </label>
          ))}
        </div>
      )}
      <div class="row">
        <Action tone="primary" shortcut="Ctrl+Enter">
          {isExperiment ? "Close it" : `Accept as ${as}`}
        </Action>
        <Action act={close} shortcut="Esc">
          Cancel
        </Action>
      </div>
    </form>
  );
}

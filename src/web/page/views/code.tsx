import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Impact } from "../../../code/impact.ts";
import { unique } from "../../../text/prose.ts";
import { counted } from "../format.ts";
import { takeFocus } from "../keys.ts";
import { Card, Empty, Heading, Loaded, Warning } from "../parts/basics.tsx";
import { complain } from "../parts/toast.tsx";
import { go, href } from "../places.ts";
import { request, useAnswer } from "../requests.ts";

const MOST_AT_A_DEPTH = 200;

export function Code({ file }: { file: string }): VNode {
  return file ? <Dependents key={file} file={file} /> : <FilePicker />;
}

const Files = ({ of }: { of: { path: string; aside?: string }[] }): VNode => (
  <ul class="mentions">
    {of.map(({ path, aside }) => (
      <li key={path}>
        <a href={href("code", path)} data-stop>
          <code class="title path">{path}</code>
          <small>{aside}</small>
        </a>
      </li>
    ))}
  </ul>
);

function FilePicker(): VNode {
  const [query, setQuery] = useState("");
  const asked = useAnswer("files", { query }, 120);
  const onKeyDown = ({ key }: KeyboardEvent): void => {
    if (key !== "Enter") return;
    request("files", { query }).then(({ output }) => go(href("code", output.files[0]?.path ?? query.trim())), complain);
  };
  return (
    <>
      <Heading title="Code" about="Choose a file to see what depends on it." />
      <input
        type="search"
        class="query"
        aria-label="File"
        placeholder="Part of a path"
        ref={takeFocus}
        value={query}
        onInput={({ currentTarget }) => setQuery(currentTarget.value)}
        onKeyDown={onKeyDown}
      />
      <Loaded asked={asked}>
        {({ files, total }) =>
          files.length > 0 ? (
            <Card title="The most imported" aside={`of ${counted(total, "source file")}`}>
              <Files of={files.map(({ path, importers }) => ({ path, aside: counted(importers, "importer") }))} />
            </Card>
          ) : total > 0 ? (
            <Empty title="No source file has that in its path">Type less of it, or a whole path and Enter.</Empty>
          ) : (
            <Empty title="This project has no source files yet">
              Add TypeScript, JavaScript, Python, Go, Rust or Java, and its imports appear here.
            </Empty>
          )
        }
      </Loaded>
    </>
  );
}

function Dependents({ file }: { file: string }): VNode {
  const asked = useAnswer("impact", { file });
  const { role, dependents, tests } = asked.output ?? {};
  const reach =
    dependents && tests && `${counted(dependents.length, "dependent")}, ${counted(tests.length, "test")} among them`;
  return (
    <>
      <Heading title={file} about={[reach, role].filter(Boolean).join(" · ")}>
        <a href={href("code")}>Another file</a>
      </Heading>
      <Loaded asked={asked}>{(impact) => <Reach impact={impact} />}</Loaded>
    </>
  );
}

function Reach({ impact }: { impact: Impact }): VNode {
  const { dependents, doubts, changesWith } = impact;
  const citing = [...impact.rules, ...impact.decisions];
  return (
    <>
      {impact.protected.map(({ path, reason }) => (
        <Warning key={path}>
          {path} is protected: {reason}
        </Warning>
      ))}
      {doubts.length > 0 && <Warning>There may be more: {doubts.join("; ")}.</Warning>}
      <div class="columns with-margin">
        <div class="stack">
          {dependents.length === 0 && (
            <Empty title="No file is known to import it">It may be an entry point, or unused.</Empty>
          )}
          {unique(dependents.map(({ depth }) => depth)).map((depth) => {
            const files = dependents.filter((one) => one.depth === depth);
            const left = files.length - MOST_AT_A_DEPTH;
            return (
              <Card
                key={depth}
                title={depth === 1 ? "Direct importers" : `${depth} imports away`}
                aside={counted(files.length, "file")}
              >
                <Files
                  of={files.slice(0, MOST_AT_A_DEPTH).map(({ path, names }) => ({ path, aside: names?.join(", ") }))}
                />
                {left > 0 && <p class="muted">And {counted(left, "more file")}.</p>}
              </Card>
            );
          })}
        </div>
        <div class="stack">
          <Card title="Rules and decisions">
            {citing.length === 0 && <p class="muted">None names this file.</p>}
            {citing.map(({ id, title }) => (
              <p key={id}>
                <a href={href("note", id)}>{title}</a>
              </p>
            ))}
          </Card>
          <Card title="Usually changes with">
            {changesWith?.length ? (
              <Files of={changesWith} />
            ) : (
              <p class="muted">No file, as far as git's history shows.</p>
            )}
          </Card>
        </div>
      </div>
    </>
  );
}

import type { ComponentChildren, VNode } from "preact";
import type { NotePage, Source } from "../../routes/note.ts";
import { counted } from "../format.ts";
import { href } from "../places.ts";
import { Card, Mentions } from "./basics.tsx";

const MOST_DATES = 12;

export const Fact = ({ name, children }: { name: string; children?: ComponentChildren }): VNode | null =>
  !children || (Array.isArray(children) && children.length === 0) ? null : (
    <div>
      <dt>{name}</dt>
      <dd>{children}</dd>
    </div>
  );

export const chips = (texts: string[], target: (text: string) => string): VNode[] =>
  texts.map((text) => (
    <a key={text} class="chip" href={target(text)}>
      {text}
    </a>
  ));

export const Dates = ({ of }: { of: string[] }): VNode => (
  <>
    {chips(of.toReversed().slice(0, MOST_DATES), (day) => href("calendar", day))}
    {of.length > MOST_DATES && <small>and {counted(of.length - MOST_DATES, "earlier day")}</small>}
  </>
);

function Origin({ text, found }: Source): VNode {
  if (found.length > 0) return <Mentions of={found} />;
  if (!/^https?:\/\//.test(text)) return <p>{text}</p>;
  return (
    <p>
      <a href={text} target="_blank" rel="noopener noreferrer">
        {text}
      </a>
    </p>
  );
}

export const NoteFacts = ({ note }: { note: NotePage }): VNode => (
  <div class="stack">
    <Card title="About">
      <dl class="facts upright">
        <Fact name="Kept as">{`${note.type}, on the ${note.shelf} shelf`}</Fact>
        <Fact name="Status">{note.status}</Fact>
        <Fact name="Area">{note.area}</Fact>
        <Fact name={note.denies ? "Denies" : "Applies to"}>
          {note.kind === "rule" && (note.scope ? Object.values(note.scope).flat().join(", ") : "every brief")}
        </Fact>
        <Fact name="Seen">
          <Dates of={note.dates} />
        </Fact>
        <Fact name="Holds until">{note.expires}</Fact>
        <Fact name="Tags">{chips(note.tags, (tags) => href("search", "", { tags }))}</Fact>
        <Fact name="Cites">{chips(note.cites, (cited) => href("code", cited.replace(/[#:].*/, "")))}</Fact>
        <Fact name="Sources">
          {note.sources.map((source) => (
            <Origin key={source.text} {...source} />
          ))}
        </Fact>
      </dl>
    </Card>
    <Card title="Linked from" aside={<a href={href("links", note.ref)}>Graph</a>}>
      {note.backlinks.length > 0 ? <Mentions of={note.backlinks} /> : <p class="muted">No note links here.</p>}
      {note.moreBacklinks > 0 && <p class="muted">And {counted(note.moreBacklinks, "more note")}.</p>}
    </Card>
  </div>
);

import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Readable } from "../../routes/archives.ts";
import { capital, counted, longDay } from "../format.ts";
import { Action, Card, Empty, Heading, Loaded, Warning } from "../parts/basics.tsx";
import { Markdown } from "../parts/markdown.tsx";
import { Fact } from "../parts/note-facts.tsx";
import { href } from "../places.ts";
import { request, useAnswer } from "../requests.ts";

const PAGE = 100;
/** As base64 it must fit in a request. */
const MOST_FILE_MB = 32;

export const Conversation = ({ reference }: { reference: string }): VNode => (
  <Loaded asked={useAnswer("archive", { ref: reference })}>
    {({ title, date, ...archive }) => (
      <>
        <Heading title={title} about={date && <a href={href("calendar", date)}>{longDay(date)}</a>} />
        <Archive archive={archive} />
      </>
    )}
  </Loaded>
);

async function readFile(file: File): Promise<Readable> {
  if (file.size > MOST_FILE_MB << 20)
    throw new Error(`the file is over ${MOST_FILE_MB} MB. Read it in a terminal with Daybook's \`pfm view\`.`);
  const address = await new Promise<string>((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = (): void => resolve(String(reader.result));
    reader.onerror = (): void => reject(new Error("the file cannot be read. Check that it is still there."));
    reader.readAsDataURL(file);
  });
  return (await request("pfm", { base64: address.split(",")[1] ?? "" })).output;
}

export function OpenedFile(): VNode {
  const [{ name, archive, error }, setOpened] = useState<{ name?: string; archive?: Readable; error?: string }>({});
  const open = (file: File | undefined): unknown =>
    file &&
    readFile(file).then(
      (read) => setOpened({ name: file.name, archive: read }),
      ({ message }: Error) => setOpened({ name: file.name, error: message }),
    );
  return (
    <>
      <Heading title={name ?? "Open a .pfm file"}>
        <input type="file" aria-label="A .pfm file" onChange={({ currentTarget }) => open(currentTarget.files?.[0])} />
      </Heading>
      {error && <Warning>{capital(error)}</Warning>}
      {archive && <Archive key={name} archive={archive} />}
      {!name && (
        <Empty title="Choose a file">An archive, a snapshot or any other .pfm. It is read, and not stored.</Empty>
      )}
    </>
  );
}

function Archive({ archive: { meta, turns, sections, isOpen, fault } }: { archive: Readable }): VNode {
  const [shown, setShown] = useState(PAGE);
  const left = Math.max(turns.length, sections.length) - shown;
  return (
    <>
      {fault && <Warning>It does not validate: {fault}</Warning>}
      <div class="columns with-margin">
        <div class="stack">
          {turns.slice(0, shown).map(({ speaker, text }, at) => (
            <div key={at} class={speaker === "User" ? "turn own" : "turn"}>
              <span class="label">{speaker}</span>
              {speaker === "User" ? <p>{text}</p> : <Markdown text={text} />}
            </div>
          ))}
          {sections.slice(0, shown).map(({ name, content }, at) => (
            <details key={name} class="card" open={turns.length === 0 && at === 0}>
              <summary data-stop>{name}</summary>
              <pre>{content}</pre>
            </details>
          ))}
          {left > 0 && (
            <Action act={() => setShown(shown + PAGE)}>Show more: {counted(left, "is left", "are left")}</Action>
          )}
        </div>
        <Card title="About" aside={isOpen && "still being written"}>
          <dl class="facts upright">
            {meta.map(([key, value]) => (
              <Fact key={key} name={key}>
                {value}
              </Fact>
            ))}
          </dl>
        </Card>
      </div>
    </>
  );
}

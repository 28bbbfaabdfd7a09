import type { VNode } from "preact";
import { unique } from "../../../text/prose.ts";
import { counted } from "../format.ts";
import { Empty, Heading, KindTag, Loaded } from "../parts/basics.tsx";
import { Graph } from "../parts/graph.tsx";
import { href } from "../places.ts";
import { useAnswer } from "../requests.ts";

export function Links({ around }: { around: string }): VNode {
  const asked = useAnswer("links", { around: around || undefined });
  const centre = asked.output?.centre;
  return (
    <>
      <Heading
        title="Links"
        about={centre ? `Within two links of “${centre.title}”` : "How the notes refer to each other"}
      >
        {around && <a href={href("links")}>Show all</a>}
      </Heading>
      <Loaded asked={asked}>
        {({ nodes, edges, leftOut, unlinked }) =>
          edges.length === 0 ? (
            <Empty title={centre ? "This note has no links" : "No note links to another yet"}>
              Write <code>[[a-note]]</code> in a note, or run <code>/index</code>, which suggests links.
            </Empty>
          ) : (
            <>
              <Graph nodes={nodes} edges={edges} centre={centre?.ref} />
              <p class="spread">
                <span class="row">
                  {unique(nodes.map(({ kind }) => kind)).map((kind) => (
                    <KindTag key={kind} kind={kind} />
                  ))}
                </span>
                <small>
                  {counted(nodes.length, "note")} shown
                  {leftOut > 0 && `; ${counted(leftOut, "more", "more")} left out, each with a graph on its own page`}
                  {!centre && unlinked > 0 && `; ${counted(unlinked, "has", "have")} no links`}
                </small>
              </p>
            </>
          )
        }
      </Loaded>
    </>
  );
}

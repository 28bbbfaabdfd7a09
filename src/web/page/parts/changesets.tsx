import type { VNode } from "preact";
import { counted } from "../format.ts";
import { href } from "../places.ts";
import type { Output } from "../requests.ts";
import { Action, Card, Warning } from "./basics.tsx";
import { chips, Fact } from "./note-facts.tsx";
import { act } from "./toast.tsx";

const files = (paths: string[]): VNode[] => chips(paths, (path) => href("code", path));

// The journal does not hold changesets, so there is no undo.
const close = (id: string): unknown =>
  confirm("Close this changeset? It leaves the brief, and its files stay as they are.") &&
  act("changeset-close", { ids: [id] }, () => `Closed changeset ${id}.`);

export const Changesets = ({ changesets }: Pick<Output<"today">, "changesets">): VNode => (
  <Card title="Open changesets" aside={changesets.length === 0 && "None is unfinished"}>
    {changesets.map(({ id, change, done, pending, blocker, alternatives, worktree, isHere }) => (
      <div key={id} class="stack changeset">
        <p class="spread">
          <strong>{change}</strong>
          <small>
            {done.length} of {counted(done.length + pending.length, "file")}
          </small>
        </p>
        <progress aria-label="Files done" value={done.length} max={done.length + pending.length} />
        {blocker && <Warning>Blocked: {blocker}</Warning>}
        <dl class="facts">
          <Fact name="Pending">{files(pending)}</Fact>
          <Fact name="Done">{files(done)}</Fact>
          <Fact name="Weighed">{alternatives.join("; ")}</Fact>
          <Fact name="Worktree">{!isHere && worktree}</Fact>
        </dl>
        <Action act={() => close(id)}>Close it</Action>
      </div>
    ))}
  </Card>
);

import type { VNode } from "preact";
import { Action, Empty, Heading, Loaded } from "../parts/basics.tsx";
import { Revisions } from "../parts/diff.tsx";
import { undo } from "../parts/toast.tsx";
import { useAnswer } from "../requests.ts";

export const Changes = (): VNode => (
  <>
    <Heading title="Changes" about="What was written lately, by you or by Claude. Undo takes back the newest first." />
    <Loaded asked={useAnswer("changes", {})}>
      {({ revisions: [last, ...earlier] }) =>
        last ? (
          <div class="card">
            <Revisions of={[last, ...earlier]}>
              <Action act={() => undo(last.number)}>Undo this change</Action>
            </Revisions>
          </div>
        ) : (
          <Empty title="Nothing has been changed">
            Tell Claude something worth remembering, and it appears here with its diff.
          </Empty>
        )
      }
    </Loaded>
  </>
);

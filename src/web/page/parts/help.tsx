import type { VNode } from "preact";
import { Action, Dialog } from "./basics.tsx";

const KEYS: Record<string, [keys: string, does: string][]> = {
  Everywhere: [
    ["1…8", "Go to a view"],
    ["/", "Search"],
    ["j k", "Next, previous item"],
    ["u", "Undo what was just done"],
    ["p", "Choose a project"],
    ["t", "Light or dark"],
  ],
  Review: [
    ["a", "Accept"],
    ["e", "Edit, then accept"],
    ["d", "Decline"],
    ["l", "Later"],
    ["o", "Open its note"],
  ],
  "A note": [
    ["e", "Edit"],
    ["a", "Archive"],
    ["f", "Forget"],
    ["Ctrl+Enter", "Save"],
    ["Esc", "Leave a field or a form"],
  ],
  "Calendar and links": [
    ["← → ↑ ↓", "Another day; pan"],
    ["[ ]", "Another month"],
    ["+ - 0", "Zoom in, out, to fit"],
  ],
};

export const Help = ({ close }: { close(): void }): VNode => (
  <Dialog title="Keys" close={close}>
    <div class="keys">
      {Object.entries(KEYS).map(([where, keys]) => (
        <section key={where}>
          <h3>{where}</h3>
          {keys.map(([names, does]) => (
            <p key={names}>
              {does}
              <span>
                {names.split(" ").map((name) => (
                  <kbd key={name}>{name}</kbd>
                ))}
              </span>
            </p>
          ))}
        </section>
      ))}
    </div>
    <Action act={close} shortcut="Esc">
      Close
    </Action>
  </Dialog>
);

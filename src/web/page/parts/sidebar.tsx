import type { VNode } from "preact";
import { href } from "../places.ts";
import type { Output } from "../requests.ts";
import { switchTheme } from "../theme.ts";
import { Action, Shortcut } from "./basics.tsx";

/** In the order of their keys, 1 to 8. */
export const SECTIONS = [
  { view: "today", label: "Today" },
  { view: "search", label: "Search", holds: ["note"] },
  { view: "review", label: "Review" },
  { view: "calendar", label: "Calendar", holds: ["conversation", "file"] },
  { view: "links", label: "Links" },
  { view: "code", label: "Code" },
  { view: "charts", label: "Charts" },
  { view: "changes", label: "Changes" },
];

function openProject(project: string): void {
  const query = new URLSearchParams(location.search);
  query.set("project", project);
  location.assign(`/?${query}`);
}

export function Sidebar(props: { view: string; overview: Output<"overview"> | undefined; showHelp(): void }): VNode {
  const { overview } = props;
  return (
    <aside class="sidebar">
      <a class="brand" href={href("today")}>
        Daybook
      </a>
      <div class="picker">
        <select id="project" aria-label="Project" onChange={({ currentTarget }) => openProject(currentTarget.value)}>
          {overview?.projects.map(({ id, label, isHere }) => (
            <option key={id} value={id} selected={id === overview.project} disabled={!isHere}>
              {isHere ? label : `${label} (no folder here)`}
            </option>
          ))}
        </select>
        {overview?.area && <small>Area: {overview.area}</small>}
      </div>
      <nav>
        {SECTIONS.map(({ view, label, holds = [] }, at) => (
          <a key={view} href={href(view)} aria-current={[view, ...holds].includes(props.view) ? "page" : undefined}>
            {label}
            <Shortcut keys={String(at + 1)} />
          </a>
        ))}
      </nav>
      <footer>
        <Action act={switchTheme} shortcut="t">
          Theme
        </Action>
        <Action act={props.showHelp} shortcut="?">
          Keys
        </Action>
      </footer>
    </aside>
  );
}

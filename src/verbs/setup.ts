import { basename } from "node:path";
import { z } from "zod";
import { openLibrary } from "../catalog/library.ts";
import { keepOut } from "../conversation/lifecycle.ts";
import { UsageError } from "../errors.ts";
import { changeSetting, knownSetting, listSettings } from "../setup/config.ts";
import { doctor, doctorText } from "../setup/doctor.ts";
import { type Reassigned, reassign } from "../setup/membership.ts";
import { initTeamShelf } from "../setup/team.ts";
import { type Tour, tour } from "../setup/tour.ts";
import { wikilink } from "../text/links.ts";
import { bullets } from "../text/markdown.ts";
import { count, joined } from "../text/prose.ts";
import { flag, words } from "./fields.ts";
import { always, verb } from "./verb.ts";

const group = "Set-up";

function tourText({ shelves, folders, unarchived }: Tour): string {
  const lines = folders.map(({ path, purpose, filledBy, notes, newest }) => {
    const holds = newest ? `${count(notes, "note")}, the newest ${wikilink(newest.id)} "${newest.title}"` : "empty";
    return `${basename(path)}/ ${purpose}. Filled by ${filledBy}. Now: ${holds}.`;
  });
  return joined([
    ...shelves.map(({ name, path }) => `The ${name} shelf: ${path}`),
    !shelves.some(({ name }) => name === "team") && "There is no team shelf.",
    bullets(lines),
    `Earlier conversations that backfill would archive: ${unarchived}.`,
  ]);
}

const reassignedText = ({ project, previous }: Reassigned): string =>
  project === previous
    ? `This checkout is in ${project} already.`
    : `This checkout is now in ${project}. The notes made so far stay in ${previous}; \`project join ${previous}\` goes back.`;

export const SETUP_VERBS = [
  verb({
    ...{ name: "where", group, about: "Show the three shelves' folders" },
    input: {},
    worksWhenOff: true,
    run: (_, { store }) => ({ user: store.user.path, project: store.project.path, team: store.team?.path ?? null }),
    text: ({ user, project, team }) =>
      `user     ${user}\nproject  ${project}\nteam     ${team ?? "none; `init` makes one"}`,
  }),
  verb({
    ...{
      name: "config",
      group,
      about: "List the settings, or show or change one for this project",
      example: "blockCompact false --user",
    },
    input: {
      name: words.optional(),
      value: z.preprocess(
        (value) => (value === undefined || typeof value === "string" ? value : JSON.stringify(value)),
        z.string().optional(),
      ),
      user: flag("for all your projects"),
      unset: flag("go back to the user's value, or the default"),
    },
    positional: ["name", "value"],
    needsYes: ({ value, unset }) => value !== undefined || unset === true,
    worksWhenOff: true,
    run({ name, value, user, unset }, { store, conversation }) {
      if (unset && (!name || value !== undefined)) throw new UsageError("--unset takes a setting's name and no value.");
      if (name && (value !== undefined || unset)) changeSetting(store, user ? "user" : "project", name, value);
      const { entries, problems } = listSettings(store);
      const isTurnedOn = !store.settings.enabled && entries.some((entry) => entry.name === "enabled" && entry.value);
      if (isTurnedOn && conversation) keepOut(store, conversation);
      const shown = entries.filter((entry) => !name || entry.name === knownSetting(name));
      return {
        settings: Object.fromEntries(shown.map((entry) => [entry.name, entry.value])),
        entries: shown,
        problems,
      };
    },
    text: ({ entries, problems }) =>
      [
        ...entries.map(
          ({ name, value, from, about }) =>
            `${`${name} = ${JSON.stringify(value)}`.padEnd(26)} ${`(${from})`.padEnd(9)} ${about}`,
        ),
        ...problems,
      ].join("\n"),
  }),
  verb({
    ...{ name: "init", group, about: "Make the team shelf, daybook/, in this repository" },
    input: {},
    needsYes: always,
    run: (_, { store }) => initTeamShelf(store),
    text: ({ team, created }) =>
      created
        ? `Made ${team}. Commit it. A note goes there only when its promotion names the team shelf.`
        : `${team} is the team shelf already.`,
  }),
  verb({
    ...{ name: "project separate", group, about: "Give this checkout a memory of its own, apart from its clones" },
    input: {},
    needsYes: always,
    run: (_, { store }) => reassign(store),
    text: reassignedText,
  }),
  verb({
    ...{ name: "project join", group, about: "Make this checkout share another project's memory" },
    example: "shop-1a2b3c4d",
    input: { project: words.describe("its name, as `list projects` shows it") },
    positional: ["project"],
    needsYes: always,
    run: ({ project }, { store }) => reassign(store, project),
    text: reassignedText,
  }),
  verb({
    ...{ name: "tour", group, about: "Show each folder of the store, what fills it and what it holds" },
    input: {},
    run: (_, { store }) => tour(openLibrary(store)),
    text: tourText,
  }),
  verb({
    ...{ name: "doctor", group, about: "Check each part, and name the remedy" },
    input: {},
    run: (_, { cwd, env }) => doctor({ cwd, env }),
    text: doctorText,
    failed: ({ ok }) => !ok,
  }),
];

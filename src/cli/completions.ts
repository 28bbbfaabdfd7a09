// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these are the shells' own variables
import type { Command } from "commander";
import { command } from "../self.ts";

export const SHELLS = ["bash", "zsh", "fish"] as const;
export type Shell = (typeof SHELLS)[number];

interface Word {
  name: string;
  about: string;
}

/** A place on the command line: the top, a verb, or a part of one. */
interface Place {
  /** The words that lead here, from `daybook` on. */
  path: string;
  parts: Word[];
  /** The values that its arguments can have. */
  choices: string[];
  takesFiles: boolean;
  flags: (Word & { takesValue: boolean; choices: readonly string[] })[];
}

function placesOf(verb: Command, path = "daybook"): Place[] {
  const help = verb.createHelp();
  const parts = help.visibleCommands(verb);
  const flags = help
    .visibleOptions(verb)
    .flatMap(({ long, description, required, argChoices }) =>
      long ? { name: long, about: description, takesValue: required, choices: argChoices ?? [] } : [],
    );
  const here: Place = {
    ...{ path, flags, parts: parts.map((part) => ({ name: part.name(), about: part.description() })) },
    choices: verb.registeredArguments.flatMap(({ argChoices }) => argChoices ?? []),
    takesFiles: verb.registeredArguments.some(({ argChoices }) => !argChoices),
  };
  return [here, ...parts.flatMap((part) => placesOf(part, `${path} ${part.name()}`))];
}

const quoted = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;
const namesOf = (words: Word[]): string[] => words.map(({ name }) => name);

/** What bash and zsh share: the loop that finds the place, and the case that knows each flag's values. */
function caseOf(subject: string, arms: [pattern: string, body: string][]): string {
  return `  case "${subject}" in\n${arms.map(([pattern, body]) => `    ${pattern}) ${body} ;;`).join("\n")}\n  esac`;
}

function findPlace(places: Place[], words: string): string {
  const known = places.map(({ path }) => quoted(path)).join("|");
  return `  for word in ${words}; do\n    case "$place $word" in ${known}) place="$place $word" ;; esac\n  done`;
}

function valueArms(places: Place[], offer: (choices: string) => string, otherwise: string): [string, string][] {
  return places.flatMap(({ path, flags }) =>
    flags
      .filter(({ takesValue }) => takesValue)
      .map(({ name, choices }): [string, string] => [
        quoted(`${path} ${name}`),
        `${choices.length > 0 ? offer(choices.join(" ")) : otherwise}; return`,
      ]),
  );
}

/** Plugin users have no `daybook` on their PATH, so the script also defines one. */
const define = (): string => `command -v daybook >/dev/null 2>&1 || daybook() { ${command('"$@"')}; }`;

function bash(places: Place[]): string {
  const offer = (words: string): string => `COMPREPLY=($(compgen -W "${words}" -- "$current"))`;
  const arms = places.map(({ path, parts, choices, flags }): [string, string] => [
    quoted(path),
    `offered=${quoted([...namesOf(parts), ...choices].join(" "))} flags=${quoted(namesOf(flags).join(" "))}`,
  ]);
  return `${define()}
_daybook() {
  local place=daybook word offered flags current="\${COMP_WORDS[COMP_CWORD]}"
${findPlace(places, '"${COMP_WORDS[@]:1:COMP_CWORD-1}"')}
${caseOf("$place ${COMP_WORDS[COMP_CWORD-1]}", valueArms(places, offer, "COMPREPLY=()"))}
${caseOf("$place", arms)}
  [[ $current == -* ]] && offered=$flags
  ${offer("$offered")}
}
complete -o default -F _daybook daybook`;
}

function zsh(places: Place[]): string {
  const described = (words: Word[]): string =>
    words.map(({ name, about }) => quoted(about ? `${name}:${about}` : name)).join(" ");
  const arms = places.map(({ path, parts, choices, flags, takesFiles }): [string, string] => [
    quoted(path),
    `offered=(${[described(parts), ...choices].join(" ")}) flags=(${described(flags)})${takesFiles ? " files=1" : ""}`,
  ]);
  return `${define()}
_daybook() {
  local place=daybook word files=
  local -a offered flags
${findPlace(places, '"${(@)words[2,CURRENT-1]}"')}
${caseOf(
  "$place $words[CURRENT-1]",
  valueArms(places, (choices) => `compadd -- ${choices}`, "_files"),
)}
${caseOf("$place", arms)}
  if [[ $PREFIX == -* ]]; then _describe flag flags; else _describe verb offered || { [[ -n $files ]] && _files }; fi
}
(( $+functions[compdef] )) || { autoload -Uz compinit && compinit }
compdef _daybook daybook`;
}

function fish(places: Place[]): string {
  const text = (words: string): string => `'${words.replace(/['\\]/g, "\\$&")}'`;
  const lines = places.flatMap(({ path, parts, choices, flags, takesFiles }) => {
    const at = `complete -c daybook -n ${text(`__daybook_at "${path}"`)}`;
    const values = (words: readonly string[]): string => `-a ${text(words.join(" "))}`;
    return [
      ...(takesFiles ? [] : [`${at} -f`]),
      ...parts.map(({ name, about }) => `${at} -a ${name} -d ${text(about)}`),
      ...(choices.length > 0 ? [`${at} ${values(choices)}`] : []),
      ...flags.map(({ name, about, takesValue, choices: own }) => {
        const value = own.length > 0 ? ` -x ${values(own)}` : takesValue ? " -r -F" : "";
        return `${at} -l ${name.slice(2)}${value} -d ${text(about)}`;
      }),
    ];
  });
  return `type -q daybook; or function daybook; ${command("$argv")}; end
function __daybook_at
  set -l place daybook
  for word in (commandline -opc)[2..]
    contains -- "$place $word" ${places.map(({ path }) => text(path)).join(" ")}; and set place "$place $word"
  end
  test "$place" = "$argv[1]"
end
complete -c daybook -e
${lines.join("\n")}`;
}

/** A script that completes the verbs, their flags and their values. Completing starts no process. */
export function completions(program: Command, shell: Shell): string {
  return { bash, zsh, fish }[shell](placesOf(program));
}

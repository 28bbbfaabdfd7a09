import { basename, dirname, join } from "node:path";
import { decodeText } from "../../disk/encoding.ts";
import { readBytes, readOwnJson, statOf } from "../../disk/files.ts";
import { pathInside, upwards } from "../../disk/paths.ts";
import { explain } from "../../errors.ts";
import { asObject, asObjects, asText, type Json } from "../../json.ts";
import { stemOf } from "../../store/layout.ts";
import { clip, joined, unique } from "../../text/prose.ts";
import { frontmatterOf, markdownUnder, pathsUnder } from "./files.ts";
import type { Host } from "./host.ts";
import { linesIn, sentText } from "./outline.ts";

/** Claude Code cuts a skill's description here. */
const LONGEST = 1536;

/** The line by which the model knows of a skill, a command or a subagent. It is in every request. */
export interface Description {
  kind: "skill" | "command" | "agent";
  name: string;
  file: string;
  text: string;
}

export function findDescriptions(host: Host): Description[] {
  const inProject = [...upwards(host.start)].filter((folder) => pathInside(host.store.root, folder) !== undefined);
  const own = unique([host.userFolder, ...inProject.map((folder) => join(folder, ".claude"))]);
  const found = [...own.map((folder) => ({ folder, prefix: "" })), ...plugins(host)].flatMap(({ folder, prefix }) => {
    const skills = pathsUnder(join(folder, "skills")).map((skill) => join(skill, "SKILL.md"));
    const commands = join(folder, "commands");
    const commandName = (path: string): string => (pathInside(commands, path) ?? "").slice(0, -3).replaceAll("/", ":");
    return [
      ...skills.flatMap((path) => described(host, "skill", path, prefix, basename(dirname(path)))),
      ...markdownUnder(commands).flatMap((path) => described(host, "command", path, prefix, commandName(path))),
      ...markdownUnder(join(folder, "agents")).flatMap((path) => described(host, "agent", path, prefix, stemOf(path))),
    ];
  });
  const key = ({ kind, name }: Description): string => `${kind === "agent"} ${name}`;
  return found.filter((one, at) => found.findIndex((other) => key(other) === key(one)) === at);
}

function plugins(host: Host): { folder: string; prefix: string }[] {
  const installed = readOwnJson<Json>(join(host.userFolder, "plugins", "installed_plugins.json"));
  return Object.entries(asObject(installed?.plugins)).flatMap(([id, copies]) => {
    const all = asObjects([copies].flat());
    const copy = all.find(({ projectPath }) => projectPath === host.start) ?? all[0];
    const isOn = host.setting("enabledPlugins", id) === true && asText(copy?.installPath);
    return isOn ? { folder: asText(copy?.installPath), prefix: `${id.split("@")[0]}:` } : [];
  });
}

function described(host: Host, kind: Description["kind"], path: string, prefix: string, stem: string): Description[] {
  try {
    if (!statOf(path)?.isFile()) return [];
    const { text } = decodeText(readBytes(path) ?? Buffer.alloc(0));
    const fields = frontmatterOf(text);
    const name = prefix + ((kind === "agent" && fields.text("name")) || stem);
    const override = asText(host.setting("skillOverrides", name));
    const isHidden = fields.flag("disable_model_invocation") || /^(off|user-invocable-only)$/.test(override);
    if (isHidden || fields.has("paths") || (kind === "agent" && !fields.has("description"))) return [];
    const opening = /[^#\s].*/.exec(sentText(linesIn(text)))?.[0] ?? "";
    const whole = joined([fields.text("description") ?? clip(opening, 100), fields.text("when_to_use")], " - ");
    const isCut = kind !== "agent" && whole.length > LONGEST;
    if (isCut) host.report("size", path, `its description has ${whole.length} characters, and is cut at ${LONGEST}.`);
    const said = override === "name-only" ? "" : isCut ? `${whole.slice(0, LONGEST - 1)}…` : whole;
    return [{ kind, name, file: host.nameOf(path), text: `- ${joined([name, said], ": ")}` }];
  } catch (error) {
    host.report("unreadable", path, explain(error));
    return [];
  }
}

import { familyOf, isTest } from "../../code/languages.ts";
import { foldersAbove } from "../../code/paths.ts";
import { count, unique } from "../../text/prose.ts";
import { words } from "../../text/tokenize.ts";
import { PAGE } from "../routes/route.ts";
import type { Survey } from "../survey/survey.ts";
import { LAYERS, type Layer, type Task, type TaskFile, type Tier } from "./task.ts";

const LEAST_FOR_STANDARD = 2;
const LEAST_FOR_FULL = 8;
const WORDS = {
  auth: "auth authentication authorization authn authz oauth login logout jwt password passwords permission permissions sso",
  database: "migration migrations alembic prisma model models entity entities",
  frontend: "frontend components component pages hooks styles templates ui",
  backend: "backend server routes controllers handlers middleware",
};
const BROWSER = ["React", "Vue", "Svelte", "Angular", "React Native"];
const SERVER = ["Express", "Fastify", "Koa", "Hono", "NestJS", "Next.js", "Nuxt", "SvelteKit", "Remix"];

const hasWord = (path: string, kind: keyof typeof WORDS): boolean =>
  words(path).some((word) => WORDS[kind].split(" ").includes(word));

/** The layer of a file: by what was found in it, then by its ending, its package and the words of its path. */
export function layerOf(survey: Survey, { path, layer }: Pick<TaskFile, "path" | "layer">): Layer | undefined {
  if (layer) return layer === "none" ? undefined : layer;
  if (isTest(path)) return undefined;
  if (survey.routes.some(({ handlerFile, method }) => handlerFile === path && method !== PAGE)) return "backend";
  if (/\.(sql|prisma)$/.test(path) || survey.models.some(({ file, kind }) => file === path && kind === "table"))
    return "database";
  if (/\.([jt]sx|vue|svelte|astro|s?css|html)$/.test(path)) return "frontend";
  if (!familyOf(path)) return undefined;
  const nearest = foldersAbove(path).flatMap(
    (folder) => survey.stack.find((part) => part.folder === (folder || ".")) ?? [],
  );
  const uses = (names: string[]): boolean =>
    familyOf(path) === "script" && names.some((name) => nearest[0]?.uses.includes(name));
  if (uses(BROWSER) && !uses(SERVER) && !hasWord(path, "backend")) return "frontend";
  if (hasWord(path, "database")) return "database";
  const isApi = /(^|\/)(pages\/api\/|route\.\w+$)/.test(path);
  // One package at the root may hold both sides, and then only the top folder tells.
  const isClient =
    /^(web|client)\//.test(path) && !hasWord(path, "backend") && (!uses(SERVER) || nearest[0]?.folder === ".");
  return familyOf(path) === "script" && !isApi && (isClient || hasWord(path, "frontend")) ? "frontend" : "backend";
}

export interface Size {
  tier: Tier;
  /** What the points alone give. */
  computed: Tier;
  points: number;
  reasons: { reason: string; points: number }[];
  layers: Layer[];
}

export function sizeOf(survey: Survey, task: Task): Size {
  const changed = task.files.filter(({ change }) => change !== "read");
  const touched = changed.map((file) => layerOf(survey, file));
  const implied = { frontend: false, backend: task.endpoints.length > 0, database: task.models.length > 0 };
  const layers = LAYERS.filter((layer) => touched.includes(layer) || implied[layer]);
  const isAuth = task.auth ?? changed.some(({ path }) => familyOf(path) && !isTest(path) && hasWord(path, "auth"));
  const [endpoints = 0, models = 0, services = 0] = [task.endpoints, task.models, task.services].map(
    (all) => unique(all).length,
  );
  const reasons = [
    { reason: `${count(layers.length, "layer")} (${layers.join(", ")})`, points: 2 * (layers.length - 1) },
    { reason: count(endpoints, "new endpoint"), points: Math.min(4, 2 * endpoints) },
    { reason: count(models, "new model"), points: Math.min(4, 2 * models) },
    { reason: "auth", points: isAuth ? 3 : 0 },
    { reason: count(services, "external service"), points: Math.min(4, 2 * services) },
    { reason: count(changed.length, "file"), points: [3, 6, 11].filter((least) => changed.length >= least).length },
  ].filter(({ points }) => points > 0);
  const points = reasons.reduce((sum, reason) => sum + reason.points, 0);
  const computed = points >= LEAST_FOR_FULL ? "full" : points >= LEAST_FOR_STANDARD ? "standard" : "micro";
  return { tier: task.tier ?? computed, computed, points, reasons, layers };
}

export function sizeText({ tier, computed, points, reasons }: Size): string {
  const sum = reasons.map((one) => `${one.points} for ${one.reason}`).join(", ");
  const chosen = tier === computed ? "" : `, chosen in place of ${computed}`;
  return `Tier: ${tier}${chosen}. ${count(points, "point")}${sum && `: ${sum}`}.`;
}

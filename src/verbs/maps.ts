import { CODEMAP_VERBS } from "./maps/codemap.ts";
import { DISTILL_VERBS } from "./maps/distill.ts";
import { ROADMAP_VERBS } from "./maps/roadmap.ts";
import { STITCH_VERBS } from "./maps/stitch.ts";
import type { Verb } from "./verb.ts";

export const MAP_VERBS: Verb[] = [...CODEMAP_VERBS, ...DISTILL_VERBS, ...STITCH_VERBS, ...ROADMAP_VERBS];

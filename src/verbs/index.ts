import { BROWSE_VERBS } from "./browse.ts";
import { CAPTURE_VERBS } from "./capture.ts";
import { CODE_VERBS } from "./code.ts";
import { CONNECT_VERBS } from "./connect.ts";
import { CONTEXT_VERBS } from "./context.ts";
import { DAILY_VERBS } from "./daily.ts";
import { DASHBOARD_VERB } from "./dashboard.ts";
import { GUARD_VERBS } from "./guard.ts";
import { HANDOFF_VERBS } from "./handoff.ts";
import { KNOWLEDGE_VERBS } from "./knowledge.ts";
import { MAP_VERBS } from "./maps.ts";
import { RECALL_VERBS } from "./recall.ts";
import { REVIEW_VERBS } from "./review.ts";
import { SETUP_VERBS } from "./setup.ts";
import { SNAPSHOT_VERBS } from "./snapshot.ts";
import { SYNC_VERBS } from "./sync.ts";
import { TRANSFER_VERBS } from "./transfer.ts";
import { UPKEEP_VERBS } from "./upkeep.ts";
import type { Verb } from "./verb.ts";

export const VERBS: Verb[] = [
  ...DAILY_VERBS,
  DASHBOARD_VERB,
  ...CAPTURE_VERBS,
  ...REVIEW_VERBS,
  ...KNOWLEDGE_VERBS,
  ...RECALL_VERBS,
  ...BROWSE_VERBS,
  ...UPKEEP_VERBS,
  ...CONTEXT_VERBS,
  ...CODE_VERBS,
  ...GUARD_VERBS,
  ...MAP_VERBS,
  ...CONNECT_VERBS,
  ...TRANSFER_VERBS,
  ...HANDOFF_VERBS,
  ...SYNC_VERBS,
  ...SNAPSHOT_VERBS,
  ...SETUP_VERBS,
];

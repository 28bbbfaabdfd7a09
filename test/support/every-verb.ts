import { join } from "node:path";
import { provideDashboard } from "../../src/verbs/dashboard.ts";
import { exampleOf, Repository } from "../maps/support.ts";
import { write } from "./world.ts";

const RULE = "never-use-npm";
const GUARD = "api/src/auth/guard.js";
const BLOCK = "[[ S__ | decided:integer-cents | open:refunds | #cart ]]";
const STACK = { backend: "api", frontends: ["web"] };

/** Runs every verb in an order that gives each something to say. Gives `[name, output]` for each call. */
export async function runEveryVerb() {
  const shop = new Repository("shop");
  const talk = shop.conversation();
  const outputs = [];
  const run = async (name, input = {}) => {
    const output = JSON.parse(JSON.stringify(await talk.run(name, input)));
    outputs.push([name, output]);
    return output;
  };
  for (const part of [daily, knowledge, code, maps, context, travel, upkeep]) await part(run, shop, talk);
  return outputs;
}

async function daily(run, shop, talk) {
  await run("init");
  await run("where");
  await run("switch", { area: "acme", create: true });
  await run("tasks", { add: ["Send the estimate"] });
  await run("switch", { area: "none" });
  await run("switch");
  talk.start();
  talk.say("No, never mock the database.", "Understood.", { edit: GUARD });
  talk.hook("PostCompact", { compact_summary: "The guard was changed." });
  await run("save", { objective: "Refunds", next: "Cap them", decisions: ["Cents"], questions: ["Tax?"] });
  await run("remember", { text: "NEVER use npm", type: "feedback", tags: ["tools"] });
  await run("remember", { text: "Use npm", type: "feedback" });
  await run("extract");
  await run("log", { summary: "Refunds work", topics: ["refunds"], objective: "Refunds", next: "Cap them" });
  await run("day");
  await run("brief");
  await run("snooze", { chores: ["close-day"] });
  await run("stage", { items: [{ type: "insight", text: "Webhooks arrive twice" }] });
  await run("clip", { text: "A quince" });
  await run("intake", { sources: [write(join(shop.home, "minutes.md"), "# Minutes\n\nPears were discussed.\n")] });
  await run("backfill");
}

async function knowledge(run) {
  await run("audit");
  await run("backlog");
  await run("decline", { ids: [RULE] });
  await run("promote", { ids: [RULE], as: "rule" });
  await run("review", { verdicts: [{ id: "webhooks-arrive-twice", action: "accept" }] });
  await run("decide", { text: `Sessions are checked in ${GUARD}`, why: "One place", rejected: ["Middleware"] });
  await run("compile");
  const sections = [{ heading: "Limits", text: "A refund is capped." }];
  await run("article", { articles: [{ title: "Refunds", summary: "How refunds work", sections }] });
  const { id } = await run("experiment start", { title: "Try Bun" });
  await run("experiment list");
  await run("experiment close", { id, lessons: ["Bun is not quicker here"] });
  await run("search", { query: "npm" });
  await run("read", { id: RULE });
  await run("read");
  await run("recall", { topic: "refunds" });
  await run("rule add", { text: "Keep routes thin", paths: ["api/**"] });
  await run("rules");
  await run("rule export", { ids: ["keep-routes-thin"] });
  await run("rule starters");
  for (const what of ["notes", "conversations", "projects"]) await run("list", { what });
  await run("show", { id: RULE });
}

async function code(run) {
  await run("graph");
  await run("protect", { file: "api/src/app.js", reason: "frozen" });
  await run("protect");
  await run("annotate", { file: GUARD, role: "Checks sessions", stability: "stable", rules: ["Fail closed"] });
  await run("impact", { file: GUARD });
  await run("code", { file: GUARD });
  await run("code", { search: "order" });
  await run("assess", { files: [GUARD, "web/src/client.ts"], change: "A", alternatives: ["B"] });
  const [{ id }] = (await run("changesets")).changesets;
  await run("changeset update", { id, blocker: "Review" });
  await run("changeset close", { ids: [id] });
  await run("broken");
}

async function maps(run, shop) {
  await run("codemap inventory");
  const codemap = exampleOf("codemap");
  await run("codemap write", codemap);
  await run("codemap section", { title: codemap.sections[0].title });
  await run("stitch facts", STACK);
  await run("stitch write", { ...STACK, auth: "1. It signs in." });
  await run("stitch section", { title: "Auth path" });
  shop.edit("api/src/routes.js", '"/orders"', '"/purchases"');
  await run("codemap changes");
  await run("stitch verify");
  await run("stitch diff");
  await run("distill facts", { ticket: "Cancel an order, see guard.js" });
  await run("distill write", exampleOf("distill"));
  await run("distill check");
  await run("roadmap write", exampleOf("roadmap"));
  await run("roadmap");
}

async function context(run, shop) {
  shop.write("CLAUDE.md", "# Shop\n\nUse npm. See `gone/file.ts`.\n\n## Releases\n\nTag, then publish.\n");
  await run("audit-config");
  await run("trim-config", { moves: [{ file: "CLAUDE.md", section: "Releases", to: "note" }] });
  await run("context-cost");
  await run("context-cost", { days: 7 });
  await run("prices");
  await run("why");
  await run("statusline");
  await run("statusline", { setting: true });
  provideDashboard(async () => ({ url: "http://127.0.0.1:4310/", isOpened: false }));
  await run("ui", { open: false });
}

async function travel(run, shop) {
  const outside = (name) => join(shop.home, name);
  await run("connect", { targets: ["agents"], shared: true });
  await run("status");
  await run("disconnect", { targets: ["agents"] });
  await run("export", { output: outside("memory.json") });
  await run("import", { source: outside("memory.json"), dryRun: true });
  const { id } = await run("handoff state");
  await run("handoff request", { intent: "design", subjects: ["tax"] });
  await run("handoff repo", { purpose: "A shop", run: ["make"] });
  await run("handoff check", { text: BLOCK });
  await run("handoff restore", { text: BLOCK });
  await run("handoff list");
  await run("handoff keep", { ids: [id] });
  await run("handoff prune");
  await run("handoff export", { output: outside("blocks.jsonl") });
  shop.git("init", "-q", "--bare", outside("remote.git"));
  await run("sync", { remote: outside("remote.git") });
  await run("sync status");
  await run("sync off");
  const file = outside("shop.pfm");
  await run("snapshot scan");
  await run("snapshot create", { output: file });
  await run("snapshot verify", { file });
  await run("snapshot restore", { file, output: outside("restored") });
  shop.write("api/new.js", "export {};\n");
  await run("snapshot diff", { before: file });
}

async function upkeep(run, shop) {
  shop.note("memories/twin.md", "Webhooks arrive twice. See [[nowhere]].\n");
  await run("link", { from: "refunds", to: [RULE] });
  await run("lint");
  await run("index");
  await run("consolidate");
  await run("tidy", { merge: [{ keep: "webhooks-arrive-twice", drop: ["twin"] }] });
  await run("retire", { ids: ["refunds"] });
  await run("stats");
  await run("forget", { things: [RULE] });
  await run("history");
  await run("undo");
  await run("config");
  await run("config", { name: "capture", value: "true" });
  await run("tour");
  await run("doctor");
  const { previous } = await run("project separate");
  await run("project join", { project: previous });
}

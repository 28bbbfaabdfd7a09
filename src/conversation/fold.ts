import { asNumber, asObjects, asText, type Json } from "../json.ts";
import { redact } from "../secrets/index.ts";
import { failureLine, OUR_COMMAND } from "../store/archives.ts";
import type { Store } from "../store/store.ts";
import { oneLine } from "../text/prose.ts";
import { directives } from "../wording/cues.ts";
import type { ArchiveWriter } from "./archive.ts";
import type { ConversationRecord } from "./record.ts";
import { type Happening, withoutInjected } from "./rows.ts";
import { confirmsSave, isEditTool, subjectOf, verbOf } from "./tools.ts";
import { countEdit } from "./unsaved.ts";

const KEPT_CORRECTIONS = 60;
/** Skills whose answers repeat the store, or name what is to be forgotten. */
const MUTED_SKILLS = /^\/daybook:(help|tour|backlog|rules|recall|memory-query|memory-stats|forget)$/;
const OURS = "daybook:";
/** Any request may lead to these, so they are no sign that a skill goes on. */
const EVERYDAY_VERBS = ["search", "read", "assess", "impact"];

/** Redacted first, so that no cut can leave half a secret. */
const excerpt = (text: string, limit: number): string => oneLine(redact(text.slice(0, limit + 4000)), limit);

type Of<Kind> = Extract<Happening, { kind: Kind }>;

/** Takes what happened into the record and the archive. Nothing reaches either without being redacted here. */
export class Fold {
  private readonly store: Store;
  private readonly record: ConversationRecord;
  private readonly archive: ArchiveWriter;

  constructor(store: Store, record: ConversationRecord, archive: ArchiveWriter) {
    this.store = store;
    this.record = record;
    this.archive = archive;
  }

  take(happening: Happening): void {
    if (happening.kind === "prompt") this.prompt(happening.text);
    else if (happening.kind === "command") this.command(happening);
    else if (happening.kind === "answer") this.answer(happening.text);
    else if (happening.kind === "summary") this.summaryRow(happening.text);
    else if (happening.kind === "call") this.call(happening);
    else if (happening.kind === "result") this.result(happening);
    else this.usage(happening);
  }

  private prompt(raw: string): void {
    const { record } = this;
    // A skill of ours goes on for as long as each reply of the user's leads to one of our tools.
    record.turn = record.turn?.skill === "running" ? { skill: "reply" } : undefined;
    record.prompts++;
    record.unsaved.prompts++;
    this.archive.measure("prompts", 1);
    this.request(redact(raw));
  }

  private command({ name, args }: Of<"command">): void {
    const isOurs = name.startsWith(OUR_COMMAND);
    this.record.turn = isOurs ? { skill: "running", isOurs, isMuted: MUTED_SKILLS.test(name) } : undefined;
    const text = redact(`${name} ${args}`.trim());
    if (!isOurs) this.request(text);
    // It is no request, but without it its answer would seem to be that of the prompt before.
    else if (!this.record.turn?.isMuted) this.archive.turn({ speaker: "User", text });
  }

  private request(text: string): void {
    const { checkpoint } = this.record;
    checkpoint.first ??= oneLine(text, 800);
    checkpoint.latest = [...checkpoint.latest, oneLine(text, 400)].slice(-5);
    this.userSaid(text, directives(text));
  }

  private userSaid(text: string, corrections: string[]): void {
    const kept = this.record.checkpoint.corrections;
    this.archive.turn({ speaker: "User", text });
    for (const correction of corrections.map((sentence) => oneLine(sentence, 600))) {
      if (!kept.includes(correction)) kept.push(correction);
      // The first ones are those that a summary drops, and the last ones are those that hold now.
      if (kept.length > KEPT_CORRECTIONS) kept.splice(KEPT_CORRECTIONS / 2, 1);
    }
  }

  private answer(raw: string): void {
    if (this.record.turn?.isMuted) return;
    const text = redact(raw);
    this.archive.turn({ speaker: "Assistant", text });
    noteAnswer(this.record, text);
  }

  /** The summary as PostCompact gives it. The transcript's copy comes later, and is then passed over. */
  summary(raw: string): void {
    const [start, end] = [raw.indexOf("<summary>"), raw.lastIndexOf("</summary>")];
    const core = start >= 0 && end > start ? raw.slice(start + "<summary>".length, end) : raw;
    const text = redact(withoutInjected(core));
    this.record.summaryProbe = oneLine(text).slice(0, 200);
    this.archive.content(`Summary at compaction:\n${text}`);
  }

  private summaryRow(raw: string): void {
    const probe = this.record.summaryProbe;
    const text = redact(raw);
    if (!probe || !oneLine(text).includes(probe)) this.archive.content(`Summary at compaction:\n${text}`);
  }

  private call({ id, name, input }: Of<"call">): void {
    const { record } = this;
    const verb = verbOf(name, input);
    const subject = verb ? "" : excerpt(subjectOf(this.store, input), 500);
    record.calls = [...record.calls.slice(-49), { id, name: verb ? OURS + verb : name, subject }];
    if (verb) {
      this.ourCall(verb);
      return;
    }
    this.archive.tool(`${name}(${subject})`);
    this.archive.measure("tool_calls", 1);
    if (name === "TodoWrite" || name === "TaskUpdate") this.updateTasks(input);
  }

  private ourCall(verb: string): void {
    const { record } = this;
    // An answer to one of our skills is not work that needs saving.
    if (record.turn?.skill === "reply" && !EVERYDAY_VERBS.includes(verb)) {
      record.unsaved.prompts = Math.max(0, record.unsaved.prompts - 1);
      record.turn = { skill: "running", isOurs: true, takenReply: record.checkpoint.latest.pop() };
    }
    if (verb === "forget") record.turn = { ...record.turn, isMuted: true };
  }

  private result({ id, text, failed }: Of<"result">): void {
    const { record } = this;
    const call = record.calls.find((pending) => pending.id === id);
    if (!call) return;
    record.calls = record.calls.filter((pending) => pending !== call);
    const { name, subject } = call;
    // The save has reset the counts already, but the transcript may have lacked the prompt that asked for it.
    if (name.startsWith(OURS)) {
      if (!failed && confirmsSave(name.slice(OURS.length), text)) record.unsaved.prompts = 0;
      return;
    }

    const objection = failed ? /the user said:\s*([\s\S]+)/.exec(text.slice(0, 5000))?.[1] : undefined;
    if (objection) {
      this.userSaid(redact(objection), [redact(withoutInjected(objection))]);
      if (isEditTool(name)) this.archive.tool(failureLine(name, subject, "the user said no"));
    } else if (name === "AskUserQuestion" && !failed) this.userSaid(excerpt(text, 2000), []);
    else if (isEditTool(name) && !failed) this.edit(id, subject);
    else if (name === "TaskCreate" && !failed) {
      record.checkpoint.tasks = [...record.checkpoint.tasks, { id: /#(\w+)/.exec(text)?.[1] ?? id, subject }].slice(
        -50,
      );
    } else if (isEditTool(name)) {
      const cause = this.isFromStore(subject, text) ? "" : excerpt(withoutInjected(text.slice(0, 8000)), 300);
      this.archive.tool(failureLine(name, subject, cause));
    } else if ((failed || name === "Bash") && !this.isFromStore(subject, text)) {
      const output = excerpt(withoutInjected(text.slice(0, 8000)), 300);
      if (output) this.archive.tool(`  ${name} ${failed ? "failed" : "gave"}: ${output}`);
    }
  }

  private isFromStore(subject: string, output: string): boolean {
    return subject.includes(this.store.home) || /\bdaybook\//.test(subject) || output.slice(0, 300).includes("Daybook");
  }

  private edit(id: string, file: string): void {
    const { record } = this;
    // A reply that leads to an edit was a request after all.
    if (record.turn?.takenReply) record.checkpoint.latest.push(record.turn.takenReply);
    if (record.turn?.takenReply || record.turn?.skill === "reply") record.turn = undefined;
    countEdit(record, id, file);
    this.archive.measure("edits", 1);
  }

  private updateTasks(input: Json): void {
    const { checkpoint } = this.record;
    if (Array.isArray(input.todos)) {
      const open = asObjects(input.todos).filter((todo) => todo.status !== "completed");
      checkpoint.tasks = open.slice(0, 50).map((todo) => ({ id: "", subject: excerpt(asText(todo.content), 300) }));
      return;
    }
    const task = checkpoint.tasks.find(({ id }) => id === (asText(input.taskId) || String(asNumber(input.taskId))));
    if (task && input.subject) task.subject = excerpt(asText(input.subject), 300);
    if (input.status === "completed" || input.status === "deleted") {
      checkpoint.tasks = checkpoint.tasks.filter((other) => other !== task);
    }
  }

  private usage({ message, tokensIn, tokensOut }: Of<"usage">): void {
    // Each block of a message has a row of its own, and each row repeats the usage.
    if (message && message === this.record.lastMessage) return;
    this.record.lastMessage = message;
    this.archive.measure("tokens_in", tokensIn);
    this.archive.measure("tokens_out", tokensOut);
  }
}

/** "Saved." is not the answer that tomorrow needs, so a turn of ours leaves the one before. */
export function noteAnswer(record: ConversationRecord, text: string): void {
  if (!record.turn?.isOurs && !record.turn?.isMuted && text.trim()) record.checkpoint.answer = excerpt(text, 800);
}

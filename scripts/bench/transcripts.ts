// Peak memory of a first pass over a transcript of each shape. Arguments: the size in MB, then the shapes to run.
import { appendFileSync } from "node:fs";
import { join } from "node:path";
import { keyOf, readRecord } from "../../src/conversation/record.ts";
import { hookScript, Machine } from "./machine.ts";
import { NOTES } from "./samples.ts";

const [size = "500", ...chosen] = process.argv.slice(2);
const PROSE = NOTES.map(({ text }) => text).join(" ");
const CJK = "订单服务在每天凌晨两点对账，不要直接修改数据库。返金は元の支払い方法に戻すこと。";
const sized = (text: string, length: number): string => text.repeat(Math.ceil(length / text.length)).slice(0, length);

let rows = 0;
const row = (type: string, content: unknown): string =>
  `${JSON.stringify({ type, uuid: `${++rows}`, message: { content } })}\n`;
const exchange = (text: string) => (): string => row("user", `${rows} ${text}`) + row("assistant", text);
const many = (count: number, next: () => string) => (): string => Array.from({ length: count }, next).join("");

interface Shape {
  opening?: string;
  /** Repeated until the transcript has its size. */
  next(): string;
  closing?: string;
}

const SHAPES: Record<string, Shape> = {
  talk: { next: many(100, exchange(sized(PROSE, 3000))) },
  pastes: { next: exchange(sized(`${PROSE} → `, 1_900_000)) },
  cjk: { next: many(100, exchange(sized(CJK, 1000))) },
  "cjk-pastes": { next: exchange(sized(CJK, 650_000)) },
  "tiny-rows": { next: many(5000, exchange("ok")) },
  "one-line": { opening: '{"type":"user","message":{"content":"', next: () => sized("word ", 1e6), closing: '"}}\n' },
  "long-lines": { next: () => row("user", Array(35).fill({ type: "text", text: sized(`${PROSE} → `, 200_000) })) },
  "tiny-values": { next: () => row("user", Array(2_500_000).fill({})) + row("user", Array(600_000).fill({})) },
  junk: { next: () => "not JSON, but a line of some log\n".repeat(30_000) },
};

console.log(`\n| ${size} MB transcript | peak | time | Stop hooks |\n|---|---|---|---|`);
for (const [name, { opening = "", next, closing = "" }] of Object.entries(SHAPES)) {
  if (chosen.length > 0 && !chosen.includes(name)) continue;
  const machine = new Machine();
  const transcript = join(machine.home, "talk.jsonl");
  let bytes = 0;
  const add = (text: string): void => {
    appendFileSync(transcript, text);
    bytes += Buffer.byteLength(text);
  };
  add(opening);
  while (bytes < Number(size) * 1e6) add(next());
  add(closing);

  const input = JSON.stringify({ session_id: name, transcript_path: transcript, cwd: machine.root });
  const runs: { ms: number; megabytes: number }[] = [];
  // A pass that runs out of time goes on at the next Stop.
  for (let read = 0; read < bytes; ) {
    runs.push(machine.weigh({ args: [hookScript("stop")], input }));
    const offset = readRecord(machine.store, keyOf(name))?.cursor.offset ?? 0;
    if (offset === read) throw new Error(`the pass over "${name}" is stuck at byte ${read}`);
    read = offset;
  }
  const seconds = runs.reduce((sum, { ms }) => sum + ms, 0) / 1000;
  const peak = Math.max(...runs.map(({ megabytes }) => megabytes));
  console.log(`| ${name} | ${peak} MB | ${seconds.toFixed(1)} s | ${runs.length} |`);
  machine.remove();
}

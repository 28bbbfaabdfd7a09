import { createInterface } from "node:readline";
import { Writable } from "node:stream";

/** Undefined once the input has ended. */
type AskHidden = (prompt: string) => Promise<string | undefined>;

/** Reads lines that are not echoed. One reader serves every question, so that a line typed ahead is not lost. */
export async function withHiddenInput<T>(use: (ask: AskHidden) => Promise<T>): Promise<T> {
  const terminal = process.stdin.isTTY === true;
  const nowhere = new Writable({ write: (_chunk, _encoding, done) => done() });
  const reader = createInterface({ input: process.stdin, output: nowhere, terminal, historySize: 0 });
  const typed = reader[Symbol.asyncIterator]();
  try {
    return await use(async (prompt) => {
      if (terminal) process.stderr.write(prompt);
      const { value } = await typed.next();
      if (terminal) process.stderr.write("\n");
      return value;
    });
  } finally {
    reader.close();
  }
}

export interface Sentence {
  text: string;
  start: number;
  end: number;
}

const PASTED_LINE = [
  /^\s*(?:at \S.{0,300}(?::\d+|\))$|File ".{1,300}", line \d|Traceback \(|Caused by:)/,
  /^\s*\[?(?:\d{4}-\d\d-\d\d[T ]\d|\d\d:\d\d:\d\d)/,
  /^\s*\[?(?:ERROR|WARN|WARNING|INFO|DEBUG|TRACE|FATAL|FAIL|PASS|DETAIL|HINT)\]?(?: |: [a-z])/,
  /^\s*(?:Uncaught )?(?:[\w.]{0,60}(?:Error|Exception|Warning)|error|warning|fatal|hint|panic)(?: ?\[?\w{1,12}\]?)?: /,
  /^\s*(?:npm (?:ERR!|WARN|error|warn)|[$>] |\/\/|\/\*|[✓✗×❯⎯]|@@ |diff --git|\+\+\+ |\d+ ?\|)/,
  /^\s*[\w./\\-]{1,200}(?::\d+:\d+|\(\d+,\d+\))/,
  /^\s*(?:import|export|const|let|return|if|throw|def|function)\b.{0,300}[;{]$|^\s*["'][\w-]{1,60}["']: /,
];

/** The sentences the user wrote, without fenced code, quotations and pasted output. Each is a slice of the prompt. */
export function ownSentences(prompt: string): Sentence[] {
  return proseBlocks(prompt).flatMap(([start, end]) => splitBlock(prompt, start, end));
}

function proseBlocks(prompt: string): [number, number][] {
  const blocks: [number, number][] = [];
  let fence: string | undefined;
  let offset = 0;
  let isWrapped = false;
  for (const line of prompt.split("\n")) {
    const text = line.trim();
    const marker = /^(?:`{3,}|~{3,})/.exec(text)?.[0];
    const last = blocks.at(-1);
    let isProse = false;
    if (fence) fence = text.startsWith(fence) || text.endsWith(fence) ? undefined : fence;
    else if (marker && !text.includes(marker, marker.length)) fence = marker;
    else isProse = text !== "" && !PASTED_LINE.some((pattern) => pattern.test(text));
    if (isProse && isWrapped && last && /^[a-z]/.test(text)) last[1] = offset + line.length;
    else if (isProse) blocks.push([offset, offset + line.length]);
    // A fence may also be opened at the end of a line of prose.
    if (isProse && /```\w{0,20}$/.test(text) && text.split("```").length === 2) fence = "```";
    isWrapped = isProse && (text.length >= 60 || text.endsWith(","));
    offset += line.length + 1;
  }
  return blocks;
}

function splitBlock(prompt: string, from: number, to: number): Sentence[] {
  const block = prompt.slice(from, to);
  const sentences: Sentence[] = [];
  let start = /^\s*(?:[-*•]|\d{1,3}[.)]) /.exec(block)?.[0].length ?? 0;
  const cut = (end: number): void => {
    const slice = block.slice(start, end);
    const text = slice.trim();
    const first = from + end - slice.trimStart().length;
    if (text) sentences.push({ text, start: first, end: first + text.length });
    start = end;
  };
  for (const match of block.matchAll(
    /`[^`\n]{1,300}`|\b(?:e\.g|i\.e|etc|vs|cf)\.|([.!?]["')”]?(?=\s)|[。！？]{1,5})/gi,
  )) {
    if (match[1] && match.index >= start) cut(match.index + match[0].length);
  }
  cut(block.length);
  return sentences;
}

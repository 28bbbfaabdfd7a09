import { bareRejection, constraint, correction, force, harmless, reproach } from "./cue-patterns.ts";
import { ownSentences, type Sentence } from "./sentences.ts";

const SHOUTED =
  /(?<![\w=./-])(?:NEVER|ALWAYS|EVER|DO NOT|DON'?T|MUST|STOP|NOT(?! (?:NULL|IN|EXISTS|VALID|FOUND|LIKE)\b))(?![\w=/-])/;
const QUESTION_OPENING =
  /^(?:how|what|why|where|which|who) (?:do|does|did|is|are|can|should|would|will)\b|^(?:should|shall|do|can) (?:i|we)\b|^(?:is|does) (?:it|this|that|there)\b/i;
const ASIDE_QUESTION =
  /^(?:actually|wait),? (?:what|where|which|who|when|how(?! about| many times))\b(?! about| i )[^,;]*\?$/;
const EMPTY_WORDS = new Set(
  [
    "no nope nah not wrong incorrect stop wait undo revert actually yes ok okay oh please thanks thank you",
    "that thats this it its is fine good right now yet quite really all one",
  ].flatMap((words) => words.split(" ")),
);

/**
 * The sentences of a prompt that correct the assistant or set a constraint, word for word and in order.
 * In doubt a sentence is kept, since one that is missed is lost at the next compaction.
 */
export function directives(prompt: string): string[] {
  const sentences = ownSentences(prompt);
  const found: string[] = [];
  let rejection: Sentence | undefined;
  let listEnd = -1;
  for (const [at, sentence] of sentences.entries()) {
    const text = withoutCode(sentence.text).toLowerCase();
    const next = sentences[at + 1];
    // Joining across a pasted block would bring the block along.
    if (bareRejection.test(text) && next && prompt.slice(sentence.end, next.start).trim() === "") {
      rejection ??= sentence;
      continue;
    }
    // The items under "Don't touch these:" are part of the directive.
    const isListed = listEnd >= 0 && /^\s+(?:[-*•]|\d+[.)]) +$/.test(prompt.slice(listEnd, sentence.start));
    const isKept = rejection !== undefined || isListed || isDirective(text);
    const quote = prompt.slice((rejection ?? sentence).start, sentence.end);
    if (isKept && (isListed || !saysNothing(quote))) found.push(quote);
    listEnd = isListed || (isKept && text.endsWith(":")) ? sentence.end : -1;
    rejection = undefined;
  }
  return found;
}

/** Whether a preference is stated with real force, or is reported to have been. */
export function isEmphatic(text: string): boolean {
  const prose = withoutCode(text);
  return SHOUTED.test(prose.replace(/\bGENERATED ALWAYS\b|"[^"\n]{1,200}"/g, "")) || force.test(prose.toLowerCase());
}

/** "Undo that" and "No thanks" mean something only beside the answer that they follow. */
function saysNothing(quote: string): boolean {
  if (quote.length > 60) return false;
  const words = quote.toLowerCase().replace(/['’]/g, "");
  return words.split(/[\s,.!?]+/).every((word) => !word || EMPTY_WORDS.has(word));
}

function isDirective(sentence: string): boolean {
  const text = harmless.blank(sentence.replace(/"[^"\n]{1,200}"/g, "_"));
  if (ASIDE_QUESTION.test(text)) return false;
  if (reproach.test(text)) return true;
  if (/[?？]$/.test(text) || QUESTION_OPENING.test(text)) return false;
  return bareRejection.test(text) || correction.test(text) || constraint.test(text);
}

function withoutCode(text: string): string {
  return text
    .replace(/```[\s\S]*?(?:```|$)|`[^`\n]{1,300}`/g, "_")
    .replaceAll("’", "'")
    .replace(/\s+/g, " ");
}

import type { Node } from "@vscode/tree-sitter-wasm";
import { oneLine, unique } from "../../text/prose.ts";
import type { CodeSymbol, Facts } from "../facts.ts";

export type { Node };

export interface Extractor {
  extract(root: Node, text: string): Facts;
  /** Finds import statements in text that does not parse. */
  importLines: RegExp;
  /** The text with whatever keeps the grammar from reading it blanked. `parses` tries a piece by itself. */
  mend?(root: Node, text: string, parses: (piece: string) => boolean): string;
}

const isNode = (node: Node | null): node is Node => node !== null;

export const childrenOf = (node: Node | null | undefined): Node[] => node?.namedChildren.filter(isNode) ?? [];
export const descendants = (node: Node, types: string[]): Node[] => node.descendantsOfType(types).filter(isNode);
export const fieldsOf = (node: Node, name: string): Node[] => node.childrenForFieldName(name).filter(isNode);
export const field = (node: Node, name: string): Node | undefined => node.childForFieldName(name) ?? undefined;
export const fieldText = (node: Node, name: string): string => field(node, name)?.text ?? "";
export const unquoted = (text: string): string => text.replace(/^["'`]|["'`]$/g, "");

export const blank = (text: string): string => text.replace(/[^\n]/g, " ");

/** The text with these nodes blanked, so that a pattern finds nothing in comments or strings. Offsets stay true. */
export function codeOnly(root: Node, text: string, blanked: string[]): string {
  let code = "";
  for (const { startIndex, endIndex } of descendants(root, blanked)) {
    if (startIndex >= code.length) code += text.slice(code.length, startIndex) + " ".repeat(endIndex - startIndex);
  }
  return code + text.slice(code.length);
}

export const identifiersIn = (code: string): string[] => unique(code.match(/[\p{L}_$][\p{L}\p{N}_$]*/gu) ?? []);

const MEMBER = /\??\.([\w$\u00c0-\uffff]+)/y;

/** Each `member` of `owner.member`. */
export function membersOf(code: string, owner: string): string[] {
  const members = new Set<string>();
  // Quicker than a pattern for each owner, which would have to be compiled.
  for (let at = owner ? code.indexOf(owner) : -1; at >= 0; at = code.indexOf(owner, at + owner.length)) {
    MEMBER.lastIndex = at + owner.length;
    const member = MEMBER.exec(code)?.[1];
    if (member && !/[\w$]$|[^.]\.$/.test(code.slice(Math.max(0, at - 2), at))) members.add(member);
  }
  return [...members];
}

const DIRECTIVE =
  /^(?:[!+<]|-\*-|(?:eslint|biome-ignore|prettier-|tslint|istanbul|pylint|noqa|ruff:|mypy:|type:|go:|vim:|coding[:=]|#?region)|@(?:ts-|flow|jsx))/;
const LICENCE = /copyright|SPDX-|licensed (?:under|to)|@license|all rights reserved/i;

/** The first paragraph of a comment or a docstring, without its markers. */
export function proseOf(comment: string): string | undefined {
  const lines = comment
    .slice(0, 2000)
    .replace(/^#!.*/, "")
    .split("\n")
    .map((line) =>
      line
        .trim()
        .replace(/\*\/$/, "")
        .replace(/^(?:\/\/[/!]?|\/\*[*!]?|\*+|#+)\s*(?:@(?:file(?:overview)?|description)\s)?/, "")
        .trim(),
    )
    .map((line) => (DIRECTIVE.test(line) || /^@|^[-=~*/#]+$/.test(line) ? "" : line));
  const prose = oneLine(lines.join("\n").trim().split("\n\n")[0] ?? "", 240);
  // Text in a code page that the file does not name is better left out than shown garbled.
  return prose && !prose.includes("\ufffd") ? prose : undefined;
}

export const firstSentence = (prose: string | undefined): string | undefined => prose?.split(/(?<=[.!?]) (?=[A-Z])/)[0];

const isComment = (node: Node): boolean => node.type.endsWith("comment");
/** A Rust doc comment takes its line break with it. */
const lastRow = ({ endPosition }: Node): number => endPosition.row - Number(endPosition.column === 0);

/** The first comment at the top of a file that is neither a licence nor meant for a tool. */
export function openingComment(nodes: Node[], isPreamble: (node: Node) => boolean): string | undefined {
  const blocks: string[] = [];
  let previous: Node | undefined;
  for (const node of nodes) {
    if (isComment(node)) {
      const continues = previous && lastRow(previous) + 1 === node.startPosition.row && !node.text.startsWith("/*");
      blocks.push((continues ? `${blocks.pop()}\n` : "") + node.text.trimEnd());
      previous = node;
    } else if (!isPreamble(node)) break;
  }
  return firstSentence(blocks.map((block) => (LICENCE.test(block) ? undefined : proseOf(block))).find(Boolean));
}

/** A declaration among its siblings, where the comments and attributes above it are found. */
export interface Place {
  siblings: Node[];
  at: number;
}

export function* placesIn(siblings: Node[]): Generator<[Node, Place]> {
  for (const [at, node] of siblings.entries()) yield [node, { siblings, at }];
}

/** `body` is where the signature ends. */
export function symbolAt({ siblings, at }: Place, name: string, kind: string, body?: Node): CodeSymbol {
  const node = siblings[at] as Node;
  let row = node.startPosition.row;
  const comments: string[] = [];
  for (let above = at - 1; above >= 0; above--) {
    const [sibling, before] = [siblings[above] as Node, siblings[above - 1]];
    if (!/comment$|^attribute_item$|^decorator$/.test(sibling.type) || lastRow(sibling) < row - 1) break;
    // A comment at the end of a line belongs to that line.
    if (before && lastRow(before) === sibling.startPosition.row && isComment(sibling)) break;
    if (isComment(sibling)) comments.unshift(sibling.text.trimEnd());
    row = sibling.startPosition.row;
  }
  const head = node.text.slice(0, Math.min(1000, body ? body.startIndex - node.startIndex : Infinity));
  const signature = oneLine(body ? head : (head.split("\n")[0] ?? ""), 200).replace(/ ?(?:=>|[=:{;])$/, "");
  const doc = comments.length > 0 ? proseOf(comments.join("\n")) : undefined;
  return { name, kind, start: row + 1, end: lastRow(node) + 1, signature, doc };
}

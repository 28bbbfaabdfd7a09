import { blank, childrenOf, descendants, fieldText, type Node } from "./syntax.ts";

const ITEM_LISTS = ["source_file", "declaration_list"];

/** The braces of a macro call that may hold items: its own, or each branch of `cfg_if!`. */
function bodiesOf(call: Node): Node[] {
  const tokens = call.lastNamedChild;
  if (!tokens || !ITEM_LISTS.includes(call.parent?.type ?? "")) return [];
  const groups = fieldText(call, "macro").endsWith("cfg_if") ? childrenOf(tokens) : [tokens];
  return groups.filter((group) => group.firstChild?.type === "{");
}

/** The grammar sees only tokens in `cfg_net! { pub struct Socket; }`. With the call blanked it sees the items. */
export function withoutItemMacros(root: Node, text: string, parses: (piece: string) => boolean): string {
  if (!/!\s*\{/.test(text)) return text;
  let mended = "";
  for (const call of descendants(root, ["macro_invocation"])) {
    const spans = bodiesOf(call).map(({ startIndex, endIndex }) => [startIndex + 1, endIndex - 1] as const);
    if (spans.length === 0 || !spans.every((span) => parses(text.slice(...span)))) continue;
    mended += text.slice(mended.length, call.startIndex);
    for (const [start, end] of spans) mended += blank(text.slice(mended.length, start)) + text.slice(start, end);
    mended += blank(text.slice(mended.length, call.endIndex));
  }
  return mended + text.slice(mended.length);
}

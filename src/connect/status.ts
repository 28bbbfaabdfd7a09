import { type Library, openLibrary } from "../catalog/library.ts";
import { explain } from "../errors.ts";
import type { Store } from "../store/store.ts";
import { joined } from "../text/prose.ts";
import { MarkedFile } from "./block.ts";
import { Consents, openConnection } from "./connection.ts";
import { PRIVATE_MARK, privatePart, sharedPart } from "./content.ts";
import { TARGETS, type Target } from "./targets.ts";

export interface TargetStatus {
  target: string;
  file: string;
  status: "in-sync" | "drift" | "no-block" | "missing" | "error";
  detail?: string;
}

export function blockContent(shared: string, personal: string): string {
  return joined([shared, personal && PRIVATE_MARK, personal], "\n\n");
}

/** Line ends and blank lines are git's and the formatter's to change. */
const significant = (text = ""): string => text.replace(/\s+/g, " ").trim();

export function holds(marked: MarkedFile, content: string): boolean {
  return significant(marked.content) === significant(asWritten(marked, content));
}

const asWritten = (marked: MarkedFile, content: string): string | undefined =>
  new MarkedFile(marked.withBlock(content)).content;

/** `ok` is what a check goes by: the named targets are in sync or, with none named, all that have a block are. */
export function statusOf(store: Store, named: Target[]): { ok: boolean; targets: TargetStatus[] } {
  const [library, consents] = [openLibrary(store), new Consents(store)];
  const targets = (named.length > 0 ? named : TARGETS).map((target) => ({
    ...{ target: target.name, file: target.file },
    ...compare(library, consents, target),
  }));
  const judged = targets.filter(({ status }) => named.length > 0 || (status !== "missing" && status !== "no-block"));
  return { ok: judged.length > 0 && judged.every(({ status }) => status === "in-sync"), targets };
}

function compare(library: Library, consents: Consents, target: Target): Pick<TargetStatus, "status" | "detail"> {
  try {
    const { path, marked } = openConnection(library.store, target);
    if (!marked) return { status: "missing" };
    if (marked.content === undefined) return { status: "no-block" };
    const shared = sharedPart(library).text;
    if (consents.allowsPrivate(path)) {
      return { status: holds(marked, blockContent(shared, privatePart(library).text)) ? "in-sync" : "drift" };
    }
    // CI and teammates do not have the private notes of whoever connected it.
    const [above, below] = marked.content.split(PRIVATE_MARK);
    return {
      status: significant(above) === significant(asWritten(marked, shared)) ? "in-sync" : "drift",
      ...(below !== undefined && { detail: "it also holds private notes, which were not compared" }),
    };
  } catch (error) {
    return { status: "error", detail: explain(error) };
  }
}

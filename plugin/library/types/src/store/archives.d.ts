import { type PfmDocument } from "../pfm/index.ts";
import { type Day } from "../text/calendar.ts";
import { type Turn } from "./chain.ts";
/** One part of a conversation's archive, whether it is still being written or sealed. */
export interface ArchivePart {
    day: Day | undefined;
    began: Date;
    title: string;
    area: string | undefined;
    turns: Turn[];
    /** The opening request and the summaries of compactions. */
    content: string;
    tools: string;
}
/** How a prompt starts that runs one of Daybook's skills. */
export declare const OUR_COMMAND = "/daybook:";
export declare const isRequest: ({ speaker, text }: Turn) => boolean;
/** The line of `tools` for an edit that did not happen. It names the file, since results need not follow their calls. */
export declare const failureLine: (tool: string, file: string, cause: string) => string;
/** The files with an edit that did not fail. */
export declare function filesChanged({ tools }: ArchivePart): string[];
export declare function joinSections({ sections }: PfmDocument, name: string): string;
export declare function readArchive(path: string): ArchivePart | undefined;
/** What `read` shows and `search` looks through. */
export declare function archiveText(part: ArchivePart): string;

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
export declare function joinSections({ sections }: PfmDocument, name: string): string;
export declare function readArchive(path: string): ArchivePart | undefined;
/** What `read` shows and `search` looks through. */
export declare function archiveText(part: ArchivePart): string;

export { related } from "./related.ts";
export { search } from "./search.ts";
export { indexVersion } from "./storage/manifest.ts";
export { updateIndex } from "./storage/update.ts";
export { type Change, type Doc, type Filter, type Hit, IndexDamaged, type SearchOptions } from "./types.ts";

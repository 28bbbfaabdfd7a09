import { packPostings } from "./postings.ts";

/** Every (term, doc, position) of a segment being built. Typed arrays keep millions of them off the heap. */
export class Occurrences {
  private readonly termIds = new Map<string, number>();
  private triples = new Uint32Array(3 * 1024);
  private used = 0;

  get count(): number {
    return this.used / 3;
  }

  get termCount(): number {
    return this.termIds.size;
  }

  idOf(term: string): number {
    const known = this.termIds.get(term);
    if (known !== undefined) return known;
    this.termIds.set(term, this.termIds.size);
    return this.termIds.size - 1;
  }

  add(termId: number, doc: number, position: number): void {
    if (this.used === this.triples.length) {
      const larger = new Uint32Array(this.used * 2);
      larger.set(this.triples);
      this.triples = larger;
    }
    this.triples[this.used++] = termId;
    this.triples[this.used++] = doc;
    this.triples[this.used++] = position;
  }

  /** Each term with its packed postings, in the order of the terms. */
  *byTerm(): Generator<[term: string, postings: Uint32Array]> {
    const { starts, docs, positions } = this.groupByTerm();
    for (const term of [...this.termIds.keys()].sort()) {
      const id = this.idOf(term);
      const [start, end] = [starts[id], starts[id + 1]];
      yield [term, packPostings(docs.subarray(start, end), positions.subarray(start, end))];
    }
  }

  /** A counting sort, which keeps the order within each term. */
  private groupByTerm(): Record<"starts" | "docs" | "positions", Uint32Array> {
    const { triples, used } = this;
    const starts = new Uint32Array(this.termCount + 1);
    for (let at = 0; at < used; at += 3) (starts[triples[at] as number] as number)++;
    for (let id = 1; id < starts.length; id++) (starts[id] as number) += starts[id - 1] as number;
    const docs = new Uint32Array(this.count);
    const positions = new Uint32Array(this.count);
    for (let at = used - 3; at >= 0; at -= 3) {
      const slot = --(starts[triples[at] as number] as number);
      docs[slot] = triples[at + 1] as number;
      positions[slot] = triples[at + 2] as number;
    }
    return { starts, docs, positions };
  }
}

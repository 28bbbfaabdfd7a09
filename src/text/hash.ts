/** A 64-bit FNV-style hash for names and change checks. Not for security; node:crypto is too slow to load in a hook. */
export class Hash {
  private low = 0x811c9dc5;
  private high = 0x9e3779b9;

  add(text: string): this {
    let { low, high } = this;
    for (let at = 0; at < text.length; at++) {
      low = Math.imul(low ^ text.charCodeAt(at), 0x01000193);
      high = Math.imul(high ^ low, 0x85ebca6b) ^ (high >>> 15);
    }
    this.low = low;
    this.high = high;
    return this;
  }

  /** The whole part of a number, as far as its low 32 bits. */
  addNumber(value: number): this {
    this.low = Math.imul(this.low ^ value, 0x01000193);
    this.high = Math.imul(this.high ^ this.low, 0x85ebca6b) ^ (this.high >>> 15);
    return this;
  }

  /** Twelve letters and digits. */
  toString(): string {
    const digits = (half: number): string => (half >>> 0).toString(36).padStart(7, "0").slice(1);
    return digits(this.high) + digits(this.low);
  }
}

export function shortHash(text: string, length = 8): string {
  return new Hash().add(text).toString().slice(0, length);
}

const PLAIN_LETTERS: Record<string, string> = {
  ß: "ss",
  æ: "ae",
  œ: "oe",
  ø: "o",
  ł: "l",
  đ: "d",
  ð: "d",
  þ: "th",
  ı: "i",
  ς: "σ",
};

let letterPattern: RegExp | undefined;
const folded = new Map<string, string>();

/** Scripts written without spaces (Han, kana, Thai, Lao, Burmese, Khmer), and Hangul, which attaches its particles. */
export function isUnspaced(code: number): boolean {
  return (
    (code >= 0x0e01 && code <= 0x0eff) ||
    (code >= 0x1000 && code <= 0x109f) ||
    (code >= 0x1780 && code <= 0x17d3) ||
    (code >= 0x3005 && code <= 0x3007) ||
    (code >= 0x3041 && code <= 0x30ff && code !== 0x30fb && code !== 0x30a0) ||
    (code >= 0x3400 && code <= 0x9fff) ||
    (code >= 0xac00 && code <= 0xd7a3) ||
    (code >= 0x20000 && code <= 0x323af)
  );
}

/** Removes accents and width, keeps case, and turns whatever is no part of a word into a space. */
export function foldAccents(text: string): string {
  let result = "";
  for (const character of text.normalize("NFKC")) {
    const code = character.codePointAt(0) as number;
    if (code < 0x80 || isUnspaced(code)) result += character;
    else {
      if (!folded.has(character)) folded.set(character, foldCharacter(character, code));
      result += folded.get(character);
    }
  }
  return result;
}

function foldCharacter(character: string, code: number): string {
  if (character === "’") return "'";
  const lower = character.toLowerCase();
  const isCased = lower !== character.toUpperCase();
  if (!isCased && isSymbol(code)) return " ";
  // Latin accents, Hebrew points and Arabic vowel signs are optional in writing. Indic vowel signs are not.
  const bare = lower
    .normalize("NFD")
    .replace(/[\u0300-\u036f]|[\u0591-\u05bd\u05bf-\u05c7]|[\u064b-\u065f]|\u0640/g, "");
  const plain = PLAIN_LETTERS[bare] ?? bare;
  return lower === character ? plain : plain.toUpperCase();
}

function isSymbol(code: number): boolean {
  if (code >= 0x300 && code <= 0x36f) return false;
  if (code < 0x100 || (code >= 0xd800 && code <= 0xf8ff) || (code >= 0xfe00 && code <= 0xffff) || code >= 0x1f000) {
    return true;
  }
  // Not a literal: V8 would load the Unicode tables when it parses this file.
  const letters = "[\\p{L}\\p{N}\\p{M}]";
  letterPattern ??= new RegExp(letters, "u");
  return !letterPattern.test(String.fromCodePoint(code));
}

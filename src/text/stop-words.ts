// Grammar only. Contractions are spelt as the tokenizer leaves them, without the apostrophe.
const STOP_WORDS =
  "a an the this that these those some any each every either neither both all such other another " +
  "i me my mine myself we us our ours ourselves you your yours yourself yourselves he him his himself " +
  "she her hers herself it its itself they them their theirs themselves " +
  "what which who whom whose when where why how whether " +
  "am is are was were be been being have has had having do does did doing done " +
  "will would shall should can could may might must " +
  "isnt arent wasnt werent havent hasnt hadnt dont doesnt didnt wont wouldnt shouldnt cant cannot couldnt mustnt " +
  "and or but nor so if then than because as while until although though " +
  "of at by for with about against between into onto through during before after above below " +
  "to from up down in out on off over under upon within " +
  "again once here there no not only own same too very just also more most much many few";

let stopWords: Set<string> | undefined;

export function isStopWord(word: string): boolean {
  stopWords ??= new Set(STOP_WORDS.split(" "));
  return stopWords.has(word);
}

// A small collection cannot tell that "decide" is a commoner word than "kafka". These lists say so.
import { findStem } from "./word-list.ts";

const EVERYDAY = `
 able absolutely accept according across act action activity actual actually add advice affect afternoon ago agree
 ahead allow almost alone along already alright alternative always amazing among amount answer anybody anymore anyone
 anything anyway anywhere apart apparently appear apply appreciate approach area around ask aspect assume attempt
 attend available avoid aware away awesome back bad base basic basically become begin behind believe beside best
 better beyond big bigger bit bottom brief bring btw bunch call care careful carry case cause certain certainly
 chance change check choice choose clean clear close come common compare complete completely concern confirm consider
 contain continue cool correct couple course cover create current currently cut day deal decide decision deep
 definitely describe detail difference different difficult direct discuss double drop due earlier early easier easy
 effect effort eight else end enjoy enough ensure entire especially etc even evening eventually ever everybody
 everyone everything everywhere exact exactly example except exist expect experience explain express extra face fact
 fair fall far fast favorite favourite feel figure fill final finally find fine finish first fit five focus follow
 forget forward four free front full fully further future general get give glad go gonna good great group guess guy
 half hand handle happen happy hard hear hello help hey hi high hmm hold hope hour however huge hundred idea im
 imagine immediately important improve include increase inside instead intend interest involve item ive job keep kind
 know large last late later latest lead learn least leave left less let lets level like likely little live long
 longer look lose lot love low main major make manage matter maybe mean meet mention middle mind minute miss moment
 month morning mostly move name near nearly necessary need never new next nice night nine nobody none normal note
 nothing notice now number obvious offer often oh ok okay old one open order otherwise outside overall part
 particular pass past per perfect perhaps person pick piece place plan play please pls plus point possible potential
 ppl prefer prepare present pretty previous probably problem proper provide pull purpose put question quick quickly
 quite rather reach read ready real really reason receive recent recently regard regular relate relevant remain
 remember represent require rest result right run say second see seem send sense separate serious set seven several
 share short shorter show side similar simple simply since single situation six slightly slowly small smaller
 somebody somehow someone something sometimes somewhere soon sorry sort sound speak special specific spend stand
 start stay step still stop stuff suggest super suppose sure take talk tell ten thank thats theres thing think third
 thousand three thx time tiny today together tomorrow top total toward true try turn twice two type unable understand
 unless use useful usual usually various via view wait walk wanna want watch way week weird well whatever whats
 whenever whole wish without wonder word work world worry worth write wrong yeah year yes yesterday yet
`;

const PROGRAMMING = `
 access algorithm api app application arg argument array assert async await block body boolean branch break bug build
 bump button catch char character class cleanup cli click client cmd code codebase column com command comment commit
 compile component condition config configuration console const constant content convert copy count crash data debug
 def default define delete dependency dev diff dir directory display doc document echo edit element elif empty entry
 err error event exception execute exit export extract fail failure false feature field file filter fix flag folder
 form format func function generate git handler head header heading helper http https id implement implementation
 import index info init input insert install int interface issue js json key layout length lib library line link list
 load local log logic lookup loop map match max md merge message method min mode model modify module nest node npm
 null object option output package page param parameter parse path pattern print private process program project prop
 property public push py range readme refactor reference regex remove rename replace repo report repository request
 resolve response return review rewrite row save screen script search section select self server service setting
 setup shell size source src stack state statement status store string structure style summary support switch syntax
 system table task team test text throw title tmp todo tool trace ts tsx typo undefined unit unused update url user
 util val valid value var variable version void warn warning wrap www
`;

/** The grammar of some other languages, which the English stop words let through. */
const FOREIGN_GRAMMAR = `
 al auch auf avec che como con dans das de del dem den der des di du ein eine el em en es est et ich il ist je la
 las le les los mit nao nicht para pas por pour que se sich sie sur um uma una und une von wie wir zu
`;

/** Lone letters, short numbers and parts of every path. */
const SCRAP = /^(?:.|\d\d|[jt]sx?|src)$/;
/** Hiragana, and Chinese pronouns and particles. */
const PARTICLES = /[ぁ-ゖ的了是我你这那吗呢吧么]/g;

export type Familiarity = "everyday" | "programming" | "specific";

export function familiarity(term: string): Familiarity {
  if (SCRAP.test(term) || isEverydayWord(term)) return "everyday";
  return findStem(PROGRAMMING, term).length > 0 ? "programming" : "specific";
}

export function isEverydayWord(term: string): boolean {
  return findStem(EVERYDAY, term).length > 0;
}

export function isForeignGrammar(term: string): boolean {
  if (term < "\u0080") return findStem(FOREIGN_GRAMMAR, term).length > 0;
  return /^[а-я]{1,3}$/.test(term) || withoutParticles(term) !== term;
}

export function withoutParticles(term: string): string {
  return term.replace(PARTICLES, "");
}

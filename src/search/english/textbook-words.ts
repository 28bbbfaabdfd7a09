// Apart from the lists in ordinary-words.ts, because these words can still be the subject of a note.
import { findStem } from "./word-list.ts";

const TEXTBOOK = `
 alias align alphabetical animation annotation anonymous append arithmetic ascii assertion assignment asynchronous
 attribute backend badge bash benchmark binary bitwise boilerplate bool brace bracket breakpoint browser buffer
 builder builtin byte callback camel caret cast changelog checkbox checkout clause clipboard clone closure coerce
 colon comma compiler complexity comprehension concat concatenate conditional constructor coroutine cpp csharp css csv
 ctrl cursor dataclass debugger decimal declaration decode decorator decrement dependent deprecate dereference desktop
 destructure developer dict dictionary docstring dom download dropdown editor emacs emoji encode enum enumerate
 executable expression filename font footer formatter framework frontend generator generic getter github gitignore
 glob golang hardcode hash hashmap heap hex hover html icon ide identifier immutable increment indent indentation
 inherit inheritance initialise initialize inline instantiate integer interpreter invoke iterable iterate iteration
 iterator java javascript jpg keyboard keyword kotlin lambda laptop lexer lint linter linux logo lowercase mac macos
 macro makefile markdown markup matrix modulo mutable mutate namespace newline nil numeric operand operator optional
 overflow overload override padding parenthesis parser pdf php pixel placeholder plugin png pointer polymorphism
 predicate prefix primitive programming prototype pseudocode python queue rebase recursion recursive regexp regression
 render repl repr revert ruby runtime rust screenshot scroll selector semicolon setter shortcut sidebar signature
 singleton snake snippet software spinner sql ssh stash static stderr stdin stdout str struct stub subclass
 subdirectory substring suffix superclass svg swift tab template terminal ternary timer toggle toml tooltip traceback
 traverse tuple txt typescript underscore unicode unresolved uppercase vector vim vscode whitespace widget wildcard
 wrapper xml yaml yield yml zip zsh
`;

/** A word of languages, editors and screens that any project might use, and so is the jargon of none. */
export const isTextbookWord = (term: string): boolean => findStem(TEXTBOOK, term).length > 0;

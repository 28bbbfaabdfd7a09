// The word lists behind claims. They are plain strings until lexicon.ts first needs them.

/** Words that shape a sentence, by the part they play. They are matched as written, never stemmed. */
export const GRAMMAR = {
  filler:
    "a an the this these those our my your its their we i you me us it they them there here do does did must should " +
    "shall will would ought always ever please just really very strictly absolutely definitely simply actually " +
    "basically also still currently now all every each any anything kindly certainly consistently again " +
    "anymore whatsoever both has have own",
  be: "is are am be been being get gets",
  // A link may be absent from a rewording, but where both have it, it shows who does what to whom.
  link: "in on at as for with of by to use about",
  // A binder is part of the statement and belongs to the word after it.
  binder: "before after from only without until than except over under above below between during per then against",
  condition: "if unless while where",
  relative: "that which who",
  not: "not never no none nothing neither nobody",
  // Several of these make one negation: "ne ... pas", "no ... nunca".
  foreignNot:
    "nicht kein keine keinen keinem keiner keines nie niemals ne pas jamais aucun aucune nunca jamas ningun ninguna " +
    "nao non mai niet geen nooit inte aldrig ikke aldri nigdy nikdy nem ei не нет никогда нельзя ні ніколи δεν μην",
  instead: "instead statt anstatt anziche вместо zamiast",
  reason: "because weil porque perche omdat poniewaz",
  and: "and",
  but: "but however although though whereas",
} as const;

/** Stands for a negation folded into a word: "disable" is read as "~ enable". */
export const REVERSED = "~";

/** `phrase, phrase > reading`. Phrases match in any inflection, the longest first. An empty reading drops them. */
export const READINGS = `
in this repo, in this repository, in this project, in this codebase, in the codebase, in our codebase >
for this project, for this repo, in this code base, across the codebase, throughout the codebase >
make sure, make sure to, make sure that, be sure to, ensure, ensure that, remember to, remember that, note that >
from now on, going forward, at all times, no exceptions, without exception, at all, no matter what, as a rule >
have to, has to, need to, want to, do not forget to, never forget to, everywhere, keep in mind >
the user said, user said, the user says that, as i said, we decided to, we agreed to, be supposed to >
i mean it, for security reasons, for performance reasons, for safety, for consistency, for readability >
prefer, favour, favor, choose, pick, stick to, stick with, go with, opt for, i like, i want, we want > prefer
the user prefers, user prefers, the user wants, user wants, the user likes, user likes, preferred > prefer
utilise, utilize, rely on, use > use
via, by using, through, go through > with
into, onto > to
inside, within > in
prior to, ahead of > before
when, whenever > if
till > until
instead of, rather than, as opposed to, in place of, au lieu de, en lugar de, en vez de, em vez de, invece di > instead
so that, in order to, to avoid, to prevent, otherwise, parce que, потому что, due to > because
avoid, refrain from, stop using, stay away from, no longer, under no circumstances > not
cannot, can not > not allow
nor > or
can, may, could, permit, allow to, able to > allow
forbid, forbidden, prohibit, ban, disallow > ~ allow
not always, not all, not every, not necessarily, occasionally > sometimes
not have to, not need to, need not, no need to, not required, not mandatory > optional
not only, not just > besides
only use, use only, only ever use, exclusively use > use
need, mandatory > require
turn on, switch on, turn it on, activate > enable
disable, turn off, switch off, deactivate, off > ~ enable
exclude, omit, leave out > ~ include
skip > ~ run
unsafe > ~ safe
unsupported > ~ support
invalid > ~ valid
unstable > ~ stable
incompatible > ~ compatible
unavailable > ~ available
insensitive > ~ sensitive
immutable > ~ mutable
keep, save, persist, storage, put > store
live in, go in, goes in, belong in, reside in, is located in, are located in > is stored in
execute, invoke > run
listen on > run on
edit, modify, alter, touch > change
delete, erase > remove
begin > start
display > show
verify > check
repair > fix
brief, concise, terse, succinct > short
reply, replies > answer
big, huge > large
quick, rapid > fast
manually, by hand > manual
straight > directly
db, dbs > database
repo > repository
config, cfg > configuration
env > environment
var > variable
doc > documentation
dir, folder > directory
dep > dependency
lib > library
pkg > package
app > application
func, fn > function
param > parameter
arg > argument
msg > message
auth > authentication
admin > administrator
dev > development
prod > production
spec > specification
info > information
pr, prs, merge request > pull request
ts > typescript
js > javascript
py > python
k8s > kubernetes
postgresql, pg > postgres
mongo > mongodb
node.js, nodejs > node
golang > go
e2e, end to end > endtoend
continuous integration > ci
front end > frontend
back end > backend
lock file > lockfile
e mail > email
hard code > hardcode
linter > lint
formatter > format
deployment > deploy
main branch > main
master branch > master
colour > color
behaviour > behavior
licence > license
backwards > backward
max, at most, no more than, up to > maximum
at least, no less than, no fewer than > minimum
fewer > less
every night, each night > nightly
every day, each day, once a day > daily
every week, each week, once a week > weekly
every hour, each hour > hourly
every month, each month > monthly
sec > second
mins > minute
hr > hour
ms > millisecond
megabyte > mb
gigabyte > gb
kilobyte > kb
percent > %
char > character
twice > 2 times
`;

/** Poles of one scale. Unlike the reversed words above, denying one does not assert the other. */
export const ANTONYMS =
  "before:after public:private require:optional true:false short:long short:verbose short:detailed small:large " +
  "fast:slow minimum:maximum more:less add:remove increase:decrease raise:lower first:last start:stop open:close " +
  "show:hide pass:fail succeed:fail accept:reject allow:deny allow:block above:below over:under high:low old:new " +
  "sync:async synchronous:asynchronous ascending:descending uppercase:lowercase absolute:relative manual:automatic " +
  "manual:automatically explicit:implicit single:double light:dark early:late lock:unlock upgrade:downgrade " +
  "store:remove eager:lazy <:> <=:>= ==:!=";

/** The stemmer would join each of these with a word that means something else: "production" with "product". */
export const UNSTEMMED =
  "production development developer international important authorization authorize locale localization container general generic " +
  "activity experiment university organization provider customer server community communication executive " +
  "responsive accessibility operator integer integrity secretary animal critical positive relative committee";

/** A number after one of these names a thing, so another number is another thing and not a disagreement. */
export const NUMBERED_THINGS =
  "note issue ticket bug request step item number case task rule memory fact entry chapter section phase story adr " +
  "rfc migration service server worker shard customer user tenant team module topic lesson decision test line file";

export const NUMBER_WORDS = "zero one two three four five six seven eight nine ten eleven twelve";
export const MEASURES =
  "millisecond second minute hour day week month year kb mb gb tb hourly daily weekly monthly yearly " +
  "january february march april june july august september october november december";

/** Negation in Chinese, Japanese and Korean. */
export const UNSPACED_NOT =
  "不要|不得|不能|没有|沒有|禁止|请勿|[不别別勿没沒]|ないで|ない|ません|않|금지|마세요|마라|말 것|못";

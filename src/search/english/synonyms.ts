import { stem } from "../../text/stem.ts";
import { findStem } from "./word-list.ts";

/** Words that people use for one another: those of programming, then those of daily life. A comma ends a group. */
const GROUPS = `
 database db, repository repo, configuration config settings, environment env, variable var, production prod,
 development dev, directory dir folder, documentation docs, authentication auth, authorization permission,
 login signin, logout signout, signup register, password passphrase, credential secret, dependency dep,
 library lib package, function func fn, parameter param argument arg, application app, administrator admin,
 specification spec, kubernetes k8s, postgres postgresql pg, javascript js, typescript ts, python py,
 accessibility a11y, internationalization i18n localization translation, performance perf, message msg, email mail,
 dialog modal popup, button btn, pagination paging, delete remove erase wipe, error exception failure, bug defect,
 fix repair, deploy release rollout, rollback revert undo, upgrade update bump, slow sluggish latency,
 flaky intermittent, duplicate twice double, parallel concurrent simultaneous, verify validate, initialize init,
 synchronize sync, job task, endpoint route, customer client, maximum max limit cap, minimum min,
 child kid, mother mom mum, father dad, grandmother grandma, grandfather grandpa, husband wife spouse,
 friend buddy pal, colleague coworker teammate, dog puppy pup, cat kitten, photo picture pic image photograph,
 movie film, book novel, song tune, car vehicle, bike bicycle, home house, shop store, trip travel journey,
 holiday vacation, job career, company business firm, college university, class course lesson, meal dinner lunch,
 food dish, gift present, city town, competition contest tournament, prize award, exercise workout,
 injury hurt injure, ill sick, tv television, buy purchase, begin start, finish complete, receive get, attend go,
 visit go, choose pick select, recommend suggest, advice tip, like love enjoy, favorite favourite fave,
 favorite love, say tell mention, discuss talk, create make, help assist, goal aim, problem issue trouble,
 big large huge, small tiny little, quick fast, happy glad, afraid scared, near close, reject decline refuse,
`;

export function synonymsOf(term: string): string[] {
  return findStem(GROUPS, term)
    .flatMap((at) =>
      GROUPS.slice(GROUPS.lastIndexOf(",", at) + 1, GROUPS.indexOf(",", at))
        .trim()
        .split(" "),
    )
    .map(stem)
    .filter((other) => other !== term);
}

import { expect, test } from "vitest";
import { stem } from "../../src/text/stem.ts";

const pairs = (text) => text.split(" ").map((pair) => pair.split(":"));

test.each(
  pairs(
    "caresses:caress ties:tie cries:cri gas:gas gaps:gap agreed:agre feed:feed hopping:hop hoping:hope added:add " +
      "luxuriated:luxuri cry:cri say:say saying:say relational:relat conditional:condit generously:generous " +
      "communication:communic hopefulness:hope formative:format adoption:adopt opinion:opinion controlling:control " +
      "rate:rate skies:sky news:news succeeds:succeed apology:apolog knightly:knight happily:happili 404s:404",
  ),
)("%s stems to %s", (word, expected) => expect(stem(word)).toBe(expected));

test.each(pairs("wrote:writing went:going children:child indices:indexes bought:buys aliases:alias broken:breaks"))(
  "%s meets %s",
  (irregular, regular) => expect(stem(irregular)).toBe(stem(regular)),
);

test.each(["", "as", "utf8s", "книги", "東京"])("leaves %j alone", (word) => expect(stem(word)).toBe(word));

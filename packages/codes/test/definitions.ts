import { Alphabet } from "@lbl/core";
import {
  CODE_CLASSES,
  avoidsImages,
  corrects,
  detects,
  is,
  parseChannel,
  parseInvolution,
  type Property,
} from "@lbl/properties";
import { parseExpression, thompson } from "@lbl/regex-labels";
import { setSpecs } from "@lbl/set-specs";
import * as fc from "fast-check";
import { channels, wordOver } from "../../properties/test/arbitraries.js";
import { isDecodable, isPart, outputsOf } from "../../properties/test/oracle.js";

export const language = (text: string, letters: string) =>
  thompson(parseExpression(setSpecs(Alphabet.of(letters)), text));
export const noPair = (clash: (u: string, v: string) => boolean) => (words: string[]) =>
  words.every((u) => words.every((v) => !clash(u, v)));
const mirrored = (word: string) =>
  [...word]
    .reverse()
    .map((x) => (x === "a" ? "b" : "a"))
    .join("");

/** Properties over a and b, each with its definition. */
export const defined: fc.Arbitrary<{ property: Property; holds: (words: string[]) => boolean }> = fc.oneof(
  fc.constantFrom(...CODE_CLASSES).map((name) => ({ property: is(name), holds: noPair((u, v) => isPart(name, u, v)) })),
  fc.constant({ property: is("uniquely-decodable"), holds: isDecodable }),
  channels.map((channel) => ({
    property: detects(channel),
    holds: noPair((u, v) => u !== v && outputsOf(channel, u, "ab").has(v)),
  })),
  fc
    .constantFrom("sub:1", "del:1", "swap:1", "twin")
    .map(parseChannel)
    .map((channel) => ({
      property: corrects(channel),
      holds: noPair(
        (u, v) => u !== v && [...outputsOf(channel, u, "ab")].some((word) => outputsOf(channel, v, "ab").has(word)),
      ),
    })),
  fc
    .constantFrom("sub:0", "del:1")
    .map(parseChannel)
    .map((channel) => ({
      property: avoidsImages(channel, parseInvolution("reverse,a=b")),
      holds: noPair((u, v) => outputsOf(channel, u, "ab").has(mirrored(v))),
    })),
);
export const several = fc.array(defined, { minLength: 1, maxLength: 2 }).map((all) => ({
  properties: all.map(({ property }) => property),
  each: all.map(({ holds }) => holds),
  holds: (words: string[]) => all.every(({ holds }) => holds(words)),
}));
export const smallLists = fc.uniqueArray(wordOver("ab", 1, 3), { maxLength: 3 });

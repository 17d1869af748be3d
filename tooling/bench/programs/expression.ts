// Builds the automaton of the expression on a file's first line, and says whether it accepts the word on the second.
//
//   expression thompson|derivatives FILE
import { readFileSync } from "node:fs";
import { Alphabet } from "@lbl/core";
import { derivativeGraph, parseExpression, thompson } from "@lbl/regex-labels";
import { accepts, setSpecs, type Automaton } from "@lbl/set-specs";

const [construction, file] = process.argv.slice(2);
const [text, word] = readFileSync(file, "utf8").split("\n");
const alphabet: Alphabet = Alphabet.unicode();
const construct: typeof thompson = construction === "thompson" ? thompson : derivativeGraph;
const automaton: Automaton = construct(parseExpression(setSpecs(alphabet), text));
console.log(accepts(automaton, alphabet.encode(word)) ? "holds" : "fails");

import type { Machine } from "@lbl/formats";
import { replace, type RuleLanguage } from "@lbl/rewriting";
import { Option } from "commander";
import type { CommandSpec } from "../command.js";
import type { Operands } from "../operands/operands.js";
import { machineCommand } from "./machine-command.js";

/** A pattern that plainly has an anchor at each end: any `|` is within parentheses. */
const ANCHORED: RegExp = /^js:\/\^(?:[^|()]|\([^()]*\))*\$\/[^m/]*$/;

/** `lbl replace`. */
export const replaceCommand: CommandSpec = machineCommand({
  usage: "replace <LANG> <TEXT>",
  summary: "Write the relation that replaces each leftmost longest match",
  details: "Contexts are read on the input. In an expression, ^ and $ are the start and the end of the text.",
  examples: ["replace re:n m --before 're:[pb]' -o rule.json", "replace 're:^ +| +$' '' -o trim.json"],
  options: () => [
    new Option("--after <LANG>", "replace only after a word of this language"),
    new Option("--before <LANG>", "replace only before a word of this language"),
  ],
  async build(job, reader, [patternPath, typed]): Promise<[Machine, Operands]> {
    // It is read first, so that it is not folded or cut as the words of a list are.
    const text = reader.word(typed);
    const paths = [patternPath, job.options.after, job.options.before];
    const given = paths.filter((path) => path !== undefined);
    const read = await reader.languages(given);
    // A rule copies any symbol, so the alphabet is Unicode unless one is declared.
    if (!read.some(({ content }) => content.kind !== "list" && content.declaresAlphabet)) await reader.language("re:.");
    const operands = reader.settle();
    const [pattern, after, before] = paths.map((path): RuleLanguage => {
      if (path === undefined) return "";
      if (path.startsWith("js:") && !ANCHORED.test(path)) {
        job.notice(`${path} stands for whole strings that hold a match; put ^ and $ around it to mean the match alone`);
      }
      const automaton = operands.automaton(read[given.indexOf(path)]);
      // An automaton has lost its anchors.
      return /^re:.*[$^]/s.test(path) ? path.slice("re:".length) : automaton;
    });
    const [replacement, { alphabet }] = [operands.word(text), operands];
    return [
      job.work("replace", (budget) => replace(pattern, replacement, { after, before, alphabet, budget })),
      operands,
    ];
  },
});

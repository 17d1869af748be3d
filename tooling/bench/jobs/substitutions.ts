// What the jobs on substitution errors share.
import { generated } from "../cache.js";
import { foma, lazyOpenFst, type Operand } from "../contenders.js";
import { spacedWords } from "../inputs/lists.js";
import { checksumAutomaton, type Checksum } from "../inputs/machines.js";
import type { Contender } from "../job.js";

/** A generated word list. */
export function list(name: string, words: () => Iterable<string>): Operand {
  return { format: "list", file: generated(`${name}.txt`, words) };
}

/** Random 16-mers that detect two substitutions. */
export function randomBarcodes(count: number): Operand {
  return list(`random-${count}`, () => spacedWords(count, 16, 3));
}

/** The automaton of a checksum. */
export function checksum(scheme: Checksum): Operand {
  const name: string = `checksum-${scheme.modulus}-${scheme.symbols}${scheme.hasPlainSum ? "-double" : ""}.att`;
  return { format: "att", file: generated(name, () => checksumAutomaton(scheme)) };
}

/** The peers' ways to decide whether a language detects one or two substitutions, with the likely winner first. */
export function substitutionPeers(language: Operand, errors: 1 | 2): Contender[] {
  const change: string = "[?:? - ?] ?*";
  const channel: string = errors === 1 ? `[?* ${change}]` : `[?* ${change} (${change})]`;
  const byFoma = (name: string, clashes: string): Contender =>
    foma(name, language, "define L;", `regex ${clashes};`, "test null");
  const lazy: Contender = lazyOpenFst(language, errors);
  return language.format === "list"
    ? [byFoma("foma", `L .o. ${channel} .o. L`), lazy]
    : [lazy, byFoma("foma", `[L .o. ${channel}].l & L`)];
}

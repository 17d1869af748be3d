// The same as patterns.ts, with refa.
import { readFileSync } from "node:fs";
import { DFA, JS, NFA, isDisjointWith } from "refa";

const [task, file, rounds] = process.argv.slice(2);
const sources: string[] = readFileSync(file, "utf8").trimEnd().split("\n");
let total: number = 0;
for (let round = 0; round < Number(rounds); round++) {
  const automata = sources.map((source) => {
    const { expression, maxCharacter } = JS.Parser.fromLiteral({ source, flags: "u" }).parse();
    return NFA.fromRegex(expression, { maxCharacter });
  });
  for (const second of automata) {
    const dfa = DFA.fromFA(second);
    if (task === "minimize") {
      dfa.minimize();
      total += dfa.countNodes();
    } else {
      dfa.complement();
      for (const first of automata) total += Number(isDisjointWith(first, dfa));
    }
  }
}
console.log(total);

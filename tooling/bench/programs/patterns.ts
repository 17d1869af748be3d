// Prints the sum of the sizes of some patterns' minimal automata, or how many pairs of them are included in each other.
//
//   patterns minimize|inclusion FILE ROUNDS
import { readFileSync } from "node:fs";
import { fromRegExp } from "@lbl/regexp";
import { checkSubset, minimize } from "@lbl/set-specs";

const [task, file, rounds] = process.argv.slice(2);
const sources: string[] = readFileSync(file, "utf8").trimEnd().split("\n");
let total: number = 0;
for (let round = 0; round < Number(rounds); round++) {
  // Code points, so that both contenders have one alphabet.
  const automata = sources.map((source) => fromRegExp(`/${source}/u`, { whole: true }));
  for (const first of automata) {
    if (task === "minimize") total += minimize(first).stateCount;
    else for (const second of automata) total += Number(checkSubset(first, second).holds);
  }
}
console.log(total);

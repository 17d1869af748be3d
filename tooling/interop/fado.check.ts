import { spawnSync } from "node:child_process";
import { automatonOver, readMachine, settleAlphabet, writeMachine } from "@lbl/formats";
import { expect, test } from "vitest";
import { Workshop } from "./tools.js";

const workshop = new Workshop();
// FAdo is only on PyPI, so a machine may well lack it.
const hasFado = spawnSync("python3", ["-c", "import FAdo.fio"]).status === 0;
const DESCRIBE = `
import sys, FAdo.fio
m = FAdo.fio.readOneFromFile("m.fa")
starts = m.Initial if isinstance(m.Initial, set) else [m.Initial]
print(*sorted(str(m.States[s]) for s in starts), "|", *sorted(m.Sigma), "|", len(m.States))`;

test.skipIf(!hasFado).each([
  ["a start that is not state 0", "@SSFA 0 * 1\n0 @o a b 0\n1 @o a 0\n", "1 | a b | 2"],
  ["an isolated state", "@NFA 0\n0 a 0\n1\n", "0 | a | 2"],
  ["an unused symbol", "@DFA 0 $ a b\n0 a 0\n", "0 | a b | 2"],
  ["a space", '@DFA 0\n0 " " 0\n', "0 | U0020 | 1"],
  ["a lone long name", "@SSFA 0\n0 @o ab 0\n0 @o ab cd 0\n", "0 | ab cd | 1"],
])("FAdo reads %s", (_, text, description) => {
  const document = readMachine(text);
  workshop.write("m.fa", writeMachine(automatonOver(document, settleAlphabet([document]).alphabet), "fado"));
  expect(workshop.run("python3", ["-c", DESCRIBE]).trim()).toBe(description);
});

import { expect, it } from "vitest";
import { commandLinePromises, libraryPromises } from "./promises.js";

it("lists a library's names, values and members, inherited ones too", () => {
  const report =
    "declare function f(): void;\ninterface A extends B { x: 1 }\ninterface B { y(): 2 }\nexport { type A,\n  f };";
  expect([...libraryPromises(report)]).toEqual(["A", "A.x", "A.y", "f", "f as a value"]);
});

it("lists each command's flags", () => {
  const report = "Usage: lbl check [options] <LANG>\n  -o, --output <FILE>\nUsage: lbl audit <LANG>\n  --json\n";
  expect([...commandLinePromises(report)]).toEqual([
    "lbl check",
    "lbl check -o",
    "lbl check --output",
    "lbl audit",
    "lbl audit --json",
  ]);
});

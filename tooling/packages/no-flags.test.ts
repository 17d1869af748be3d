// A library also runs in the playground and in other people's programs, so it speaks of options and never of flags.
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { folderOf, libraries } from "./workspace.js";

const FLAG = /(?<![\w-])--(?:[a-z][a-z-]+|\$\{)|(?<=`)-[a-zA-Z](?=[` ])/g;

/** The flags in a source's strings and comments. A decrement looks like one, so the parser tells them apart. */
function flagsIn(source: string) {
  const matches = [...source.matchAll(FLAG)];
  if (matches.length === 0) return [];
  const file = ts.createSourceFile("source.ts", source, ts.ScriptTarget.Latest);
  const operators = new Set();
  const visit = (node) => {
    if (ts.isPrefixUnaryExpression(node)) operators.add(node.getStart(file));
    ts.forEachChild(node, visit);
  };
  visit(file);
  return matches.filter(({ index }) => !operators.has(index)).map(([flag]) => flag);
}

test("flags are found in strings and comments, and decrements are not", () => {
  const source = '/** As `-o` does. */ f("give --group-by", --count, `--${name}`); // or --json';
  expect(flagsIn(source)).toEqual(["-o", "--group-by", "--${", "--json"]);
});

test.each(libraries())("%s names no command-line flag", (library) => {
  const folder = join(folderOf(library), "src");
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".ts"));
  const found = files.flatMap((file) => flagsIn(readFileSync(join(folder, file), "utf8")).map((flag) => [file, flag]));
  expect(found).toEqual([]);
});

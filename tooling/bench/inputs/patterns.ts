import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { ROOT } from "../../packages/workspace.js";

/** Assertions, back-references and large counts, which not every contender reads. */
const BEYOND_THE_PLAIN: RegExp = /\(\?<?[=!]|\\[bBk1-9]|(?<!\[)\^|\$|\{\d{3}|,\d{3,}\}/;
const SHORTEST: number = 20;
const LONGEST: number = 400;

function isValid(source: string): boolean {
  try {
    return Boolean(new RegExp(source, "u"));
  } catch {
    return false;
  }
}

/** The sources of the plain regular expressions in Prettier's plug-ins, without their outer anchors and flags. */
export function* realPatterns(): Generator<string, void> {
  const folder = join(ROOT, "node_modules", "prettier", "plugins");
  const sources = new Set<string>();
  const visit = (node: ts.Node): void => {
    if (ts.isRegularExpressionLiteral(node)) {
      sources.add(node.text.slice(1, node.text.lastIndexOf("/")).replace(/^\^|(?<!\\)\$$/g, ""));
    }
    node.forEachChild(visit);
  };
  for (const name of readdirSync(folder).filter((each) => each.endsWith(".mjs"))) {
    visit(ts.createSourceFile(name, readFileSync(join(folder, name), "utf8"), ts.ScriptTarget.Latest));
  }
  for (const source of sources) {
    if (source.length >= SHORTEST && source.length <= LONGEST && !BEYOND_THE_PLAIN.test(source) && isValid(source))
      yield source;
  }
}

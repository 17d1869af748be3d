import { join } from "node:path";
import ts from "typescript";
import { folderOf, libraries } from "../packages/workspace.js";

const printer: ts.Printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

function entryOf(library: string): string {
  return join(folderOf(library), "dist", "index.d.ts");
}

function print(declaration: ts.Declaration): string {
  const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
  return printer
    .printNode(ts.EmitHint.Unspecified, statement, statement.getSourceFile())
    .replace(/^ *private .*\n/gm, "");
}

/**
 * By built library: the declarations of all that it exports, from whichever package, without comments and private
 * members. They are sorted, so that moving code changes nothing. The list of names comes between them.
 */
export function libraryReports(): Map<string, string> {
  const options = {
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    noLib: true,
    types: [],
  };
  const program = ts.createProgram(libraries().map(entryOf), options);
  const checker = program.getTypeChecker();
  const reportOf = (library: string): string => {
    const source = program.getSourceFile(entryOf(library));
    const entry = source && checker.getSymbolAtLocation(source);
    if (!entry) throw new Error(`@lbl/${library} is not built`);
    const exported = checker
      .getExportsOfModule(entry)
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .map((symbol) => ({
        name: symbol.name,
        target: symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
      }));
    const names = exported.map(({ name, target }) => (target.flags & ts.SymbolFlags.Value ? name : `type ${name}`));
    const declarations = exported.flatMap(({ target }) => target.declarations ?? []).map(print);
    return `${[...new Set(declarations), `export { ${names.join(",\n  ")} };`].sort().join("\n")}\n`;
  };
  return new Map(libraries().map((library) => [library, reportOf(library)]));
}

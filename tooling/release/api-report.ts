// Compares each built library's declarations, and the command line's flags, with the committed reports.
// With --update, rewrites the reports instead.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { parseArgs } from "node:util";
import ts from "typescript";
import { ROOT, folderOf, libraries, run } from "../packages/workspace.js";

/** A library's declarations without comments and private members, sorted so that moving code changes nothing. */
function libraryReport(library: string): string {
  const text: string = readFileSync(join(folderOf(library), "dist", "index.d.ts"), "utf8");
  const source: ts.SourceFile = ts.createSourceFile("index.d.ts", text, ts.ScriptTarget.Latest);
  const printer: ts.Printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
  const declarations: string[] = source.statements
    .filter((statement) => !ts.isImportDeclaration(statement))
    .map((statement) => printer.printNode(ts.EmitHint.Unspecified, statement, source))
    .map((printed) =>
      printed.startsWith("export {") ? printed.replaceAll(", ", ",\n  ") : printed.replace(/^ *private .*\n/gm, ""),
    );
  return `${declarations.sort().join("\n")}\n`;
}

/** Each command's usage line and flags, as its help lists them. */
function commandLineReport(): string {
  const help = (...command: string[]): string =>
    run(ROOT, process.execPath, "apps/cli/dist/lbl.cjs", ...command, "--help");
  const commands: string[] =
    help()
      .split("Commands:")[1]
      .split("\n\n")[0]
      .match(/(?<=^ {2})(?!help)[a-z]+/gm) ?? [];
  const lines: string[] = commands.flatMap((command) => help(command).match(/^Usage: .*|^ {2}-\S+(?: \S+)*/gm) ?? []);
  return `${lines.join("\n")}\n`;
}

const { values: flags } = parseArgs({ options: { update: { type: "boolean" } } });
const reports: [folder: string, report: string][] = [
  ...libraries().map((library): [string, string] => [folderOf(library), libraryReport(library)]),
  [join(ROOT, "apps", "cli"), commandLineReport()],
];
for (const [folder, report] of reports) {
  const path: string = join(folder, "api.txt");
  if (flags.update) writeFileSync(path, report);
  if (existsSync(path) && readFileSync(path, "utf8") === report) continue;
  console.error(
    `${relative(ROOT, path)} is out of date. If the change is meant, run pnpm check:api --update and add a changeset.`,
  );
  process.exitCode = 1;
}

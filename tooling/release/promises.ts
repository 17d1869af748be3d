// What an api.txt file promises, as a set of short texts that later releases may only add to.
import ts from "typescript";

/** The exported names of a library, each marked as a type or a value, and the members of its interfaces and classes. */
export function libraryPromises(report: string): Set<string> {
  const { statements } = ts.createSourceFile("api.d.ts", report, ts.ScriptTarget.Latest);
  const exported = statements
    .filter(ts.isExportDeclaration)
    .flatMap(({ exportClause }) => (exportClause && ts.isNamedExports(exportClause) ? exportClause.elements : []));
  const owners = statements.filter((each) => ts.isInterfaceDeclaration(each) || ts.isClassDeclaration(each));
  const membersOf = (name: string): string[] =>
    owners
      .filter((owner) => owner.name?.text === name)
      .flatMap(({ members, heritageClauses = [] }) => [
        ...[...members].flatMap((member) => (member.name && ts.isIdentifier(member.name) ? member.name.text : [])),
        ...heritageClauses
          .flatMap(({ types }) => types)
          .flatMap(({ expression }) => (ts.isIdentifier(expression) ? membersOf(expression.text) : [])),
      ]);
  return new Set(
    exported.flatMap(({ name: { text }, isTypeOnly }) => [
      text,
      ...(isTypeOnly ? [] : [`${text} as a value`]),
      ...membersOf(text).map((member) => `${text}.${member}`),
    ]),
  );
}

/** The commands of the command line, and each flag of each. */
export function commandLinePromises(report: string): Set<string> {
  const promises = new Set<string>();
  let command = "";
  for (const line of report.split("\n")) {
    const usage = /^Usage: (lbl \S+)/.exec(line);
    if (usage) promises.add((command = usage[1]));
    else for (const flag of line.match(/(?<= )--?[a-zA-Z][\w-]*/g) ?? []) promises.add(`${command} ${flag}`);
  }
  return promises;
}

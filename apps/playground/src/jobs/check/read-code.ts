import { InputError, type Budget } from "@lbl/core";
import { isExpressionOperand, readDocument, readExpression, type Document, type ReadOptions } from "@lbl/formats";
import type { CheckSettings } from "../../state/check-settings.js";
import { inDocument, inExpression, type Source } from "../problem.js";

function readOptions(settings: CheckSettings): ReadOptions {
  const { fileName, format, columns, groupBy, header, delimiter, separator, take, encoding, ignoreCase } = settings;
  if (!/^\d*$/.test(take.trim())) throw new InputError(`--take needs a whole number, not ${JSON.stringify(take)}`);
  return {
    source: fileName || undefined,
    from: format || undefined,
    columns: columns.split(",").flatMap((column) => column.trim() || []),
    groupBy: groupBy.trim() || undefined,
    header: header === "" ? undefined : header === "yes",
    delimiter: delimiter || undefined,
    separator: separator || undefined,
    take: take.trim() === "" ? undefined : Number(take),
    encoding: encoding.trim() || undefined,
    ignoreCase,
  };
}

/** Reads the file if there is one, and otherwise the text. One line that starts with `re:` is an expression. */
export async function readCode(settings: CheckSettings, file: File | undefined, budget: Budget): Promise<Document> {
  const source: Source = { editor: "text", text: settings.text };
  const line: string = settings.text.replace(/\n+$/, "");
  const isExpression: boolean = !file && settings.format === "" && isExpressionOperand(line) && !line.includes("\n");
  try {
    if (isExpression) return readExpression(line, { source: "the expression", budget });
    const input: Uint8Array | string = file ? new Uint8Array(await file.arrayBuffer()) : settings.text;
    return await readDocument(input, { ...readOptions(settings), budget });
  } catch (error) {
    throw (isExpression ? inExpression : inDocument)(error, source);
  }
}

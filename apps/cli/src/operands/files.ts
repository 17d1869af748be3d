import { InputError, LimitError } from "@lbl/core";
import { DEFAULT_MAX_BYTES, readDocument, type Document, type ReadOptions } from "@lbl/formats";
import { nameOfFile } from "../io.js";
import type { Job } from "../job.js";
import { sizeLimitsOf } from "../options/limits.js";

/** What keeps a file from being taken for a table. */
export const WITHOUT_COLUMNS: ReadOptions = {
  columns: undefined,
  groupBy: undefined,
  delimiter: undefined,
  header: undefined,
};

export { nameOfFile };

function gunzip(bytes: Uint8Array, maxBytes: number): Uint8Array {
  const { MAX_LENGTH } = process.getBuiltinModule("node:buffer").constants;
  return process.getBuiltinModule("node:zlib").gunzipSync(bytes, { maxOutputLength: Math.min(maxBytes, MAX_LENGTH) });
}

/** Reads a command's files under its flags. */
export class Files {
  private hasReadStandardInput: boolean = false;
  private symbolTables: string[] | undefined;

  constructor(
    private readonly job: Job,
    private readonly read: typeof readDocument = readDocument,
  ) {}

  /** The content of a file. With `mayLackColumns`, one that is no table is read without the flags about columns. */
  async document(path: string, changes: ReadOptions, mayLackColumns: boolean): Promise<Document> {
    const options: ReadOptions = { ...this.options(), ...changes, source: nameOfFile(path) };
    const bytes: Uint8Array = this.bytesOf(path);
    try {
      return await this.read(bytes, options);
    } catch (error) {
      if (!(mayLackColumns && error instanceof InputError && (options.columns ?? options.groupBy) !== undefined))
        throw error;
      const plain: Document | undefined = await this.read(bytes, { ...options, ...WITHOUT_COLUMNS }).catch(
        () => undefined,
      );
      if (!plain || plain.format === "table" || plain.format === "sample-sheet") throw error;
      this.job.notice(`${nameOfFile(path)}: this is no table, so it is read without choosing columns`);
      return plain;
    }
  }

  private options(): ReadOptions {
    const { options } = this.job;
    const { encoding, normalize, groupBy, header, delimiter, separator, take, dialect, construction } = options;
    const { sheet, split, acceptor, epsilon, machine, symbols = [] } = options;
    if (symbols.length > 2) throw new InputError("--symbols can be given twice at most: for the input and the output");
    this.symbolTables ??= symbols.map((path) => this.textOf(path));
    return {
      ...sizeLimitsOf(options),
      ...{ encoding, normalize, groupBy, header, delimiter, separator, take, dialect, construction, gunzip },
      columns: options.column,
      ...{ sheet, split, acceptor, epsilon, machine },
      symbols: this.symbolTables.at(0),
      outputSymbols: this.symbolTables.at(1),
      budget: this.job.budget(),
    };
  }

  private textOf(path: string): string {
    const bytes: Uint8Array = this.bytesOf(path);
    try {
      return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    } catch {
      throw new InputError("a symbol table must be text in UTF-8", { source: nameOfFile(path) });
    }
  }

  private bytesOf(path: string): Uint8Array {
    if (path === "") throw new InputError("a file's name is empty");
    if (path === "-" && this.hasReadStandardInput) throw new InputError("only one operand can be standard input");
    this.hasReadStandardInput ||= path === "-";
    const { maxBytes = DEFAULT_MAX_BYTES } = this.job.options;
    const bytes: Uint8Array | undefined = this.job.io.read(path, maxBytes);
    if (bytes) return bytes;
    throw new LimitError(`the size in bytes of ${nameOfFile(path)}`, "maxBytes", maxBytes);
  }
}

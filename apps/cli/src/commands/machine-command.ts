import { InputError, type BudgetOptions, type Notice, type Remedy } from "@lbl/core";
import {
  ATT_DIALECTS,
  WRITE_FORMATS,
  isTransducer,
  toSvg,
  writeMachine,
  writeSymbolTable,
  writeWordList,
  type Machine,
} from "@lbl/formats";
import { toRegExp } from "@lbl/regexp";
import { Option } from "commander";
import type { CommandSpec } from "../command.js";
import type { OutputFile } from "../io.js";
import type { Job } from "../job.js";
import { FORMATS_FOR_LABELS, labelledMachineText } from "../labels/machines.js";
import type { Operands } from "../operands/operands.js";
import { OperandReader } from "../operands/reader.js";
import { sizeLimitsOf } from "../options/limits.js";
import type { Options } from "../options/options.js";
import { choiceOption } from "../options/values.js";
import { Status } from "../status.js";

/** A command that writes a machine. */
export interface MachineCommandSpec extends Omit<CommandSpec, "run"> {
  /** Reads the operands and makes the machine. */
  build(job: Job, reader: OperandReader, paths: readonly string[]): Promise<[Machine, Operands]>;
}

function machineOptions(): Option[] {
  return [
    choiceOption("--to <FORMAT>", "the format to write, by default json", [...WRITE_FORMATS, "svg", "list", "js"]),
    choiceOption(
      "--to-dialect <TOOL>",
      "whose AT&T text to write, by default that of --dialect, or foma",
      ATT_DIALECTS,
    ),
    new Option("--write-symbols <FILE>", "write OpenFst's AT&T text, and its symbol table to this file"),
    choiceOption("--construction <NAME>", "how an expression becomes a graph", ["thompson", "derivatives"]),
  ];
}

function refuseContradictions({ to = "json", toDialect, writeSymbols, json }: Options): void {
  if (json && to !== "json") throw new InputError(`--json and --to ${to} ask for different formats`);
  if (to !== "att" && (toDialect ?? writeSymbols) !== undefined) {
    throw new InputError("--to-dialect and --write-symbols go with --to att");
  }
  if (writeSymbols !== undefined && toDialect !== undefined && toDialect !== "openfst") {
    throw new InputError("only OpenFst's dialect has a symbol table, so --write-symbols needs --to-dialect openfst");
  }
}

/** The format that a file's ending suggests. */
const FORMAT_OF_ENDING: ReadonlyMap<string, string> = new Map([
  ["svg", "svg"],
  ["dot", "dot"],
  ["gv", "dot"],
  ["att", "att"],
  ["fa", "fado"],
]);

/** The name of the output never chooses its format, so say when it seems to have been meant to. */
function noteMisleadingName(job: Job): void {
  const { to, json, output = "" } = job.options;
  const suggested = FORMAT_OF_ENDING.get(/\.(\w+)$/.exec(output)?.[1].toLowerCase() ?? "");
  if (suggested && !to && !json)
    job.notice(`${output} is written as JSON; --to ${suggested} writes what its name says`);
}

/** A writer's `dialect` is `--to-dialect`. */
function forWriting({ remedies }: Notice): Remedy[] {
  return remedies.map((remedy) => (remedy.option === "dialect" ? { ...remedy, option: "toDialect" } : remedy));
}

function patternOf(machine: Machine, options: BudgetOptions): RegExp {
  if (isTransducer(machine)) throw new InputError("a JavaScript pattern holds a language, but this is a relation");
  return toRegExp(machine, options);
}

async function textOf(job: Job, machine: Machine): Promise<string> {
  const { to = "json", toDialect, writeSymbols, maxEdges } = job.options;
  if (to === "svg") return toSvg<unknown, unknown>(machine, { maxEdges });
  const dialect: Options["dialect"] = writeSymbols === undefined ? (toDialect ?? job.options.dialect) : "openfst";
  const onNotice = (_: string, notice: Notice): void => job.notice({ ...notice, remedies: forWriting(notice) });
  try {
    return job.work("writing", (budget) => {
      const options = { ...sizeLimitsOf(job.options), dialect, budget, onNotice };
      if (to === "js") return `${String(patternOf(machine, options))}\n`;
      return to === "list"
        ? writeWordList(machine, { ...options, separator: job.options.separator })
        : writeMachine(machine, to, options);
    });
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.reason, error.place, forWriting(error)) : error;
  }
}

async function write(job: Job, machine: Machine): Promise<void> {
  const { writeSymbols, maxEdges } = job.options;
  const text: string = await textOf(job, machine);
  const table: OutputFile | undefined = writeSymbols === undefined ? undefined : job.io.create(writeSymbols);
  try {
    table?.write(writeSymbolTable(machine, { maxEdges }));
    job.output.content(text);
    job.output.commit();
    table?.commit();
  } finally {
    table?.discard();
  }
}

/** Gives a command the flags for writing, and writes its machine in the format of `--to`. */
export function machineCommand(spec: MachineCommandSpec): CommandSpec {
  return {
    ...spec,
    options: () => [...(spec.options?.() ?? []), ...machineOptions()],
    async run(job: Job, paths: readonly string[]): Promise<Status> {
      refuseContradictions(job.options);
      noteMisleadingName(job);
      if (job.labelSet && FORMATS_FOR_LABELS.includes(job.options.to ?? "json")) {
        job.output.content(await labelledMachineText(job, new OperandReader(job), paths));
        return Status.Holds;
      }
      const [machine, operands] = await spec.build(job, new OperandReader(job), paths);
      await write(job, machine);
      operands.noteAlphabet();
      return Status.Holds;
    },
  };
}

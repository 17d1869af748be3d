import { InputError, expand, trim, type Budget, type Graph } from "@lbl/core";
import type { Machine } from "@lbl/formats";
import type { Transducer } from "@lbl/pairing-specs";
import { reduce } from "@lbl/rewriting";
import { complement, determinize, minimize, type Automaton } from "@lbl/set-specs";
import { Option } from "commander";
import type { CommandSpec } from "../command.js";
import type { Job } from "../job.js";
import type { Operand, Operands } from "../operands/operands.js";
import type { Options } from "../options/options.js";
import { machineCommand } from "./machine-command.js";

function trimmedAndExpanded<B, M>(graph: Graph<B, M>, options: Options, budget: Budget): Graph<B, M> {
  const trimmed: Graph<B, M> = options.trim ? trim(graph) : graph;
  return options.expand ? expand(trimmed, { maxEdges: options.maxEdges, budget }) : trimmed;
}

function reshaped(given: Automaton, options: Options, budget: Budget): Automaton {
  const automaton: Automaton = options.complement ? complement(given, { budget }) : given;
  if (options.minimize) return minimize(automaton, { budget });
  return options.determinize ? determinize(automaton, { budget }) : automaton;
}

function converted(job: Job, operands: Operands, operand: Operand): Machine {
  const { options } = job;
  const { name, content } = operand;
  if (!("patterns" in content) && content.kind !== "transducer") {
    const automaton: Automaton = operands.automaton({ name, content });
    return job.work("convert", (budget) => trimmedAndExpanded(reshaped(automaton, options, budget), options, budget));
  }
  if (options.complement || options.determinize) {
    throw new InputError("--complement and --determinize take a language, but this is a relation", {
      source: name,
    });
  }
  const transducer: Transducer = operands.transducer(operand);
  return job.work("convert", (budget) =>
    trimmedAndExpanded(options.minimize ? reduce(transducer, { budget }) : transducer, options, budget),
  );
}

/** `lbl convert`. */
export const convertCommand: CommandSpec = machineCommand({
  usage: "convert <LANG|REL>",
  summary: "Write a language or relation in another format or shape",
  details: "The steps that are asked for run in this order: complement, determinize, minimize, trim, expand.",
  examples: [
    "convert 're:(a|b)*abb' --minimize --to svg -o abb.svg",
    "convert edit:1 --alphabet '[ACGT]' --to att --write-symbols edit.syms -o edit.att",
  ],
  options: () => [
    new Option("--complement", "take the words over the alphabet that are not in the language"),
    new Option("--determinize", "make a language's automaton deterministic"),
    new Option("--determinise").implies({ determinize: true }).hideHelp(),
    new Option("--minimize", "make it the smallest deterministic one, or reduce a relation"),
    new Option("--minimise").implies({ minimize: true }).hideHelp(),
    new Option("--trim", "drop the states that lie on no accepting path"),
    new Option("--expand", "give each symbol, or pair of symbols, an edge of its own"),
  ],
  async build(job, reader, [path]): Promise<[Machine, Operands]> {
    const operand: Operand = await reader.languageOrRelation(path);
    const operands: Operands = reader.settle();
    return [converted(job, operands, operand), operands];
  },
});

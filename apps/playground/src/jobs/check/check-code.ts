import { InputError } from "@lbl/core";
import { ChoiceError } from "@lbl/list-formats";
import type { Metric } from "@lbl/properties";
import { auditSubject, checkSubject, describeAlphabet, selectFromSubject, type CheckReport } from "@lbl/reports";
import type { CheckSettings } from "../../state/check-settings.js";
import type { Work } from "../work.js";
import { distancesIn } from "./distances.js";
import { pairFile } from "./pair-file.js";
import { factsOf, placedError, readCode, type Reading } from "./read-code.js";
import type { CheckJob, CheckReply, CodeReport, Distances } from "./report.js";
import type { ShardWorkers } from "./shard-workers.js";
import { Stages } from "./stages.js";

const MOST_GROUPS_AUDITED = 16;
const MOST_PAIRS_SHOWN = 20;

type Send = (reply: CheckReply) => void;

async function measure(reading: Reading, chosen: Metric, stages: Stages): Promise<Distances> {
  // A demultiplexer counts mismatches.
  const metric = reading.isRun ? "hamming" : chosen;
  return { metric, found: await stages.extra("Measuring", (budget) => distancesIn(reading, metric, budget)) };
}

/** Sends a fuller report after each stage: the verdicts first, since they were asked for. */
async function sendReports(reading: Reading, settings: CheckSettings, stages: Stages, send: Send): Promise<void> {
  const { subject, questions, refused, isAsked } = reading;
  const source = { ...factsOf(subject, settings), alphabet: describeAlphabet(subject) };
  let report: CodeReport = { kind: "code", source, questions: questions.map(({ name }) => name), refused, counts: [] };
  const extend = (changes: Partial<CodeReport>): void => send((report = { ...report, ...changes }));
  extend({});

  const onUpdate = (check: CheckReport): void => {
    if (check.results.length > (report.check?.results.length ?? -1)) extend({ check });
  };
  if (isAsked) await stages.run("Checking", (budget) => checkSubject(subject, questions, { budget, onUpdate }));

  for (const [index, question] of questions.entries()) {
    const holds = report.check?.results[index].holds;
    const { kind } = question.property;
    const share = (settings.share || source.kind === "scheme") && kind === "detects" && holds !== null;
    const all = holds === false && source.kind !== "machine" && source.kind !== "scheme";
    const options = { share, all, limit: MOST_PAIRS_SHOWN };
    const count =
      share || (all && kind !== "uniquely-decodable")
        ? await stages.extra(
            "Counting",
            (budget) => checkSubject(subject, [question], { ...options, budget }).results[0],
          )
        : undefined;
    extend({ counts: [...report.counts, count] });
  }
  if (source.isDegenerate) return;
  if (subject.list) extend({ distances: await measure(reading, settings.metric, stages) });
  const maxGroups = MOST_GROUPS_AUDITED;
  extend({ audit: await stages.extra("Auditing", (budget) => auditSubject(subject, { budget, maxGroups })) });
}

/** Reads the code. If it is refused, this sends the ways to read it and then throws, unless it only awaits a choice. */
async function readOrRefuse(settings: CheckSettings, work: Work, send: Send): Promise<Reading | undefined> {
  try {
    return await readCode(settings, work.begin("Reading"));
  } catch (error) {
    if (error instanceof InputError) {
      const choice = error instanceof ChoiceError ? { option: error.option, choices: error.choices } : undefined;
      const prompt = choice && settings[choice.option].trim() === "" ? error.reason : undefined;
      send({ kind: "refusal", remedies: error.remedies, choice, prompt });
      if (prompt) return undefined;
    }
    throw placedError(error, settings);
  }
}

/** Does a job of "Check a code". */
export async function checkCode(job: CheckJob, work: Work, send: Send, workers?: ShardWorkers): Promise<void> {
  const { settings, task } = job;
  if (!settings.file && settings.text.trim() === "") return;
  const stages = new Stages(work, workers);
  const reading = await readOrRefuse(settings, work, send);
  if (!reading) return;
  const { subject, questions } = reading;
  if (task === undefined) await sendReports(reading, settings, stages, send);
  else if (task === "distances") send({ kind: task, ...(await measure(reading, settings.metric, stages)) });
  else if (task === "pairs") send(await stages.run("Listing the pairs", (budget) => pairFile(reading, budget)));
  else send(await stages.run("Repairing", (budget) => selectFromSubject(subject, questions, { budget })));
}

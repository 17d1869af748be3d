import { InputError, type WordText } from "@lbl/core";
import {
  ReadDecoder,
  counted,
  decodeSummaryLines,
  repeatNotices,
  type Candidates,
  type DecodedRead,
  type Question,
  type Subject,
} from "@lbl/reports";
import { nameOfFile } from "../io.js";
import type { Job } from "../job.js";
import { inputBytes } from "../operands/input-bytes.js";
import type { Operands } from "../operands/operands.js";
import { splitWord, type OperandReader } from "../operands/reader.js";
import { Status } from "../status.js";

/** Indexes a subject under the flags. */
export function readDecoderOf(
  job: Job,
  { labels }: OperandReader,
  subject: Subject,
  corrects: Question | undefined,
): ReadDecoder {
  const { nearest, lane, skip, take, separator, summary } = job.options;
  const limit = summary ? 1 : job.options.limit;
  const hasNames = subject.labels?.areLetters === false;
  const isSplit = !labels && !subject.list && separator !== undefined;
  const spell = (text: string): WordText => labels?.word(text) ?? splitWord(text, separator);
  const options = { corrects, nearest, lane, skip, take, limit, spell: hasNames || isSplit ? spell : undefined };
  const isAmbiguous = subject.listParts?.some((part) => part.sameWords().length > 0);
  for (const notice of [...subject.notices, ...(isAmbiguous ? [] : repeatNotices(subject))]) job.notice(notice);
  // The decoder outlives this piece of work, so it gets a budget without its line of progress.
  return job.work("indexing", () => new ReadDecoder(subject, { ...options, budget: job.budget() }));
}

/** A read as `--json` shows it. */
export function readResult({
  word,
  status,
  samples,
  truncated,
  errors,
  line,
  id,
}: DecodedRead): Candidates & Omit<DecodedRead, "samples"> {
  const lines = samples.flatMap((sample) => sample.line ?? []);
  const names = samples.some(({ name }) => name !== undefined) ? samples.map(({ name }) => name ?? null) : undefined;
  const candidates = samples.map((sample) => sample.word);
  return { word, status, candidates, truncated, lines: lines.length > 0 ? lines : undefined, names, errors, line, id };
}

/** `lbl decode --input`: a row for each read, or a summary of them all. */
export function decodeStream(job: Job, operands: Operands, decoder: ReadDecoder, path: string): Status {
  const { output, options } = job;
  const { inputFormat, barcodeIn } = options;
  const outcome = job.attempt(
    "decode",
    (budget) => {
      const chunks = inputBytes(job, path);
      const stream = { source: nameOfFile(path), inputFormat, barcodeIn, budget, onNotice: job.notice.bind(job) };
      if (options.summary) return decoder.count(chunks, stream);
      for (const piece of options.json ? decoder.reads(showing(job, chunks), stream) : decoder.rows(chunks, stream)) {
        if (piece instanceof Uint8Array) output.bytes(piece);
        else output.json(readResult(piece));
        if (output.terminal) output.show();
        if (output.isClosed) return;
      }
    },
    { note: () => counted(decoder.total, "read"), isSilent: !options.summary && output.terminal !== undefined },
  );
  const stoppedBy = "stoppedBy" in outcome ? outcome.stoppedBy : undefined;
  if (options.summary) {
    const summary = decoder.summary(options.limit);
    const shown = { ...summary, complete: summary.complete && !stoppedBy };
    operands.report({ ...shown, stoppedBy }, () => decodeSummaryLines(shown));
  } else operands.noteAlphabet();
  if (!stoppedBy) return Status.Holds;
  output.isPartial = true;
  job.noticeUndecided(`decode, after ${counted(decoder.total, "read")}`, stoppedBy);
  return Status.Undecided;
}

/** The same chunks. Output catches up before each is waited for. */
function* showing({ output }: Job, chunks: Iterable<Uint8Array>): Generator<Uint8Array, void> {
  for (const chunk of chunks) {
    yield chunk;
    output.show();
  }
}

/** Refuses flags that do not fit together, before a long file is read. */
export function assertDecodeFlags({ options }: Job, path: string, wordCount: number): void {
  const { input, properties = [], limit, summary, inputFormat, barcodeIn } = options;
  if (properties.length > 1)
    throw new InputError("decode needs one --corrects; for either of two channels, write sub:1,swap:1");
  if (limit === 0 && !summary) throw new InputError("decode needs a --limit of 1 or more");
  if (wordCount > 0 === (input !== undefined)) throw new InputError("give either WORDs or --input");
  if (input === undefined && (summary ?? inputFormat ?? barcodeIn)) {
    throw new InputError("--summary, --input-format and --barcode-in need --input");
  }
  if (input === "") throw new InputError("a file's name is empty");
  if (input === "-" && [path, properties.at(0)?.value].includes("-"))
    throw new InputError("only one operand can be standard input");
}

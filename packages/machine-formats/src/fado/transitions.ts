import type { InputError } from "@lbl/core";
import { quoted } from "@lbl/core/internal";
import type { LineScanner } from "../scan/line-scanner.js";
import type { MachineDraft } from "../scan/machine-draft.js";
import { EMPTY_WORD, FadoLabels, NONE_OF, ONE_OF, PAIR_KINDS, sideOfSymbol } from "./labels.js";

/** The five kinds of FAdo machine, each with the form of its transitions. */
export const FADO_TYPES = {
  "@DFA": "source symbol target",
  "@NFA": "source symbol target",
  "@Transducer": "source input output target",
  "@SSFA": "source SPEC target",
  "@SST": "source SPEC SPEC target, source SPEC @= target or source SPEC SPEC ! target",
} as const;

/** The header word of a FAdo machine. */
export type FadoType = keyof typeof FADO_TYPES;

const AT_SIGN: number = 0x40;

/** Reads the transitions of a FAdo machine into a draft, one line at a time. */
export class FadoTransitions {
  /** What the numbers on the draft's edges mean. */
  readonly labels: FadoLabels = new FadoLabels();
  /** Where the first label of a `@Transducer` that is a word of several symbols starts and ends. */
  firstWord: readonly [number, number] | undefined;
  // The next field of a set-spec label.
  private field: number = 0;

  constructor(
    private readonly type: FadoType,
    private readonly lines: LineScanner,
    private readonly draft: MachineDraft,
  ) {}

  /** Adds the transition on the current line, whose source is known already. */
  read(source: number): void {
    const { type, lines, draft } = this;
    if (type === "@DFA" || type === "@NFA") {
      if (lines.count !== 3) throw this.malformed(3);
      draft.addEdge(source, this.plainSide(1), draft.state(2));
    } else if (type === "@Transducer") {
      if (lines.count !== 4) throw this.malformed(4);
      this.readWords(source, draft.state(3));
    } else {
      this.field = 1;
      const label: number = type === "@SSFA" ? this.readSpec() : this.readPair();
      if (this.field !== lines.count - 1) throw this.malformed(this.field);
      draft.addEdge(source, label, draft.state(this.field));
    }
  }

  private malformed(field: number): InputError {
    return this.lines.error(field, `expected a transition of ${this.type}: ${FADO_TYPES[this.type]}`);
  }

  private isKeyword(field: number): boolean {
    const start: number = this.lines.start(field);
    return this.lines.text.charCodeAt(start) === AT_SIGN && !this.lines.isQuotedAt(start);
  }

  private plainSide(field: number): number {
    if (!this.isKeyword(field)) return sideOfSymbol(this.draft.symbolNames.ofField(field));
    if (this.lines.is(field, "@epsilon")) return EMPTY_WORD;
    const keywords: string = this.type.startsWith("@SS") ? "@a, @o, @n or @epsilon" : "@epsilon";
    throw this.lines.error(field, `expected a symbol or ${keywords}, not ${quoted(this.lines.field(field))}`);
  }

  /** The sides of the symbols of a word, one for each code point. */
  private wordSides(field: number): number[] {
    if (this.isKeyword(field)) return [this.plainSide(field)];
    const [start, end] = [this.lines.start(field), this.lines.end(field)];
    const sides: number[] = [];
    for (let at = start; at < end;) {
      const next: number = at + ((this.lines.text.codePointAt(at) ?? 0) > 0xffff ? 2 : 1);
      sides.push(sideOfSymbol(this.draft.symbolNames.ofSpan(at, next)));
      at = next;
    }
    if (sides.length > 1) this.firstWord ??= [start, end];
    return sides;
  }

  private readWords(source: number, target: number): void {
    const { lines, draft, labels } = this;
    if (lines.end(1) - lines.start(1) === 1 && lines.end(2) - lines.start(2) === 1) {
      draft.addEdge(source, labels.pair(this.plainSide(1), this.plainSide(2)), target);
      return;
    }
    const [inputs, outputs] = [this.wordSides(1), this.wordSides(2)];
    const steps: number = Math.max(inputs.length, outputs.length);
    for (let step = 0, from = source; step < steps; step++) {
      const to: number = step === steps - 1 ? target : draft.addState();
      draft.addEdge(from, labels.pair(inputs[step] ?? EMPTY_WORD, outputs[step] ?? EMPTY_WORD), to);
      from = to;
    }
  }

  private readSpec(): number {
    const { lines, labels } = this;
    const last: number = lines.count - 1;
    const keyword: number = this.field++;
    if (keyword >= last || lines.is(keyword, "!")) throw this.malformed(keyword);
    const isOneOf: boolean = lines.is(keyword, "@o");
    if (!isOneOf && !lines.is(keyword, "@n") && !lines.is(keyword, "@a")) return this.plainSide(keyword);
    labels.usesAny ||= !isOneOf;
    let side: number = isOneOf ? ONE_OF : NONE_OF;
    if (lines.is(keyword, "@a")) return side;
    while (this.field < last && !this.isKeyword(this.field) && !lines.is(this.field, "!")) {
      side = labels.extend(side, this.draft.symbolNames.ofField(this.field++));
    }
    if (this.field > keyword + 1) return side;
    throw lines.error(keyword, `${lines.field(keyword)} needs a symbol after it, and then the line's target`);
  }

  private readPair(): number {
    const { lines, labels } = this;
    const input: number = this.readSpec();
    if (lines.is(this.field, "@=")) {
      this.field++;
      return labels.pair(input, input, PAIR_KINDS.copy);
    }
    const output: number = this.readSpec();
    if (!lines.is(this.field, "!")) return labels.pair(input, output);
    if (input === EMPTY_WORD || output === EMPTY_WORD) {
      throw lines.error(this.field, "a differing pair needs symbols on both sides, not @epsilon");
    }
    this.field++;
    return labels.pair(input, output, PAIR_KINDS.differ);
  }
}

import type { Language } from "@lbl/independence";
import type { Part } from "@lbl/reports";

/** A part that is a language: it has one field. */
export interface WholeLanguage extends Part {
  readonly words: Language;
}

import type { AnyLanguage } from "@lbl/independence";
import type { ListPart, Part } from "@lbl/reports";

/** A part that is a language: it has one field. */
export interface WholeLanguage extends Part {
  readonly words: AnyLanguage;
  /** The list, if its entries stand for many words. `words` is then all of those. */
  readonly patterns?: ListPart;
}

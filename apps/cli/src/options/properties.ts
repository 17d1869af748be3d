import { Option } from "commander";

/** One `--is`, `--detects` or `--corrects`. */
export interface PropertyFlag {
  /** Which of the three. */
  readonly flag: "is" | "detects" | "corrects";
  /** The text after it. */
  readonly value: string;
}

/** The three flags share one list, because results come in the order asked. */
class PropertyOption extends Option {
  constructor(flag: PropertyFlag["flag"], operand: string, description: string) {
    super(`--${flag} <${operand}>`, description);
    this.argParser((value: string, earlier: readonly PropertyFlag[] = []) => [...earlier, { flag, value }]);
  }

  override attributeName(): string {
    return "properties";
  }
}

/** `--corrects`. */
export function correctsOption(description: string): Option {
  return new PropertyOption("corrects", "REL", description);
}

/** The flags that name properties. */
export function propertyOptions(): Option[] {
  return [
    new PropertyOption(
      "is",
      "CLASS",
      "prefix, suffix, bifix, infix, outfix, hypercode, uniquely-decodable or trajectory:EXPR",
    ),
    new PropertyOption("detects", "REL", "no word is turned into another word of the language"),
    correctsOption("no two words are turned into the same word"),
    new Option(
      "--theta <INVOLUTION>",
      "make each --detects mean that no word is turned into the image of a word: " +
        "dna, rna, complement, reverse, or a list such as reverse,0=1",
    ),
  ].map((option) => option.helpGroup("Properties (repeat the first three at will):"));
}

import { InputError, WordList, printable, subtractSets, type Alphabet, type PackedSymbols } from "@lbl/core";
import { assertAlphabet, assertMembers, quoted } from "@lbl/core/internal";
import type { ListDocument, ListGroup } from "./list-document.js";
import { entryAt, packedArray } from "./packed.js";
import type { SheetLane } from "./sheet-facts.js";

/** The list over another alphabet. `refuse` is called with the index of the first symbol that this lacks. */
function recoded(list: WordList, alphabet: Alphabet, refuse: (index: number) => never): WordList {
  const own: Alphabet = list.alphabet;
  // Only named symbols change their numbers between alphabets.
  if (own.equals(alphabet) || (own.names.length === 0 && subtractSets(own.symbols, alphabet.symbols).length === 0)) {
    return new WordList(alphabet, list.symbols, list.starts);
  }
  const symbols: PackedSymbols = packedArray(alphabet.symbols.at(-1) ?? 0, list.symbols.length);
  const images: Map<number, number> = new Map();
  list.symbols.forEach((symbol, index) => {
    const known: number | undefined = images.get(symbol);
    symbols[index] = known ?? alphabet.symbolOf(own.nameOf(symbol)) ?? refuse(index);
    if (known === undefined) images.set(symbol, symbols[index]);
  });
  return new WordList(alphabet, symbols, list.starts);
}

function laneOver(lane: SheetLane, alphabet: Alphabet): SheetLane {
  return {
    ...lane,
    indexAlone: (field) => {
      const own = lane.indexAlone(field);
      return { ...own, words: own.words.over(alphabet) };
    },
    only: (entries) => {
      const part = lane.only(entries);
      return { fields: part.fields.map((field) => field.over(alphabet)), lane: laneOver(part.lane, alphabet) };
    },
  };
}

/** The same list over another alphabet. A symbol outside it is an {@link InputError} with its file, line and column. */
export function listOver(document: ListDocument, alphabet: Alphabet): ListDocument {
  assertMembers("listOver", document, "a list, as readList makes one", "fields", "groups");
  assertAlphabet("listOver", alphabet);
  // Without grouping, the one group shares the document's lists.
  const done: Map<WordList, WordList> = new Map();
  const over = (lists: readonly WordList[], entryOf: (index: number) => number): WordList[] =>
    lists.map((list, field) => {
      const refuse = (index: number): never => {
        const { entry, position } = entryAt(list, index);
        const name: string = quoted(list.alphabet.nameOf(list.symbols[index]));
        throw new InputError(`the symbol ${name} is not in the alphabet ${printable(alphabet.toString())}`, {
          source: document.source,
          ...document.placeOf(entryOf(entry), field, position),
        });
      };
      const result: WordList = done.get(list) ?? recoded(list, alphabet, refuse);
      done.set(list, result);
      return result;
    });
  const groupOver = (group: ListGroup): ListGroup => {
    const { lane } = group;
    const fields = over(group.fields, (index) => group.entryOf(index));
    return lane === undefined ? { ...group, fields } : { ...group, fields, lane: laneOver(lane, alphabet) };
  };
  return {
    ...document,
    fields: over(document.fields, (entry) => entry),
    groups: document.groups.map(groupOver),
  };
}

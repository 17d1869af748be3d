import { luhnText } from "./luhn.js";
import { BLANK_CHECK, BLANK_EXPLORE, type CheckSettings, type ExploreSettings, type Scene } from "./settings.js";

/** An entry of the gallery. */
export interface Example {
  /** Its name in a link. */
  readonly id: string;
  readonly title: string;
  readonly blurb: string;
  readonly scene: Scene;
}

const BARCODES: string = `>alder
AACCGGTT
>birch
CTGATCAG
>cedar
GGTACATC
>elm
TCAGTGCA
>fir
ATGCCTGA
>hazel
CAATGACG
>larch
GTCTAGAC
>maple
CTGTTCAC
>oak
TGCGATGT
>pine
AGTTGCCG
>rowan
GACACTCT
>yew
GACAGTCA
`;

const SAMPLE_SHEET: string = `[Header]
FileFormatVersion,2

[BCLConvert_Data]
Lane,Sample_ID,Index,Index2
1,wren,TTAGGCAT,CGATGTCA
1,robin,GCCAATGA,ACAGTGTC
1,finch,CAGATCTG,GATCAGAG
2,heron,TTAGGCAT,CGATGTCA
2,swift,ACTTGACC,TAGCTTGT
2,crane,TTAGCCAT,CGATGACT
`;

const PASSPHRASE_WORDS: string =
  "amber\nbrook\ncloud\nflower\nharbor\nlight\nmoss\npot\nsun\nsunflower\nthistle\nwillow\n";

const SQUEEZE: string = `# tr -s abc: the state is the letter just written.
@SST s a b c * s
${["s", "a", "b", "c"]
  .flatMap((state) => [
    ...["a", "b", "c"].map((letter) => `${state} @o ${letter} ${letter === state ? "@epsilon" : "@="} ${letter}`),
    `${state} @n a b c @= s`,
  ])
  .join("\n")}
`;

function checking(settings: Partial<CheckSettings>): Scene {
  return { view: "check", settings: { ...BLANK_CHECK, ...settings } };
}

function exploring(settings: Partial<ExploreSettings>): Scene {
  return { view: "explore", settings: { ...BLANK_EXPLORE, ...settings } };
}

/** The gallery. Each view opens on its first example. */
export const EXAMPLES: readonly Example[] = [
  {
    id: "barcodes",
    title: "Colliding barcodes",
    blurb: "One misread base, and two samples look alike.",
    scene: checking({
      text: BARCODES,
      questions: [
        { verb: "detects", value: "sub:1" },
        { verb: "corrects", value: "sub:1" },
      ],
      metric: "hamming",
    }),
  },
  {
    id: "luhn",
    title: "Luhn’s blind spot",
    blurb: "Card numbers catch every swap but 09 ↔ 90.",
    scene: checking({
      text: luhnText(),
      questions: [
        { verb: "detects", value: "sub:1" },
        { verb: "detects", value: "swap:1" },
      ],
    }),
  },
  {
    id: "passphrase",
    title: "An ambiguous passphrase",
    blurb: "Without spaces, two phrases are one password.",
    scene: checking({ text: PASSPHRASE_WORDS, classes: ["prefix", "uniquely-decodable"] }),
  },
  {
    id: "sample-sheet",
    title: "A dual-index sample sheet",
    blurb: "Both indexes together, lane by lane.",
    scene: checking({ text: SAMPLE_SHEET, questions: [{ verb: "corrects", value: "sub:1" }], metric: "hamming" }),
  },
  {
    id: "identifiers",
    title: "A code over all of Unicode",
    blurb: "Infinitely many words, checked at once.",
    scene: checking({ text: "re:\\p{L}[^;]*;", classes: ["prefix", "suffix"] }),
  },
  {
    id: "substitutions",
    title: "One or two substitutions",
    blurb: "From the paper: five edges for any alphabet.",
    scene: exploring({ text: "rel:.* ./.!= .* (./.!= .*)?", word: "cat", lit: "identity" }),
  },
  {
    id: "prefixes",
    title: "Proper prefixes",
    blurb: "From the paper, typed in its own notation.",
    scene: exploring({ text: "rel:(∀/=)* ∀/e (∀/e)*", notation: "paper", word: "label", lit: "functional" }),
  },
  {
    id: "no-011",
    title: "Words without 011",
    blurb: "From the paper: a minimal automaton.",
    scene: exploring({ text: "re:([^0]|(01?)+[^01])*(01?)*", construction: "minimal", word: "20110" }),
  },
  {
    id: "squeeze",
    title: "Squeezing repeats",
    blurb: "From the paper: tr -s as a transducer.",
    scene: exploring({ text: SQUEEZE, word: "aabbccdd", alphabetSize: 62 }),
  },
  {
    id: "composition",
    title: "Two errors that cancel",
    blurb: "A change of a change can be no change.",
    scene: exploring({ text: "rel:.* ./.!= .*", second: "rel:.* ./.!= .*", word: "ab", alphabetSize: 3 }),
  },
];

import { CHECK_EXAMPLES } from "./check-examples.js";
import { BLANK_EXPLORE, type Example, type ExploreSettings, type Scene } from "./settings.js";

const SQUEEZE: string = `# tr -s abc: the state is the letter just written.
@SST s a b c * s
${["s", "a", "b", "c"]
  .flatMap((state) => [
    ...["a", "b", "c"].map((letter) => `${state} @o ${letter} ${letter === state ? "@epsilon" : "@="} ${letter}`),
    `${state} @n a b c @= s`,
  ])
  .join("\n")}
`;

function exploring(settings: Partial<ExploreSettings>): Scene {
  return { view: "explore", settings: { ...BLANK_EXPLORE, ...settings } };
}

/** The gallery. Each view opens on its first example. */
export const EXAMPLES: readonly Example[] = [
  ...CHECK_EXAMPLES,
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

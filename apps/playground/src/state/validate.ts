import { InputError } from "@lbl/core";
import { DOCUMENT_FORMATS } from "@lbl/formats";
import { METRICS } from "@lbl/independence";
import {
  ALPHABET_SIZES,
  BLANK_CHECK,
  BLANK_EXPLORE,
  CLASSES,
  CONSTRUCTIONS,
  TESTS,
  VERBS,
  type CheckSettings,
  type ExploreSettings,
  type Scene,
} from "./settings.js";

type Rule = (value: unknown) => boolean;

/** The rules of the settings for which having the type of their blank value is not enough. */
type Rules<Settings> = Partial<Record<keyof Settings, Rule>>;

const MOST_ITEMS: number = 100;

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function among(choices: readonly unknown[]): Rule {
  return (value) => choices.includes(value);
}

function listOf(rule: Rule): Rule {
  return (value) => Array.isArray(value) && value.length <= MOST_ITEMS && value.every(rule);
}

const CHECK_RULES: Rules<CheckSettings> = {
  format: among(["", ...DOCUMENT_FORMATS]),
  header: among(["", "yes", "no"]),
  classes: listOf(among(CLASSES)),
  questions: listOf((each) => isRecord(each) && among(VERBS)(each.verb) && typeof each.value === "string"),
  metric: among(METRICS),
};

const EXPLORE_RULES: Rules<ExploreSettings> = {
  notation: among(["typed", "paper"]),
  construction: among(CONSTRUCTIONS),
  alphabetSize: among(ALPHABET_SIZES),
  lit: among(["", ...TESTS]),
};

function settingsOf<Settings extends object>(
  given: Record<string, unknown>,
  blank: Settings,
  rules: Rules<Settings>,
): Settings {
  const isKnown = (key: PropertyKey): key is keyof Settings => Object.hasOwn(blank, key);
  for (const [key, value] of Object.entries(given)) {
    const isValid: boolean = isKnown(key) && (rules[key]?.(value) ?? typeof value === typeof blank[key]);
    if (!isValid) throw new InputError(`its setting ${JSON.stringify(key.slice(0, 40))} is not valid`);
  }
  return { ...blank, ...given };
}

/** The scene in data from outside. Missing settings are blank; an unknown or invalid one is an `InputError`. */
export function sceneOf(data: unknown): Scene {
  if (isRecord(data) && isRecord(data.settings)) {
    const { view, settings } = data;
    if (view === "check") return { view, settings: settingsOf(settings, BLANK_CHECK, CHECK_RULES) };
    if (view === "explore") return { view, settings: settingsOf(settings, BLANK_EXPLORE, EXPLORE_RULES) };
  }
  throw new InputError("it names no view of the playground");
}

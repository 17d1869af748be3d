import { InputError } from "@lbl/core";
import { BLANK_CHECK, CHECK_RULES } from "./check-settings.js";
import { among, isRecord, type Rules } from "./rules.js";
import { ALPHABET_SIZES, BLANK_EXPLORE, CONSTRUCTIONS, TESTS, type ExploreSettings, type Scene } from "./settings.js";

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

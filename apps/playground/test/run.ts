import { checkCode } from "../src/jobs/check/check-code.js";
import { exploreMachine } from "../src/jobs/explore/explore-machine.js";
import { problemOf } from "../src/jobs/problem.js";
import { Work } from "../src/jobs/work.js";
import { BLANK_CHECK } from "../src/state/check-settings.js";
import { BLANK_EXPLORE } from "../src/state/settings.js";

async function last(reports) {
  let latest;
  for await (const report of reports) latest = report;
  return latest;
}

/** The last report on a code. */
export function checked(settings, { file, maxStates }: { file?: File; maxStates?: number } = {}) {
  return last(checkCode({ ...BLANK_CHECK, ...settings }, new Work(() => {}, maxStates), file));
}

/** The last report on a machine. */
export function explored(settings) {
  return last(exploreMachine({ ...BLANK_EXPLORE, ...settings }, new Work(() => {})));
}

/** The problem that a job ends with. */
export function problemIn(job: Promise<unknown>) {
  return job.then(() => undefined, problemOf);
}

/** Questions from texts such as `detects sub:1`. */
export function asking(...texts: string[]) {
  return texts.map((text) => ({ verb: text.split(" ")[0], value: text.slice(text.indexOf(" ") + 1) }));
}

import { expandedEdgeCount, type Edge, type Graph } from "@lbl/core";
import { isTransducer } from "@lbl/formats";
import { TESTS, type ExploreSettings } from "../../state/settings.js";
import { EXTRA_TIMEOUT_MS, type Unfinished, type Work } from "../work.js";
import { applyWord } from "./apply-word.js";
import { buildMachine, type Built } from "./build-machine.js";
import { testFunctional, testIdentity, type Tested } from "./relation-tests.js";
import { drawingOf, filesOf } from "./renderings.js";
import type { ExploreReport } from "./report.js";

/** Builds, tests and draws a machine, and gives a fuller report after each stage. */
export async function* exploreMachine(settings: ExploreSettings, work: Work): AsyncGenerator<ExploreReport, void> {
  if (settings.text.trim() === "") return;
  const built: Built = buildMachine(settings, work.begin("Building the machine"));
  const { machine, alphabet, title, notices, stateName } = built;
  const graph: Graph<unknown, unknown> = machine;
  let report: ExploreReport = {
    title,
    notices,
    isRelation: isTransducer(machine),
    sizes: {
      alphabet: alphabet.toString(),
      symbols: alphabet.size,
      states: graph.stateCount,
      edges: graph.edgeCount,
      expandedEdges: expandedEdgeCount(graph),
    },
  };
  const extend = (changes: Partial<ExploreReport>): ExploreReport => (report = { ...report, ...changes });
  yield report;

  yield extend({
    application: work.attempt("Applying it", (budget) => applyWord(built, budget), EXTRA_TIMEOUT_MS),
  });
  let lit: readonly Edge<unknown>[] = [];
  if (isTransducer(machine)) {
    for (const test of TESTS) {
      const run: typeof testIdentity = test === "identity" ? testIdentity : testFunctional;
      const tested: Tested | Unfinished = work.attempt(`Running the ${test} test`, (budget) =>
        run(machine, budget, built),
      );
      if (test === settings.lit && "edges" in tested) lit = tested.edges;
      yield extend({ [test]: "result" in tested ? tested.result : tested });
    }
  }
  work.begin("Drawing");
  const files: ReturnType<typeof filesOf> = filesOf(graph, stateName);
  yield extend({
    drawing: await drawingOf(graph, { highlight: lit, stateName }),
    ...(typeof files === "string" ? { notices: [...notices, files] } : files),
  });
}

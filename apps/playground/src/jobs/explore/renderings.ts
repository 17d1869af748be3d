import { LimitError, edgesOf, type Edge, type Graph, type LabelSyntax } from "@lbl/core";
import { toCsvRow, toJson, toSvg } from "@lbl/formats";
import { counted } from "../../phrases.js";
import type { Drawing, ExploreReport } from "./report.js";

// Layout must keep up with typing, and nobody can read a larger drawing.
const MOST_DRAWN: number = 200;
const MOST_SAVED: number = 100_000;

/** The graph as SVG with some edges lit, or a message if it is empty or too large. */
export async function drawingOf<B, M>(graph: Graph<B, M>, highlight: readonly Edge<B>[]): Promise<Drawing> {
  if (graph.stateCount === 0)
    return { refusal: "There is nothing to draw: the machine accepts nothing and has no state." };
  try {
    return { svg: await toSvg(graph, { highlight, maxEdges: MOST_DRAWN }) };
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    const size: string = `${counted(graph.stateCount, "state")} and ${counted(graph.edgeCount, "edge")}`;
    return {
      refusal: `This graph is too large to draw: it has ${size}, and the limit is ${MOST_DRAWN} of each. The sizes and tests still hold.`,
    };
  }
}

/** The graph as JSON and as a table of edges, or a notice if it is too large for them. */
export function filesOf<B, M>(graph: Graph<B, M>): Pick<ExploreReport, "json" | "csv"> | string {
  if (Math.max(graph.edgeCount, graph.stateCount) > MOST_SAVED) {
    return `a machine of over ${counted(MOST_SAVED, "edge")} cannot be downloaded here; lbl convert writes it`;
  }
  const syntax: LabelSyntax<B> = graph.labelSet.paper ?? graph.labelSet;
  const rows: string[] = Array.from(edgesOf(graph), ({ source, label, target }) =>
    toCsvRow([source, syntax.format(label), target]),
  );
  return { json: toJson(graph), csv: ["source,label,target", ...rows, ""].join("\n") };
}

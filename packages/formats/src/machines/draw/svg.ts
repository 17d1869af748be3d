import { LblError, type Graph } from "@lbl/core";
import type { RenderResult } from "@viz-js/viz";
import { toDot, type DrawOptions } from "./dot.js";

/** The default of `maxEdges` for {@link toSvg}. The time of a layout grows much faster than the graph. */
export const DEFAULT_MAX_DRAWN_EDGES: number = 500;

/**
 * The drawing of {@link toDot} as an SVG document, laid out by Graphviz, which is loaded on the first call. Labels are
 * text in it, never markup. Throws a `LimitError` for a graph of more than `maxEdges` edges or states, by default 500.
 */
export async function toSvg<B, M>(graph: Graph<B, M>, options: DrawOptions<NoInfer<B>> = {}): Promise<string> {
  const dot: string = toDot(graph, { ...options, maxEdges: options.maxEdges ?? DEFAULT_MAX_DRAWN_EDGES });
  const { instance } = await import("@viz-js/viz");
  const result: RenderResult = (await instance()).render(dot, { format: "svg" });
  if (result.status === "success") return result.output.slice(result.output.indexOf("<svg"));
  throw new LblError(`Graphviz could not draw the graph: ${result.errors.map(({ message }) => message).join("; ")}`);
}

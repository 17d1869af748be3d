import type { HeatCell, HeatMap } from "../../jobs/check/report.js";
import { abridged, withoutCommonStart } from "../../phrases.js";
import { h, type Child } from "../dom.js";
import { remark } from "../findings.js";
import { groupName } from "./wording.js";

const MOST_NUMBERED = 24;
const MOST_NAMED = 64;
const LONGEST_LABEL = 14;

/** Entries are as far apart as their most different field. */
function sizeOf({ distances }: HeatCell): number {
  return Math.max(...distances.map((distance) => distance ?? Infinity));
}

function tableView({ names, rows }: HeatMap, title: string): HTMLElement {
  const sizes = rows.flat().map(sizeOf).filter(Number.isFinite);
  const furthest = Math.max(1, ...sizes);
  const isDense = names.length > MOST_NUMBERED;
  // Without numbers the colours are all there is, so they span only the distances that occur.
  const nearest = isDense ? Math.min(furthest, ...sizes) : 0;
  const cellView = (cell: HeatCell, row: number, column: number): HTMLElement => {
    const text = cell.distances.map((distance) => distance ?? "–").join("+");
    const nearness = Math.max(0, 1 - (sizeOf(cell) - nearest) / (furthest + 1 - nearest));
    return h(
      "td",
      {
        class: cell.collides && "collides",
        style: `--nearness: ${Math.round((isDense ? 90 : 60) * nearness)}%`,
        title: `${abridged(names[column])} and ${abridged(names[row])}: ${text}`,
      },
      h("span", {}, text),
      cell.collides && h("span", { class: "unseen" }, ", collide"),
    );
  };
  const labels = withoutCommonStart(names, LONGEST_LABEL);
  const label = (index: number, scope: string): HTMLElement =>
    h("th", { scope, title: names[index] }, h("span", {}, abridged(labels[index])));
  const table = h(
    "table",
    {
      class: names.length > MOST_NAMED ? "heat dense nameless" : isDense ? "heat dense" : "heat",
      "aria-label": `Heat map${title && ` of ${title}`}`,
    },
    rows.slice(1).map((cells, above) =>
      h(
        "tr",
        {},
        label(above + 1, "row"),
        cells.map((cell, column) => cellView(cell, above + 1, column)),
      ),
    ),
    h(
      "tr",
      {},
      h("td", {}),
      names.slice(0, -1).map((_, index) => label(index, "col")),
    ),
  );
  return h("div", { class: "scroller", tabindex: 0 }, table);
}

/** The heat maps. Small ones stand side by side; of large ones only the first with a collision is drawn at once. */
export function heatMapsView(maps: readonly HeatMap[], groupedBy: string): Child {
  const collides = ({ rows }: HeatMap): boolean => rows.flat().some((cell) => cell.collides);
  const featured = maps.find(collides) ?? maps[0];
  const mapView = (map: HeatMap): HTMLElement => {
    const title = groupName(groupedBy, map.group) ?? "";
    if (title === "") return tableView(map, title);
    const [summary, open] = [h("summary", {}, title), map === featured || map.names.length <= MOST_NUMBERED];
    const fold = h("details", { open }, summary, open && tableView(map, title));
    if (!open) fold.addEventListener("toggle", () => fold.append(tableView(map, title)), { once: true });
    return fold;
  };
  const hasFields = maps.some(({ rows }) => rows[1][0].distances.length > 1);
  return (
    maps.length > 0 && [
      h("div", { class: "heat-maps" }, maps.map(mapView)),
      remark(
        "A stronger colour marks a closer pair.",
        maps.some(({ names }) => names.length > MOST_NUMBERED) && " Point at a square to see its pair.",
        maps.some(collides) && " Red pairs collide.",
        hasFields && " Each index has its own number, as in 3+4.",
      ),
    ]
  );
}

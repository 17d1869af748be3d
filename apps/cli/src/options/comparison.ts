import type { Option } from "commander";
import { choiceOption } from "./values.js";

/** The flags that say which parts of a list's entries are compared, and when two entries collide. */
export function comparisonOptions(): Option[] {
  return [
    choiceOption("--cut <END>", "cut each field to its shortest entry, keeping this end", ["start", "end"]),
    choiceOption("--collide <RULE>", "whether all fields of two entries must collide, or any one", ["both", "either"]),
  ];
}

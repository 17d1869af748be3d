// Rewrites a whole file as one string, and prints the result.
//
//   rewrite FILE regexp SOURCE TEXT
//   rewrite FILE compiled PATTERN TEXT BEFORE
import { readFileSync } from "node:fs";
import { compile, replace } from "@lbl/rewriting";

const [file, method, pattern, replacement, before] = process.argv.slice(2);
const text = readFileSync(file, "utf8");
const output =
  method === "regexp"
    ? text.replace(new RegExp(pattern, "g"), replacement)
    : compile(replace(pattern, replacement, { before }))(text);
process.stdout.write(output ?? "");

export { counted, indented, numeral, quotedWord, shortened, spelled } from "@lbl/reports";

export { compile, compileWords } from "./compile/compile.js";
export { NotFunctionalError, checkSameFunction, type FunctionDifference } from "./functions.js";
export { composeAll, reduce } from "./reduce/reduce.js";
export { replace, type ReplaceOptions, type RuleLanguage } from "./replace/replace.js";

export { check } from "./check.js";
export { distance } from "./distance.js";

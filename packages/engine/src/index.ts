export { automatonDistance } from "./automaton-distance.js";
export { checkAutomaton } from "./check-automaton.js";

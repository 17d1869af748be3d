export { processIo } from "./process/process-io.js";
export { run } from "./run.js";

#!/usr/bin/env node
import { processIo } from "./process/process-io.js";
import { run } from "./run.js";
import { Status } from "./status.js";

// Should the run never settle, the process must not end as if the answer were "holds".
process.exitCode = Status.Error;
void run(process.argv.slice(2), processIo).then((status) => (process.exitCode = status));

import * as fc from "fast-check";

// A fixed seed makes every run the same; LBL_SEED explores other cases.
fc.configureGlobal({ seed: Number(process.env.LBL_SEED ?? 1) });

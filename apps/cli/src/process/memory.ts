import { runInNewContext } from "node:vm";

// V8 counts the young generation in its limit, but dies when the old one is full.
const YOUNG_GENERATION_BYTES: number = 48 * 2 ** 20;
// Room is left for a table that doubles between two looks. The gap between the shares keeps collections rare.
const SHARE_TO_COLLECT_AT: number = 0.7;
const SHARE_TO_STOP_AT: number = 0.6;
const SHARE_OF_MACHINE: number = 0.8;
const HARMLESS_HEAP_BYTES: number = 16 * 2 ** 20;

function machineBytes(): number {
  return Math.min(process.getBuiltinModule("node:os").totalmem(), process.constrainedMemory() || Infinity);
}

function shareOfHeapInUse(): number {
  // Loading the module that knows the limit would be a tenth of a short run.
  if (process.memoryUsage().heapUsed < HARMLESS_HEAP_BYTES) return 0;
  const { used_heap_size, heap_size_limit } = process.getBuiltinModule("node:v8").getHeapStatistics();
  return used_heap_size / Math.max(heap_size_limit - YOUNG_GENERATION_BYTES, heap_size_limit / 4);
}

function collectGarbage(): void {
  process.getBuiltinModule("node:v8").setFlagsFromString("--expose-gc");
  // The second collection waits until the first has released its typed arrays.
  runInNewContext("gc(); gc()");
}

/**
 * Whether the JavaScript heap is nearly full, or the process with `wantedBytes` more is larger than `maxBytes` (by
 * default, most of the machine). Either would end in a crash that cannot be caught. Garbage does not count.
 */
export function isShortOfMemory(
  maxBytes: number = SHARE_OF_MACHINE * machineBytes(),
  wantedBytes: number = 0,
): boolean {
  const isOver = (share: number): boolean =>
    shareOfHeapInUse() > share || process.memoryUsage.rss() + wantedBytes > maxBytes;
  if (!isOver(SHARE_TO_COLLECT_AT)) return false;
  collectGarbage();
  return isOver(SHARE_TO_STOP_AT);
}

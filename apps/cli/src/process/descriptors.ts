// Node's streams take longer to load than a small check takes to run, and cannot flush during synchronous work.
import { closeSync, fstatSync, openSync, readSync, writeSync } from "node:fs";
import { codeOf } from "./system-error.js";

const STDIN: number = 0;
const CHUNK_BYTES: number = 1 << 16;
const LARGEST_READ: number = 1 << 30;

/** Repeats a read or write while its descriptor is not ready: another process may have made it non-blocking. */
function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      // Windows reports the end of a pipe as an error.
      if (codeOf(error) === "EOF") return 0;
      if (codeOf(error) !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

/** Writes all of a text. Gives `false` if the descriptor is a pipe whose reader has gone. */
export function writeAll(descriptor: number, text: string): boolean {
  const bytes: Buffer = Buffer.from(text);
  try {
    for (let done = 0; done < bytes.length;) done += whenReady(() => writeSync(descriptor, bytes, done));
    return true;
  } catch (error) {
    if (codeOf(error) === "EPIPE" || codeOf(error) === "ECONNRESET") return false;
    throw error;
  }
}

function readToEnd(descriptor: number, maxBytes: number): Uint8Array | undefined {
  const { size } = fstatSync(descriptor);
  if (size > maxBytes) return undefined;
  let bytes: Buffer = Buffer.allocUnsafe(size + CHUNK_BYTES);
  for (let length = 0; length <= maxBytes;) {
    if (length === bytes.length) bytes = Buffer.concat([bytes], Math.min(2 * length, maxBytes + 1));
    const room: number = Math.min(bytes.length - length, LARGEST_READ);
    const count: number = whenReady(() => readSync(descriptor, bytes, length, room, null));
    if (count === 0) return bytes.subarray(0, length);
    length += count;
  }
  return undefined;
}

/** The bytes of a file, or of standard input for `-`. Gives up with `undefined` past `maxBytes`. */
export function readAll(path: string, maxBytes: number): Uint8Array | undefined {
  if (path === "-") return readToEnd(STDIN, maxBytes);
  const descriptor: number = openSync(path, "r");
  try {
    return readToEnd(descriptor, maxBytes);
  } finally {
    closeSync(descriptor);
  }
}

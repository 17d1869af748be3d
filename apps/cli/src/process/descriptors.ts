// Node's streams take longer to load than a small check takes to run, and cannot flush during synchronous work.
import { closeSync, fstatSync, openSync, readSync, writeSync } from "node:fs";
import { codeOf, onFile } from "./system-error.js";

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
export function writeAll(descriptor: number, text: string | Uint8Array): boolean {
  const bytes = typeof text === "string" ? Buffer.from(text) : text;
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

/** The bytes of a file, or of standard input for `-`, as they arrive. The pieces share one buffer. */
export function* readChunks(path: string, name: string): Generator<Uint8Array, void> {
  const descriptor = path === "-" ? STDIN : onFile(name, "read", () => openSync(path, "r"));
  const bytes = new Uint8Array(16 * CHUNK_BYTES);
  const next = (): number => whenReady(() => readSync(descriptor, bytes, 0, bytes.length, null));
  try {
    for (let count; (count = onFile(name, "read", next)) > 0;) yield bytes.subarray(0, count);
  } finally {
    if (path !== "-") closeSync(descriptor);
  }
}

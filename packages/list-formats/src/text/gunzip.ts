import { InputError, LimitError } from "@lbl/core";
import type { TextOptions } from "./text-options.js";

async function gunzipByStream(bytes: Uint8Array, maxBytes: number): Promise<Uint8Array> {
  const reader: ReadableStreamDefaultReader<Uint8Array> = new Blob([bytes.slice()])
    .stream()
    .pipeThrough<Uint8Array>(new DecompressionStream("gzip"))
    .getReader();
  const chunks: Uint8Array[] = [];
  let size: number = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    size += next.value.length;
    if (size > maxBytes) {
      await reader.cancel();
      throw new RangeError("too large");
    }
    chunks.push(next.value);
  }
  const whole: Uint8Array = new Uint8Array(size);
  let filled: number = 0;
  for (const chunk of chunks) {
    whole.set(chunk, filled);
    filled += chunk.length;
  }
  return whole;
}

/** The content of a gzip file. Other bytes are returned as they are. Stops as soon as `maxBytes` is passed. */
export async function unpacked(bytes: Uint8Array, maxBytes: number, options: TextOptions): Promise<Uint8Array> {
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  const { source, gunzip = gunzipByStream } = options;
  try {
    return await gunzip(bytes, maxBytes);
  } catch (error) {
    if (!(error instanceof RangeError)) throw new InputError("the gzip data is damaged or cut short", { source });
    throw new LimitError(`the unpacked size of ${source ?? "the input"} in bytes`, "maxBytes", maxBytes);
  }
}

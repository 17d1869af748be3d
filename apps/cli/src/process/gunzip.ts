// Node unpacks a stream only through its event loop, and the work here never returns to that. So this drives the
// binding under `zlib.Gunzip` as `gunzipSync` does, but keeps it open from one piece to the next.
import { InputError } from "@lbl/core";

/** The members of a `zlib.Gunzip` that Node's own synchronous functions use. */
interface Binding {
  readonly _handle: {
    writeSync(
      flush: number,
      input: Uint8Array,
      start: number,
      length: number,
      output: Uint8Array,
      at: number,
      room: number,
    ): void;
  };
  /** After a write: the room that is left in the output, and the input that was not used. */
  readonly _writeState: Uint32Array;
}

const OUTPUT_BYTES: number = 1 << 18;

/** The content of a gzip stream of any number of members, with their checksums verified. The pieces share one buffer. */
export function* gunzipped(chunks: Iterable<Uint8Array>): Generator<Uint8Array, void> {
  const { createGunzip, constants } = process.getBuiltinModule("node:zlib");
  const stream = createGunzip().on("error", () => undefined);
  // The members are not in Node's types.
  const { _handle: handle, _writeState: state } = stream as unknown as Binding;
  const output = new Uint8Array(OUTPUT_BYTES);
  function* unpack(input: Uint8Array, flush: number): Generator<Uint8Array, void> {
    let left = input.length;
    for (let room = 0; room === 0;) {
      handle.writeSync(flush, input, input.length - left, left, output, 0, output.length);
      if (stream.errored) {
        throw new InputError(
          `the gzip data is ${input.length === 0 ? "cut short" : `damaged (${stream.errored.message})`}`,
        );
      }
      [room, left] = state;
      if (room < output.length) yield output.subarray(0, output.length - room);
    }
    // Zeros may pad the last member.
    if (input.subarray(input.length - left).some((byte) => byte !== 0)) {
      throw new InputError("the gzip data is damaged (more follows its end)");
    }
  }
  try {
    for (const chunk of chunks) if (chunk.length > 0) yield* unpack(chunk, constants.Z_SYNC_FLUSH);
    yield* unpack(new Uint8Array(0), constants.Z_FINISH);
  } finally {
    stream.destroy();
  }
}

import { InputError } from "@lbl/core";
import { EXAMPLES } from "./examples.js";
import type { Example, Scene } from "./settings.js";
import { sceneOf } from "./validate.js";

const CURRENT: string = "#v1=";
const EXAMPLE: string = "#example=";
const LONGEST_FRAGMENT: number = 500_000;
const MOST_BYTES: number = 8_000_000;

function toBase64Url(bytes: Uint8Array): string {
  const binary: string = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
  return btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function fromBase64Url(text: string): Uint8Array<ArrayBuffer> {
  return Uint8Array.from(atob(text.replaceAll("-", "+").replaceAll("_", "/")), (byte) => byte.charCodeAt(0));
}

/** Reads the stream itself, since Firefox logs an error for a `Response` whose stream fails. */
async function unpack(text: string): Promise<unknown> {
  try {
    const reader = new Blob([fromBase64Url(text)]).stream().pipeThrough(new DecompressionStream("gzip")).getReader();
    const chunks: BlobPart[] = [];
    let size = 0;
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      if ((size += next.value.length) > MOST_BYTES) throw new RangeError("too large");
      chunks.push(next.value);
    }
    return JSON.parse(await new Blob(chunks).text());
  } catch {
    throw new InputError("it is damaged, cut short or too large");
  }
}

/** The fragment of an example. It holds only the example's name. */
export function exampleFragment({ id }: Example): string {
  return EXAMPLE + id;
}

/** A scene as a fragment. The checksum of gzip keeps a cut link from opening as a shorter list. */
export async function writeFragment(scene: Scene): Promise<string> {
  const json: Blob = new Blob([JSON.stringify(scene)]);
  if (json.size <= MOST_BYTES) {
    const packed: Response = new Response(json.stream().pipeThrough(new CompressionStream("gzip")));
    const fragment: string = CURRENT + toBase64Url(new Uint8Array(await packed.arrayBuffer()));
    if (fragment.length <= LONGEST_FRAGMENT) return fragment;
  }
  throw new InputError("the text is too long for a link");
}

/** The scene of a fragment. Rejects with an `InputError` that says what is wrong with it. */
export async function readFragment(fragment: string): Promise<Scene> {
  if (fragment.startsWith(CURRENT)) return sceneOf(await unpack(fragment.slice(CURRENT.length)));
  const example: Example | undefined = EXAMPLES.find((each) => exampleFragment(each) === fragment);
  if (example) return example.scene;
  if (fragment.startsWith(EXAMPLE)) throw new InputError("there is no example of that name");
  throw new InputError(
    /^#v\d+=/.test(fragment)
      ? "it was made by another version of the playground"
      : "it is not a link to the playground",
  );
}

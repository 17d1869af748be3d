/** How many pieces are appended to a string before it is {@link flattened}. */
export const PIECES_PER_CHUNK = 512;

/** The same string in one piece. Engines keep appended strings as trees, at some 30 bytes a piece, until they are read. */
export function flattened(text: string): string {
  text.charCodeAt(0);
  return text;
}

/** The array, or a longer copy if it has fewer entries than `length`. */
export function withRoom(array: Int32Array, length: number): Int32Array {
  if (length <= array.length) return array;
  const longer = new Int32Array(2 * length);
  longer.set(array);
  return longer;
}

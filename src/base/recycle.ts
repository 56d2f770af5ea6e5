type Movable = ArrayBufferLike & { transfer?: (length: number) => ArrayBuffer };

/**
 * Frees arrays that nothing will read again, and leaves them empty. The next allocation can then
 * reuse their memory, where waiting for the collector would make it take fresh pages from the system.
 * Chromium holds on to a buffer that came in a message, so this helps only with those made here.
 * An array that shares its buffer is left alone, as is any in a browser without `transfer`.
 */
export function recycle(...arrays: ArrayBufferView[]): void {
  for (const { buffer, byteLength } of arrays)
    if (byteLength > 0 && byteLength === buffer.byteLength) (buffer as Movable).transfer?.(0);
}

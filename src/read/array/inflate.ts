import { Z_FINISH, Z_STREAM_END, zlibInflate, zlibInflateInit, ZStream } from 'pako';
import { damaged } from './variable.ts';

/** No deflate stream expands by more than this. */
export const MOST_EXPANSION = 1032;

function run(input: Uint8Array, room: number): { output: Uint8Array; ended: boolean } {
  const stream = new ZStream();
  const output = new Uint8Array(room);
  zlibInflateInit(stream);
  Object.assign(stream, { input, next_in: 0, avail_in: input.length });
  Object.assign(stream, { output, next_out: 0, avail_out: room });
  const ended = zlibInflate(stream, Z_FINISH) === Z_STREAM_END;
  return { output: output.subarray(0, stream.next_out), ended };
}

/** The first bytes of a zlib stream. */
export const inflateStart = (input: Uint8Array, length: number): Uint8Array =>
  run(input, length).output;

/** A whole zlib stream, which must pass its checksum and give at most `most` bytes. */
export function inflate(input: Uint8Array, most: number): Uint8Array {
  const { output, ended } = run(input, Math.min(most, input.length * MOST_EXPANSION));
  if (!ended) throw damaged();
  return output;
}

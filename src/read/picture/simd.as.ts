// AssemblyScript: compiled to WebAssembly by the build. Each routine has a plain twin, which states
// its rule, and reads the picture from address 0. It may read and write up to 64 bytes too far.

function greyOfFour(at: usize, outerWeights: v128): v128 {
  const words = v128.load(at);
  const outer = i32x4.dot_i16x8_s(v128.and(words, i16x8.splat(255)), outerWeights);
  const green = i32x4.dot_i16x8_s(i16x8.shr_u(words, 8), i32x4.splat(150));
  return i32x4.shr_u(i32x4.add(i32x4.add(outer, green), i32x4.splat(128)), 8);
}

/** `opaqueToGrey`, in place. */
export function toGrey(count: usize, blueFirst: bool): void {
  const weights = i32x4.splat(blueFirst ? (77 << 16) | 29 : (29 << 16) | 77);
  for (let i: usize = 0; i < count; i += 16) {
    const at = i * 4;
    const low = i16x8.narrow_i32x4_u(greyOfFour(at, weights), greyOfFour(at + 16, weights));
    const high = i16x8.narrow_i32x4_u(greyOfFour(at + 32, weights), greyOfFour(at + 48, weights));
    v128.store(i, i8x16.narrow_i16x8_u(low, high));
  }
}

/** `hashLanes` of one piece: it carries on from the four lanes at `state`, and leaves them there. */
export function hashLanes(count: usize, multiplier: i32, state: usize): void {
  v128.store(count, i32x4.splat(0));
  let lanes = v128.load(state);
  for (let at: usize = 0; at < count; at += 16) {
    lanes = i32x4.mul(v128.xor(lanes, v128.load(at)), i32x4.splat(multiplier));
    lanes = v128.xor(lanes, i32x4.shr_u(lanes, 15));
  }
  v128.store(state, lanes);
}

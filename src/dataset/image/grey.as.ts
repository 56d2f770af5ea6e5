// AssemblyScript: compiled to WebAssembly by the build. `greyLevel` in grey.ts is the rule.

function greyOfFour(at: usize, outerWeights: v128): v128 {
  const words = v128.load(at);
  const outer = i32x4.dot_i16x8_s(v128.and(words, i16x8.splat(255)), outerWeights);
  const green = i32x4.dot_i16x8_s(i16x8.shr_u(words, 8), i32x4.splat(150));
  return i32x4.shr_u(i32x4.add(i32x4.add(outer, green), i32x4.splat(128)), 8);
}

/** In place: `count` pixels from address 0, rounded up to 16, become a byte each from there. */
export function toGrey(count: usize, blueFirst: bool): void {
  const weights = i32x4.splat(blueFirst ? (77 << 16) | 29 : (29 << 16) | 77);
  for (let i: usize = 0; i < count; i += 16) {
    const at = i * 4;
    const low = i16x8.narrow_i32x4_u(greyOfFour(at, weights), greyOfFour(at + 16, weights));
    const high = i16x8.narrow_i32x4_u(greyOfFour(at + 32, weights), greyOfFour(at + 48, weights));
    v128.store(i, i8x16.narrow_i16x8_u(low, high));
  }
}

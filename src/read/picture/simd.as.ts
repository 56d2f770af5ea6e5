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

function addRow(row: usize, length: usize, weight: i32, band: usize): void {
  const factor = i32x4.splat(weight);
  for (const end = row + length; row < end; row += 8, band += 32) {
    const levels = v128.load8x8_u(row);
    const low = i32x4.mul(i32x4.extend_low_i16x8_u(levels), factor);
    const high = i32x4.mul(i32x4.extend_high_i16x8_u(levels), factor);
    v128.store(band, i32x4.add(v128.load(band), low));
    v128.store(band, i32x4.add(v128.load(band, 16), high), 16);
  }
}

/**
 * `averageAreas`, for a window that starts at `row` in a picture `stride` wide. `band` is scratch
 * for 4 bytes a column. The weights are overlaps on a common grid, where a source pixel is as many
 * units as the target has pixels, and the other way round.
 */
export function averageAreas(
  row: usize,
  stride: usize,
  fromWidth: i32,
  fromHeight: i32,
  width: i32,
  height: i32,
  band: usize,
  out: usize,
): void {
  const area = f64(fromWidth) * f64(fromHeight);
  let leftOfRow = height;
  for (let y = 0; y < height; y++) {
    memory.fill(band, 0, 4 * fromWidth);
    for (let needed = fromHeight; needed > 0;) {
      const weight = min(needed, leftOfRow);
      addRow(row, fromWidth, weight, band);
      needed -= weight;
      leftOfRow -= weight;
      if (leftOfRow === 0) {
        row += stride;
        leftOfRow = height;
      }
    }
    let column = band;
    let leftOfColumn = width;
    for (let x = 0; x < width; x++) {
      let sum: i64 = 0;
      let needed = fromWidth;
      for (; needed >= leftOfColumn; column += 4) {
        sum += i64(leftOfColumn) * load<u32>(column);
        needed -= leftOfColumn;
        leftOfColumn = width;
      }
      sum += i64(needed) * load<u32>(column);
      leftOfColumn -= needed;
      store<u8>(out++, i32((2 * f64(sum) + area) / (2 * area)));
    }
  }
}

// AssemblyScript: compiled to WebAssembly by the build. The plain twin in resample.ts states the
// rule. This may read and write up to 64 bytes too far.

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

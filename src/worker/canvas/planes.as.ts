// AssemblyScript: compiled to WebAssembly by the build. These are the last two steps of libjpeg,
// in its integer arithmetic: chroma is upsampled by the triangle filter, and YCbCr becomes RGB.
// Sixteen pixels are held as eight even and eight odd ones. It may read and write 64 bytes too far.

/** Writes 3·near + far as 16-bit samples at `to`, with each end repeated once beyond it. */
function blendRows(near: usize, far: usize, length: usize, to: usize): void {
  for (let i: usize = 0; i < length; i += 8) {
    const thrice = i16x8.mul(v128.load8x8_u(near + i), i16x8.splat(3));
    v128.store(to + 2 * i, i16x8.add(thrice, v128.load8x8_u(far + i)));
  }
  store<u16>(to - 2, load<u16>(to));
  store<u16>(to + 2 * length, load<u16>(to + 2 * length - 2));
}

function upsampled(near: usize, far: usize, rounding: v128): v128 {
  const thrice = i16x8.mul(v128.load(near), i16x8.splat(3));
  return i16x8.shr_u(i16x8.add(i16x8.add(thrice, v128.load(far)), rounding), 4);
}

function evenBytes(bytes: v128): v128 {
  return v128.and(bytes, i16x8.splat(255));
}

function oddBytes(bytes: v128): v128 {
  return i16x8.shr_u(bytes, 8);
}

function woven(even: v128, odd: v128): v128 {
  return v128.or(even, i16x8.shl(odd, 8));
}

function clamped(levels: v128): v128 {
  return i16x8.min_s(i16x8.max_s(levels, i16x8.splat(0)), i16x8.splat(255));
}

/** Y + ((91881·Cr + 32768) >> 16). The 16-bit form is the same for every Cr. */
function red(y: v128, cr: v128): v128 {
  return clamped(i16x8.add(i16x8.add(y, cr), i16x8.q15mulr_sat_s(cr, i16x8.splat(13172))));
}

function greenPart(pairs: v128): v128 {
  const weights = i16x8(-22554, 18734, -22554, 18734, -22554, 18734, -22554, 18734);
  return i32x4.shr_s(i32x4.add(i32x4.dot_i16x8_s(pairs, weights), i32x4.splat(32768)), 16);
}

/** Y + ((−22554·Cb − 46802·Cr + 32768) >> 16), where −46802 is 18734 − 65536. */
function green(y: v128, cb: v128, cr: v128): v128 {
  const low = greenPart(v128.shuffle<i16>(cb, cr, 0, 8, 1, 9, 2, 10, 3, 11));
  const high = greenPart(v128.shuffle<i16>(cb, cr, 4, 12, 5, 13, 6, 14, 7, 15));
  return clamped(i16x8.add(i16x8.sub(y, cr), i16x8.narrow_i32x4_s(low, high)));
}

/** Y + ((116130·Cb + 32768) >> 16), where 116130 is 2·65536 − 2·7471. */
function blue(y: v128, cb: v128): v128 {
  const twice = i16x8.add(cb, cb);
  return clamped(i16x8.add(i16x8.add(y, twice), i16x8.q15mulr_sat_s(cb, i16x8.splat(-7471))));
}

function grey(r: v128, g: v128, b: v128): v128 {
  const outer = i16x8.add(i16x8.mul(r, i16x8.splat(77)), i16x8.mul(b, i16x8.splat(29)));
  const middle = i16x8.add(i16x8.mul(g, i16x8.splat(150)), i16x8.splat(128));
  return i16x8.shr_u(i16x8.add(outer, middle), 8);
}

// prettier-ignore
function storeColour(to: usize, r: v128, g: v128, b: v128): void {
  const first = i8x16.shuffle(r, g, 0, 16, 0, 1, 17, 0, 2, 18, 0, 3, 19, 0, 4, 20, 0, 5);
  const second = i8x16.shuffle(r, g, 21, 0, 6, 22, 0, 7, 23, 0, 8, 24, 0, 9, 25, 0, 10, 26);
  const third = i8x16.shuffle(r, g, 0, 11, 27, 0, 12, 28, 0, 13, 29, 0, 14, 30, 0, 15, 31, 0);
  v128.store(to, i8x16.shuffle(first, b, 0, 1, 16, 3, 4, 17, 6, 7, 18, 9, 10, 19, 12, 13, 20, 15));
  v128.store(to, i8x16.shuffle(second, b, 0, 21, 2, 3, 22, 5, 6, 23, 8, 9, 24, 11, 12, 25, 14, 15), 16);
  v128.store(to, i8x16.shuffle(third, b, 26, 1, 2, 27, 4, 5, 28, 7, 8, 29, 10, 11, 30, 13, 14, 31), 32);
}

/**
 * Converts rows `from` up to `to` of the three planes, which lie end to end from address 0, into
 * grey or RGB at `out`. `halfX` and `halfY` are 1 where chroma has half the samples that way.
 * `scratch` has room for 2·width + 256 bytes.
 */
export function convert(
  width: usize,
  height: i32,
  halfX: usize,
  halfY: i32,
  from: i32,
  to: i32,
  channels: usize,
  scratch: usize,
  out: usize,
): void {
  const chromaWidth = (width + halfX) >> halfX;
  const chromaHeight = (height + halfY) >> halfY;
  const cbPlane = width * usize(height);
  const planeBytes = chromaWidth * usize(chromaHeight);
  const cbRow = scratch + 16;
  const crRow = cbRow + 2 * chromaWidth + 64;
  const evenRounding = i16x8.splat(halfY ? 8 : 4);
  const oddRounding = i16x8.splat(halfY ? 7 : 8);
  const neutral = i16x8.splat(128);
  for (let row = from; row < to; row++, out += width * channels) {
    const nearRow = row >> halfY;
    const near = cbPlane + usize(nearRow) * chromaWidth;
    if (halfX) {
      const farRow = max(0, min(chromaHeight - 1, nearRow + (row & 1 ? halfY : -halfY)));
      const far = cbPlane + usize(farRow) * chromaWidth;
      blendRows(near, far, chromaWidth, cbRow);
      blendRows(near + planeBytes, far + planeBytes, chromaWidth, crRow);
    }
    const luma = usize(row) * width;
    for (let x: usize = 0; x < width; x += 16) {
      let cbEven: v128, cbOdd: v128, crEven: v128, crOdd: v128;
      if (halfX) {
        cbEven = upsampled(cbRow + x, cbRow + x - 2, evenRounding);
        cbOdd = upsampled(cbRow + x, cbRow + x + 2, oddRounding);
        crEven = upsampled(crRow + x, crRow + x - 2, evenRounding);
        crOdd = upsampled(crRow + x, crRow + x + 2, oddRounding);
      } else {
        cbEven = evenBytes(v128.load(near + x));
        cbOdd = oddBytes(v128.load(near + x));
        crEven = evenBytes(v128.load(near + planeBytes + x));
        crOdd = oddBytes(v128.load(near + planeBytes + x));
      }
      cbEven = i16x8.sub(cbEven, neutral);
      cbOdd = i16x8.sub(cbOdd, neutral);
      crEven = i16x8.sub(crEven, neutral);
      crOdd = i16x8.sub(crOdd, neutral);
      const y = v128.load(luma + x);
      const rEven = red(evenBytes(y), crEven);
      const gEven = green(evenBytes(y), cbEven, crEven);
      const bEven = blue(evenBytes(y), cbEven);
      const rOdd = red(oddBytes(y), crOdd);
      const gOdd = green(oddBytes(y), cbOdd, crOdd);
      const bOdd = blue(oddBytes(y), cbOdd);
      if (channels === 1)
        v128.store(out + x, woven(grey(rEven, gEven, bEven), grey(rOdd, gOdd, bOdd)));
      else storeColour(out + 3 * x, woven(rEven, rOdd), woven(gEven, gOdd), woven(bEven, bOdd));
    }
  }
}

// AssemblyScript: compiled to WebAssembly by the build. `Routines` in routines.ts is the contract.
// Accumulators are separate locals because an array would not stay in registers.

function multiplyAdd(sum: v128, a: v128, b: v128): v128 {
  return f32x4.add(sum, f32x4.mul(a, b));
}

// Stores four channels of four pixels. `skip` is 0 if there is nothing to add.
function finish(
  a: v128,
  b: v128,
  c: v128,
  d: v128,
  to: usize,
  toStep: usize,
  skip: usize,
  skipStep: usize,
  floor: f32,
): void {
  if (skip) {
    a = f32x4.add(a, v128.load(skip));
    b = f32x4.add(b, v128.load(skip + skipStep));
    c = f32x4.add(c, v128.load(skip + 2 * skipStep));
    d = f32x4.add(d, v128.load(skip + 3 * skipStep));
  }
  const least = f32x4.splat(floor);
  v128.store(to, f32x4.pmax(a, least));
  v128.store(to + toStep, f32x4.pmax(b, least));
  v128.store(to + 2 * toStep, f32x4.pmax(c, least));
  v128.store(to + 3 * toStep, f32x4.pmax(d, least));
}

// Four pixels by eight channels at a time: eight products for six loads.
export function convolve(
  input: usize,
  pixelStep: usize,
  rows: usize,
  rowStep: usize,
  run: usize,
  weights: usize,
  output: usize,
  count: usize,
  channels: usize,
  skip: usize,
  skipChannels: usize,
  floor: f32,
): void {
  const step = pixelStep << 2;
  const toStep = channels << 2;
  const skipStep = skipChannels << 2;
  for (let pixel: usize = 0; pixel < count; pixel += 4) {
    let weight = weights << 2;
    const window = input + pixel * pixelStep;
    for (let channel: usize = 0; channel < channels; channel += 8) {
      const to = (output + pixel * channels + channel) << 2;
      const added = (skip + pixel * skipChannels + channel) << 2;
      let a = v128.load(weight),
        b = a,
        c = a,
        d = a;
      if (channel + 4 < channels) {
        let e = v128.load(weight, 16),
          f = e,
          g = e,
          h = e;
        weight += 32;
        for (let row: usize = 0; row < rows; row++) {
          let from = (window + row * rowStep) << 2;
          const end = from + (run << 2);
          do {
            const low = v128.load(weight);
            const high = v128.load(weight, 16);
            let value = v128.load32_splat(from);
            a = multiplyAdd(a, value, low);
            e = multiplyAdd(e, value, high);
            value = v128.load32_splat(from + step);
            b = multiplyAdd(b, value, low);
            f = multiplyAdd(f, value, high);
            value = v128.load32_splat(from + 2 * step);
            c = multiplyAdd(c, value, low);
            g = multiplyAdd(g, value, high);
            value = v128.load32_splat(from + 3 * step);
            d = multiplyAdd(d, value, low);
            h = multiplyAdd(h, value, high);
            weight += 32;
            from += 4;
          } while (from < end);
        }
        finish(
          e,
          f,
          g,
          h,
          to + 16,
          toStep,
          channel + 4 < skipChannels ? added + 16 : 0,
          skipStep,
          floor,
        );
      } else {
        weight += 16;
        for (let row: usize = 0; row < rows; row++) {
          let from = (window + row * rowStep) << 2;
          for (const end = from + (run << 2); from < end; from += 4, weight += 16) {
            const low = v128.load(weight);
            a = multiplyAdd(a, v128.load32_splat(from), low);
            b = multiplyAdd(b, v128.load32_splat(from + step), low);
            c = multiplyAdd(c, v128.load32_splat(from + 2 * step), low);
            d = multiplyAdd(d, v128.load32_splat(from + 3 * step), low);
          }
        }
      }
      finish(a, b, c, d, to, toStep, channel < skipChannels ? added : 0, skipStep, floor);
    }
  }
}

function addColumn(sum: v128, p: v128, q: v128, r: v128, u: v128, v: v128, w: v128): v128 {
  return f32x4.add(sum, multiplyAdd(multiplyAdd(f32x4.mul(p, u), q, v), r, w));
}

// Walks along a row with the nine weights in registers. A row beyond the edge gets zero weights.
export function depthwise(
  input: usize,
  side: usize,
  channels: usize,
  stride: usize,
  weights: usize,
  output: usize,
): void {
  const zero = f32x4.splat(0);
  const step = channels << 2;
  const line = side * step;
  for (let y = stride - 1; y < side; y += stride) {
    const up = y > 0 ? line : 0;
    const down = y + 1 < side ? line : 0;
    for (let channel: usize = 0; channel < channels; channel += 4) {
      const at = (weights + 10 * channel) << 2;
      const bias = v128.load(at);
      const w0 = up ? v128.load(at, 16) : zero;
      const w1 = up ? v128.load(at, 32) : zero;
      const w2 = up ? v128.load(at, 48) : zero;
      const w3 = v128.load(at, 64);
      const w4 = v128.load(at, 80);
      const w5 = v128.load(at, 96);
      const w6 = down ? v128.load(at, 112) : zero;
      const w7 = down ? v128.load(at, 128) : zero;
      const w8 = down ? v128.load(at, 144) : zero;
      let from = ((input + channel) << 2) + y * line;
      let to = ((output + channel) << 2) + (y / stride) * (line / stride);
      const end = from + line;
      let p = v128.load(from - up),
        q = v128.load(from),
        r = v128.load(from + down);
      // `open` lacks only its right column, and `next` has only its left one.
      let next = addColumn(bias, p, q, r, w0, w3, w6);
      let open = addColumn(bias, p, q, r, w1, w4, w7);
      if (stride == 1) {
        for (from += step; from < end; from += step, to += step) {
          p = v128.load(from - up);
          q = v128.load(from);
          r = v128.load(from + down);
          v128.store(to, addColumn(open, p, q, r, w2, w5, w8));
          open = addColumn(next, p, q, r, w1, w4, w7);
          next = addColumn(bias, p, q, r, w0, w3, w6);
        }
      } else {
        for (from += step; ; from += step, to += step) {
          open = addColumn(
            next,
            v128.load(from - up),
            v128.load(from),
            v128.load(from + down),
            w1,
            w4,
            w7,
          );
          from += step;
          if (from >= end) break;
          p = v128.load(from - up);
          q = v128.load(from);
          r = v128.load(from + down);
          v128.store(to, addColumn(open, p, q, r, w2, w5, w8));
          next = addColumn(bias, p, q, r, w0, w3, w6);
        }
      }
      v128.store(to, open);
    }
  }
}

export function pool(input: usize, side: usize, channels: usize, output: usize): void {
  const step = channels << 2;
  const line = side * step;
  let to = output << 2;
  for (let y: usize = 0; y < side; y += 2)
    for (let x: usize = 0; x < side; x += 2) {
      let from = (input << 2) + y * line + x * step;
      for (const end = from + step; from < end; from += 16, to += 16) {
        const upper = f32x4.pmax(v128.load(from), v128.load(from + step));
        const lower = f32x4.pmax(v128.load(from + line), v128.load(from + line + step));
        v128.store(to, f32x4.pmax(upper, lower));
      }
    }
}

function nextNearest(i: i32, side: i32): i32 {
  return max(0, min(side - 1, (i >> 1) + (i & 1 ? 1 : -1)));
}

function quarterWay(near: v128, far: v128): v128 {
  return multiplyAdd(near, f32x4.sub(far, near), f32x4.splat(0.25));
}

export function enlarge(input: i32, side: i32, channels: i32, skip: i32, output: i32): void {
  const step = channels << 2;
  let to = output << 2;
  let added = skip << 2;
  for (let y = 0; y < 2 * side; y++) {
    const down = (nextNearest(y, side) - (y >> 1)) * side * step;
    for (let x = 0; x < 2 * side; x++) {
      const across = (nextNearest(x, side) - (x >> 1)) * step;
      let from = (input << 2) + ((y >> 1) * side + (x >> 1)) * step;
      for (const end = from + step; from < end; from += 16, to += 16, added += 16) {
        const near = quarterWay(v128.load(from), v128.load(from + across));
        const far = quarterWay(v128.load(from + down), v128.load(from + down + across));
        v128.store(to, f32x4.add(v128.load(added), quarterWay(near, far)));
      }
    }
  }
}

const isDigit = (code: number): boolean => code >= 48 && code <= 57;

function digitsEnd(text: string, start: number): number {
  let end = start;
  while (isDigit(text.charCodeAt(end))) end++;
  return end;
}

/** By code point, with runs of digits compared as numbers. Only equal strings tie. */
export function comparePaths(a: string, b: string): number {
  let [i, j] = [0, 0];
  while (i < a.length && j < b.length) {
    const [left, right] = [a.codePointAt(i) ?? 0, b.codePointAt(j) ?? 0];
    if (isDigit(left) && isDigit(right)) {
      const [endA, endB] = [digitsEnd(a, i), digitsEnd(b, j)];
      const order = compareNumerals(a.slice(i, endA), b.slice(j, endB));
      if (order !== 0) return order;
      [i, j] = [endA, endB];
    } else if (left !== right) {
      return left - right;
    } else {
      i++;
      j++;
    }
  }
  // What still ties differs in leading zeros at most.
  return a.length - i - (b.length - j) || compareText(a, b);
}

/** As text, since a run of digits may be too long for a double. */
function compareNumerals(a: string, b: string): number {
  const width = Math.max(a.length, b.length);
  return compareText(a.padStart(width, '0'), b.padStart(width, '0'));
}

function compareText(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}

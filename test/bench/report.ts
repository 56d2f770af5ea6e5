import { median } from 'd3-array';

export const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 5);

export { median };

const digits = (value) => value.toLocaleString('en-US', { maximumSignificantDigits: 3 });

/** The median, and the least and the most. */
export function spread(values, unit = 'ms') {
  const ends =
    values.length > 1 ? ` (${digits(Math.min(...values))}–${digits(Math.max(...values))})` : '';
  return `${digits(median(values))} ${unit}${ends}`;
}

/** One line of a Markdown table. */
export function line(what, measured, comparison = '', met = null) {
  console.log(
    `| ${what} | ${measured} | ${comparison} | ${met === null ? '' : met ? 'met' : 'MISSED'} |`,
  );
}

export function ratioLine(what, ours, peer, theirs, most) {
  if (!theirs?.length) return line(what, spread(ours), `${peer} is absent`);
  const ratio = median(ours) / median(theirs);
  line(
    what,
    spread(ours),
    `${ratio.toFixed(2)}× ${peer}, ${spread(theirs)}${most ? `; goal ≤ ${most}×` : ''}`,
    most ? ratio <= most : null,
  );
}

export function boundLine(what, values, most, unit = 'ms', summarise = median) {
  line(what, spread(values, unit), `goal < ${most} ${unit}`, summarise(values) < most);
}

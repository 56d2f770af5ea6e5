import { group } from 'd3-array';
import type { ReactElement } from 'react';
import type { Skipped } from '../../dataset/dataset.ts';
import type { TableSet } from '../../dataset/table/interpret.ts';
import { count } from '../../ui/format.ts';

const MOST = { names: 8, reasons: 12 };

/** One line for each reason, with the names that it applies to. */
function linesOf(unused: readonly Skipped[]): { names: string; reason: string }[] {
  return Array.from(
    group(unused, ({ reason }) => reason),
    ([reason, entries]) => {
      const named = entries.slice(0, MOST.names).map(({ name }) => name);
      const more = entries.length - named.length;
      return { names: named.join(', ') + (more > 0 ? ` and ${count(more)} more` : ''), reason };
    },
  ).slice(0, MOST.reasons);
}

/** The columns and rows that take no part, each with its reason. */
export function UnusedList({ table }: { table: TableSet }): ReactElement | null {
  const columns = table.unusedColumns.map(({ name, reason }) => ({ name: `“${name}”`, reason }));
  const lines = [...linesOf(columns), ...linesOf(table.skipped)];
  if (lines.length === 0) return null;
  return (
    <section className="unused-list" aria-label="Left out">
      <b>Left out</b>
      <ul>
        {lines.map(({ names, reason }) => (
          <li key={names + reason}>
            {names}: <span className="note">{reason}</span>
          </li>
        ))}
      </ul>
    </section>
  );
}

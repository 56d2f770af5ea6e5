import { type ReactElement, useId, useMemo, useState } from 'react';
import { selectRow } from '../../state/focus.ts';
import { useAnalysis } from '../analysis-context.ts';

const SUGGESTIONS = 12;

/** Case, accents and underscores do not matter. */
function fold(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').replaceAll('_', ' ').toLowerCase();
}

/** Selects the best match as it is typed, and says which label it has, if the label matched. */
export function Search({ onFound }: { onFound: (label: string | null) => void }): ReactElement {
  const { labels, names } = useAnalysis().dataset;
  const list = useId();
  const [text, setText] = useState('');
  const people = useMemo(
    () => [...new Set(labels)].filter(Boolean).map((label) => ({ label, folded: fold(label) })),
    [labels],
  );

  function find(query: string): { matches: string[]; row: number } {
    const wanted = fold(query.trim());
    const found = people
      .filter(({ folded }) => folded.includes(wanted))
      .sort((a, b) => Number(b.folded === wanted) - Number(a.folded === wanted));
    const matches = found.slice(0, SUGGESTIONS).map(({ label }) => label);
    return {
      matches,
      row:
        matches.length > 0
          ? labels.indexOf(matches[0])
          : names.findIndex((name) => fold(name).includes(wanted)),
    };
  }

  const [found, setFound] = useState({ matches: [] as string[], row: 0 });
  function search(query: string): void {
    const result = query.trim() ? find(query) : null;
    setText(query);
    setFound(result ?? { matches: [], row: 0 });
    if (result && result.row >= 0) selectRow(result.row);
    onFound(result?.matches.at(0) ?? null);
  }

  return (
    <>
      <span className="note" role="status">
        {found.row < 0 && 'No match'}
      </span>
      <span className="field">
        <input
          type="search"
          aria-label="Search by name"
          placeholder="Search by name"
          size={16}
          list={list}
          value={text}
          aria-invalid={found.row < 0}
          onChange={(event) => search(event.target.value)}
        />
        <datalist id={list}>
          {found.matches.map((label) => (
            <option key={label} value={label} />
          ))}
        </datalist>
      </span>
    </>
  );
}

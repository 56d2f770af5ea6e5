import murmurhash from 'murmurhash';
import { overLimit } from '../../base/errors.ts';
import type { SparseMatrix } from '../../linalg/matrix.ts';
import { grouped, LIMITS } from '../../read/limits.ts';

/** Two or more letters or digits: scikit-learn's default. */
const WORD = /[\p{L}\p{N}_]{2,}/gu;

export function checkDocuments(count: number): void {
  if (count <= LIMITS.documents) return;
  throw overLimit(
    `There are ${grouped(count)} documents, and the limit is ${grouped(LIMITS.documents)}. Open a part of the file.`,
  );
}

/**
 * Word counts in `size` columns, as scikit-learn's `HashingVectorizer` makes them without
 * alternating signs. Each column is named for the commonest word that falls into it.
 */
export function hashWords(
  documents: readonly string[],
  size: number,
): { counts: SparseMatrix; words: string[] } {
  const vocabulary = new Map<string, { column: number; uses: number }>();
  const starts = new Uint32Array(documents.length + 1);
  const indices: number[] = [];
  const values: number[] = [];
  documents.forEach((document, row) => {
    const counts = new Map<number, number>();
    for (const word of document.toLowerCase().match(WORD) ?? []) {
      const entry = vocabulary.get(word) ?? {
        column: Math.abs(murmurhash.v3(word) | 0) % size,
        uses: 0,
      };
      if (entry.uses++ === 0) vocabulary.set(word, entry);
      counts.set(entry.column, (counts.get(entry.column) ?? 0) + 1);
    }
    for (const [column, count] of counts) {
      indices.push(column);
      values.push(count);
    }
    starts[row + 1] = indices.length;
  });
  const words = Array<string>(size).fill('');
  for (const [word, { column }] of [...vocabulary].sort((a, b) => b[1].uses - a[1].uses))
    words[column] ||= word;
  return {
    counts: {
      kind: 'sparse',
      rows: documents.length,
      columns: size,
      starts,
      indices: Uint32Array.from(indices),
      values: Float64Array.from(values),
    },
    words,
  };
}

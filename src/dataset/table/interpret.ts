import { badInput, codeOf, messageOf } from '../../base/errors.ts';
import type { Skipped } from '../dataset.ts';
import type { Question } from '../question.ts';
import { grouped } from '../../read/limits.ts';
import { checkDocuments, hashWords } from './hashing.ts';
import { readWords, type ParsedTable } from './columns.ts';
import { firstRows, type Grid, transpose } from '../../read/table/grid.ts';
import { findLayout } from './header.ts';
import { type DecimalMark, DecimalVote } from '../../read/table/numbers.ts';
import { type Built, numericDataset, windowColumns } from './numeric-dataset.ts';
import { MOST_LABELS, Profile } from './profile.ts';
import type { Role, TableRecipe } from './recipe.ts';
import { Records } from './records.ts';
import { assignRoles, type ColumnKind, kindOf } from './roles.ts';

/** What was understood, for the user to check. */
export interface TablePreview extends Omit<Grid, 'forEach'> {
  /** 0 for none. */
  readonly headerRow: number;
  readonly firstLine: number;
  readonly decimal: DecimalMark;
  readonly columns: { readonly name: string; readonly kind: ColumnKind; readonly role: Role }[];
  /** The columns that become features, in order. */
  readonly used: number[];
  readonly rows: { readonly line: number; readonly cells: string[] }[];
}

export interface TableSet {
  readonly kind: 'table';
  readonly preview: TablePreview;
  /** A table that cannot be used as understood still has its preview, where it can be put right. */
  readonly outcome: Omit<Built, 'warning'> | { readonly refusal: string };
  /** Where the result rests on a guess, or leaves something out. */
  readonly warnings: string[];
  readonly questions: Question[];
  readonly skipped: Skipped[];
}

const SAMPLE_ROWS = 120;
const PREVIEW = { rowsOfData: 6, cellLength: 80 };
/** Bounds the memory that counting distinct values takes in a wide table. */
const DISTINCT_BUDGET = 2_000_000;

export function interpret(given: Grid, recipe: TableRecipe): TableSet {
  const grid = recipe.transposed ? transpose(given) : given;
  const sample = firstRows(grid, Math.max(SAMPLE_ROWS, (recipe.headerRow ?? 0) + SAMPLE_ROWS));
  const layout = findLayout(sample, recipe.headerRow ?? (grid.namesColumns ? 1 : null));
  const records = new Records(grid, layout);

  const vote = new DecimalVote();
  let count = 0;
  records.forEach(({ cells }) => {
    count++;
    for (const cell of cells) vote.add(cell);
  });
  const { decimal, doubt } = recipe.decimal
    ? { decimal: recipe.decimal, doubt: null }
    : vote.result(grid.delimiter);
  const profiles = records.headings.map(
    () => new Profile(Math.max(100, Math.min(MOST_LABELS, DISTINCT_BUDGET / layout.width))),
  );
  records.forEach(({ cells }) =>
    cells.forEach((cell, column) => profiles[column].add(cell, decimal)),
  );
  const columns = records.headings.map((heading, i) => ({
    heading,
    profile: profiles[i],
    kind: kindOf(heading, profiles[i], layout.header !== null),
  }));
  const roles = assignRoles(columns, recipe.roles);
  const table: ParsedTable = {
    records,
    count,
    decimal,
    roles,
    names: records.headings.map((heading, i) => heading || `Column ${i + 1}`),
  };

  const built = build(table, recipe);
  const { skipped, overlong, shortLines } = records;
  const warnings = [
    'warning' in built && built.warning,
    'dataset' in built && lookalikeLabels(built.dataset.labels),
    doubt &&
      `“${doubt}” could be read in two ways. The ${decimal} was taken as the decimal mark; change that under Columns if it is wrong.`,
    overlong && `${overlong.name} is left out. ${overlong.reason}`,
    shortLines.length > 0 &&
      `Row ${shortLines[0]}${shortLines.length > 1 ? ` and ${grouped(shortLines.length - 1)} more end` : ' ends'} early. The cells that are lacking count as missing.`,
    grid.assumedEncoding &&
      !recipe.encoding &&
      `The file is not valid UTF-8, and was read as ${grid.assumedEncoding}. If names look wrong, choose its code page under Columns.`,
  ];
  const shown = sample.filter(
    ({ line }, i) =>
      line < layout.firstLine || (sample[i - PREVIEW.rowsOfData]?.line ?? 0) < layout.firstLine,
  );
  const { description, delimiter, assumedEncoding, sheets } = grid;
  return {
    kind: 'table',
    outcome: built,
    skipped,
    questions: [],
    warnings: warnings.filter((warning) => typeof warning === 'string'),
    preview: {
      description,
      delimiter,
      assumedEncoding,
      sheets,
      decimal,
      headerRow: layout.header?.line ?? 0,
      firstLine: layout.firstLine,
      columns: columns.map(({ kind }, i) => ({ name: table.names[i], kind, role: roles[i] })),
      used: windowColumns(table, recipe),
      rows: shown.map(({ line, cells }) => ({
        line,
        cells: cells.map((cell) => String(cell).slice(0, PREVIEW.cellLength)),
      })),
    },
  };
}

function build(table: ParsedTable, recipe: TableRecipe): Built | { refusal: string } {
  try {
    if (table.count < 2)
      throw badInput(
        `There ${table.count === 1 ? 'is only one row' : 'are no rows'} of data, and PCA needs two or more. Check the header row, or transpose the table.`,
      );
    return table.roles.includes('text')
      ? textDataset(table, recipe)
      : numericDataset(table, recipe);
  } catch (error) {
    if (codeOf(error) === 'bad-input') return { refusal: messageOf(error) };
    throw error;
  }
}

function textDataset(table: ParsedTable, { hashSize }: TableRecipe): Built {
  checkDocuments(table.count);
  const { names, labels, texts } = readWords(table);
  const { counts, words } = hashWords(texts, hashSize);
  return {
    dataset: {
      matrix: counts,
      raw: { matrix: counts, needs: 'tf-idf' },
      features: { kind: 'text', names: words, documents: texts },
      names,
      numbered: !table.roles.includes('name'),
      labels,
      factors: [],
    },
    missing: { cells: 0, droppedRows: 0 },
    warning: null,
  };
}

/** Labels that differ only in case or spacing may be meant to differ, so they are pointed out and not merged. */
function lookalikeLabels(labels: readonly string[]): string | null {
  const seen = new Map<string, string>();
  for (const label of new Set(labels)) {
    const plain = label
      .normalize('NFKC')
      .toLowerCase()
      .replace(/\s+|\.$/g, '');
    const twin = seen.get(plain);
    if (twin !== undefined)
      return `The labels “${twin}” and “${label}” count as two classes. If they are one, spell them alike.`;
    seen.set(plain, label);
  }
  return null;
}

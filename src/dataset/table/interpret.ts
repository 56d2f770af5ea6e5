import { badInput, codeOf, messageOf } from '../../base/errors.ts';
import { grouped } from '../../read/limits.ts';
import {
  type Declared,
  type Grid,
  type Row,
  sampleRows,
  skippedRow,
} from '../../read/table/grid.ts';
import type { DecimalMark } from '../../read/table/numbers.ts';
import type { Skipped } from '../dataset.ts';
import type { Question } from '../question.ts';
import { readCells, removeRows } from './cells.ts';
import type { ParsedTable } from './columns.ts';
import { checkDocuments, hashWords } from './hashing.ts';
import { findLayout, type Layout } from './header.ts';
import type { ColumnKind } from './kinds.ts';
import { type Built, numericDataset, windowColumns } from './numeric-dataset.ts';
import { profileOf } from './profile.ts';
import {
  askAboutDecimal,
  askAboutHeader,
  askAboutLimits,
  askAboutNaLabels,
  askAboutRoles,
  askAboutSummaries,
} from './questions.ts';
import type { Role, TableRecipe } from './recipe.ts';
import { Records } from './records.ts';
import { type Assigned, assignRoles } from './roles.ts';
import { findSummaryRows } from './summary-rows.ts';
import { transpose } from './transpose.ts';
import { judgeNaLabels, type NaLabels, readStrings, readWords } from './words.ts';

/** What was understood, for the user to check. */
export interface TablePreview extends Pick<
  Grid,
  'description' | 'delimiter' | 'assumedEncoding' | 'sheets'
> {
  /** 0 for none. */
  readonly headerRow: number;
  readonly firstLine: number;
  readonly decimal: DecimalMark;
  readonly columns: { readonly name: string; readonly kind: ColumnKind; readonly role: Role }[];
  /** The columns that become features, in order. */
  readonly used: number[];
  readonly rows: { readonly line: number; readonly cells: string[] }[];
  /** Whether the table has what the recipe's options of these names bear on. */
  readonly hasSummaryRows: boolean;
  readonly hasBelowLimit: boolean;
  readonly naLabels: NaLabels | null;
}

export interface TableSet {
  readonly kind: 'table';
  readonly preview: TablePreview;
  /** A table that cannot be used as understood still has its preview, where it can be put right. */
  readonly outcome: Pick<Built, 'dataset' | 'missing'> | { readonly refusal: string };
  /** Where the result leaves something out, or may be wrong with no one other reading to offer. */
  readonly warnings: string[];
  readonly questions: Question[];
  /** Every row that is not blank is the header, is analysed, or is listed here. */
  readonly skipped: Skipped[];
  /** Every column is analysed, is the label or the name, or is listed here. */
  readonly unusedColumns: Skipped[];
}

const SAMPLE_ROWS = 120;
const PREVIEW = { rowsAbove: 30, rowsOfData: 6, cellLength: 80 };

export function interpret(given: Grid, recipe: TableRecipe): TableSet {
  const grid = recipe.transposed ? transpose(given) : given;
  const sample = sampleRows(grid, (recipe.headerRow ?? 0) + SAMPLE_ROWS);
  const layout = findLayout(sample, recipe.headerRow, grid);
  const records = new Records(grid, layout);
  const cells = readCells(records, recipe.decimal);

  const found = findSummaryRows(cells).map((it) => ({ ...it, line: cells.lines[it.row] }));
  const summaries = recipe.summaryRows === 'drop' ? found : [];
  removeRows(
    cells,
    summaries.map(({ row }) => row),
  );

  const { headings } = records;
  const names = headings.map((heading, i) => heading || `Column ${i + 1}`);
  const profiles = cells.columns.map(profileOf);
  const declared = grid.declared ?? declaredByCounts(layout);
  const assigned = assignRoles(
    cells.columns.map(({ values }, i) => ({
      heading: headings[i],
      declared: declared[i],
      profile: profiles[i],
      values,
    })),
    { hasHeader: headings.some(Boolean), transposed: recipe.transposed },
    recipe.roles,
  );
  const [kinds, roles] = [assigned.map(({ kind }) => kind), assigned.map(({ role }) => role)];
  const table: ParsedTable = { records, cells, names, profiles, kinds, roles };

  const built = build(table, recipe);
  const made = 'dataset' in built ? built : null;
  const naLabels = judgeNaLabels(table, recipe);
  const used = windowColumns(table, recipe);
  const left = [...records.left, ...summaries, ...(made?.dropped ?? [])].sort(
    (a, b) => a.line - b.line,
  );
  const { description, delimiter, assumedEncoding, sheets, skipped = [] } = grid;
  return {
    kind: 'table',
    outcome: 'dataset' in built ? { dataset: built.dataset, missing: built.missing } : built,
    skipped: [...skipped, ...left.map(({ line, reason }) => skippedRow(line, reason))],
    unusedColumns: listUnused(assigned, names, used),
    questions: [
      ...askAboutHeader(layout),
      ...askAboutDecimal(cells),
      ...askAboutSummaries(
        summaries.some(({ certain }) => !certain) ? summaries.map(({ line }) => line) : [],
      ),
      ...askAboutRoles(assigned, names, recipe),
      ...askAboutLimits(recipe.belowLimit ? null : (made?.below ?? null), names),
      ...askAboutNaLabels(naLabels, names[roles.indexOf('label')]),
    ],
    warnings: listWarnings(records, made, recipe),
    preview: {
      description,
      delimiter,
      assumedEncoding,
      sheets,
      decimal: cells.decimal,
      headerRow: layout.header?.line ?? 0,
      firstLine: layout.firstLine,
      columns: assigned.map(({ kind, role }, i) => ({ name: names[i], kind, role })),
      used,
      rows: previewRows(sample, layout),
      hasSummaryRows: found.length > 0,
      hasBelowLimit: Boolean(made?.below),
      naLabels,
    },
  };
}

/** In scikit-learn's files the target follows the features. In word2vec's, a word comes before them. */
function declaredByCounts({ counts, width, numeric }: Layout): Declared[] {
  if (!counts || numeric[0] !== 0) return [];
  return [
    ...Array<Declared>(width - 1).fill('feature'),
    counts.classes.length > 0 ? 'label' : 'target',
  ];
}

function listUnused(
  columns: readonly Assigned[],
  names: readonly string[],
  used: readonly number[],
): Skipped[] {
  const hasText = columns.some(({ role }) => role === 'text');
  const analysed = new Set(hasText ? [] : used);
  const unused = hasText
    ? 'The text is analysed in its place.'
    : 'It is not in the sliding window.';
  return columns.flatMap(({ role, reason }, column) => {
    const isUsed =
      role === 'feature'
        ? analysed.has(column)
        : columns.findIndex((it) => it.role === role) === column;
    const why = reason ?? (role === 'feature' ? unused : `An earlier column is the ${role}.`);
    return isUsed && role !== 'ignored' ? [] : [{ name: names[column], reason: why }];
  });
}

function listWarnings(
  { grid, overlong, shortLines }: Records,
  built: Built | null,
  recipe: TableRecipe,
): string[] {
  return [
    built?.warning,
    built && lookalikeLabels(built.dataset.labels),
    overlong && `Row ${overlong.line} is left out. ${overlong.reason}`,
    shortLines.length > 0 &&
      `Row ${shortLines[0]}${shortLines.length > 1 ? ` and ${grouped(shortLines.length - 1)} more end` : ' ends'} early. The cells that are lacking count as missing.`,
    grid.assumedEncoding &&
      !recipe.encoding &&
      `The file is not valid UTF-8, and was read as ${grid.assumedEncoding}. If names look wrong, choose its code page under Columns.`,
  ].filter((warning) => typeof warning === 'string');
}

function previewRows(sample: readonly Row[], { header, firstLine }: Layout): TablePreview['rows'] {
  const above = sample.filter(({ line }) => line < firstLine).length;
  return sample
    .slice(Math.max(0, above - PREVIEW.rowsAbove), above + PREVIEW.rowsOfData)
    .map((row) => (row.line === header?.line ? header : row))
    .map(({ line, cells }) => ({
      line,
      cells: cells.map((cell) => String(cell).slice(0, PREVIEW.cellLength)),
    }));
}

function build(table: ParsedTable, recipe: TableRecipe): Built | { refusal: string } {
  const count = table.cells.lines.length;
  try {
    if (count < 2)
      throw badInput(
        `There ${count === 1 ? 'is only one row' : 'are no rows'} of data, and PCA needs two or more. Check the header row, or transpose the table.`,
      );
    return table.roles.includes('text')
      ? textDataset(table, recipe)
      : numericDataset(table, recipe);
  } catch (error) {
    if (codeOf(error) === 'bad-input') return { refusal: messageOf(error) };
    throw error;
  }
}

function textDataset(table: ParsedTable, recipe: TableRecipe): Built {
  checkDocuments(table.cells.lines.length);
  const { names, labels } = readWords(table, recipe);
  const texts = readStrings(table, table.roles.indexOf('text'));
  const { counts, words } = hashWords(texts, recipe.hashSize);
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
    below: null,
    dropped: [],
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

export const LABEL_RULES = ['folder', 'top-folder', 'name', 'none'] as const;
export type LabelRule = (typeof LABEL_RULES)[number];

export interface Labelings {
  readonly byRule: Record<LabelRule, string[]>;
  /** The rule that suits these paths. */
  readonly guess: LabelRule;
}

/** Folders that split a set, and so name nobody. */
const SPLIT_FOLDER = /^(train|test|val|valid|validation)(ing)?([ _-]?(set|data|images))?$/i;
const EXTENSION = /\.(jpe?g|jfif|png|gif|bmp|webp|avif|hei[cf]|tiff?|p[gpbn]m)(\.gz)?$/i;
/** `_0003`, `-7`, ` (2)` or `.12` at the end of a name. */
const NUMBERING = /([ _.-]+\d+|\s*\(\d+\))$/;

const distinct = (labels: readonly string[]): number => new Set(labels).size;

export function labelPaths(paths: readonly string[]): Labelings {
  const folders = paths.map((path) =>
    path
      .split('/')
      .slice(0, -1)
      .filter((folder) => !SPLIT_FOLDER.test(folder)),
  );
  const byRule = {
    folder: folders.map((chain) => chain.at(-1) ?? ''),
    'top-folder': firstFoldersThatDiffer(folders),
    name: fromNames(
      paths.map((path) => path.slice(path.lastIndexOf('/') + 1).replace(EXTENSION, '')),
    ),
    none: paths.map(() => ''),
  };
  const groups = (labels: string[]): boolean => distinct(labels) > 1;
  if (groups(byRule.folder.filter(Boolean))) return { byRule, guess: 'folder' };
  // Names that are bare numbers or dates name nobody.
  const named = groups(byRule.name) && !byRule.name.some((label) => /^[\d _.-]*$/.test(label));
  if (named) return { byRule, guess: 'name' };
  return { byRule, guess: byRule.folder.some(Boolean) ? 'folder' : 'none' };
}

function firstFoldersThatDiffer(folders: readonly string[][]): string[] {
  for (let level = 0; ; level++) {
    const labels = folders.map((chain) => chain.at(Math.min(level, chain.length - 1)) ?? '');
    if (distinct(labels) > 1 || folders.every((chain) => chain.length <= level + 1)) return labels;
  }
}

/** `Ada_Lovelace_0003` and `s3_07` lose their number, and `subject01.happy` its condition. */
function fromNames(stems: readonly string[]): string[] {
  const labels = stems.map((stem) =>
    NUMBERING.test(stem) ? stem.replace(NUMBERING, '') : stem.split('.')[0],
  );
  if (distinct(labels) < labels.length) return labels;
  // `ada1`, `ada2`: the digits number the pictures only if nothing else does.
  const bare = labels.map((label, i) => (label === stems[i] ? label.replace(/\d+$/, '') : label));
  return distinct(bare) < bare.length ? bare : labels;
}

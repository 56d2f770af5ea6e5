import { type Codec, flag, listOf, oneOf, position, roles, size, whole } from './codecs.ts';
import { DEFAULT_FOCUS, type Focus, LESSON_STEPS, PARTS, VIEWS } from './focus.ts';
import { BOUNDS, CODE_PAGES, DEFAULT_SETTINGS, type Settings } from './settings.ts';

/** All that a link carries. Documented in docs/public-surface.md: add freely, never change. */
export interface Address {
  readonly data: string | null;
  /** The name of the local file that the link was made with. */
  readonly file: string | null;
  readonly settings: Settings;
  readonly focus: Focus;
}

/** For each field that a link carries, its parameter's name and its codec. */
type Parameters<T> = {
  readonly [Field in keyof T]?: readonly [string, Codec<NonNullable<T[Field]>>];
};

const SETTINGS: Parameters<Settings> = {
  size: ['size', size],
  sampling: ['sampling', oneOf('area', 'nearest')],
  crop: ['crop', whole(BOUNDS.crop)],
  standardize: ['standardize', flag],
  components: ['components', whole(BOUNDS.components)],
  labelRule: ['labels', oneOf('folder', 'top-folder', 'name', 'none')],
  minPictures: ['min', whole(BOUNDS.minPictures)],
  encoding: ['encoding', oneOf<string>(...CODE_PAGES)],
  sheet: ['sheet', position],
  transposed: ['transpose', flag],
  headerRow: ['header', whole(BOUNDS.headerRow)],
  decimal: ['decimal', oneOf('point', 'comma')],
  roles: ['roles', roles],
  missing: ['missing', oneOf('mean', 'drop')],
  windowRows: ['window', whole(BOUNDS.windowRows)],
  windowOrder: ['order', position],
  windowColumns: ['over', listOf(position)],
  windowStatistics: ['take', listOf(oneOf('min', 'max', 'mean'))],
  pictureShape: ['picture', size],
  hashSize: ['hash', whole(BOUNDS.hashSize)],
};

const FOCUS: Parameters<Focus> = {
  k: ['k', whole(BOUNDS.components)],
  view: ['view', oneOf(...VIEWS)],
  part: ['part', oneOf(...PARTS)],
  lesson: ['lesson', whole({ min: 0, max: LESSON_STEPS })],
  row: ['row', position],
};

function eachField<T>(
  parameters: Parameters<T>,
  visit: (field: keyof T, name: string, codec: Codec<NonNullable<T[keyof T]>>) => void,
): void {
  for (const field of Object.keys(parameters) as (keyof T)[]) {
    const parameter = parameters[field];
    if (parameter) visit(field, parameter[0], parameter[1]);
  }
}

/** A bad value gets a notice and the default. */
export function parseAddress(search: string): Address & { notices: string[] } {
  const query = new URLSearchParams(search);
  const notices: string[] = [];
  function read<T>(parameters: Parameters<T>, defaults: T): T {
    const values = { ...defaults };
    eachField(parameters, (field, name, codec) => {
      const text = query.get(name);
      if (text === null) return;
      const value = codec.parse(text);
      if (value !== undefined) values[field] = value;
      else
        notices.push(
          `The address has ${name}=${text}, but ${name} must be ${codec.allowed}. The default is used.`,
        );
    });
    return values;
  }
  const [settings, focus] = [read(SETTINGS, DEFAULT_SETTINGS), read(FOCUS, DEFAULT_FOCUS)];
  return {
    data: query.get('data') || null,
    file: query.get('file') || null,
    settings,
    focus,
    notices,
  };
}

/** Defaults are left out. */
export function formatAddress({ data, file, settings, focus }: Address): string {
  const query = new URLSearchParams();
  if (data) query.set('data', data);
  else if (file) query.set('file', file);
  function write<T>(parameters: Parameters<T>, values: T, defaults: T): void {
    eachField(parameters, (field, name, codec) => {
      const value = values[field];
      if (value !== defaults[field] && value !== null && value !== undefined)
        query.set(name, codec.format(value));
    });
  }
  write(SETTINGS, settings, DEFAULT_SETTINGS);
  write(FOCUS, focus, DEFAULT_FOCUS);
  return query
    .toString()
    .replace(/%2C|%3A|%2F/g, decodeURIComponent)
    .replace(/^./, '?$&');
}

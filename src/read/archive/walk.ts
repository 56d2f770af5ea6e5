import {
  badInput,
  clauseOf,
  type CodedError,
  codeOf,
  isInputFault,
  messageOf,
  overLimit,
} from '../../base/errors.ts';
import type { Skipped, SourceFile } from '../files.ts';
import { grouped, LIMITS } from '../limits.ts';
import { type Format, HEAD_BYTES, sniff } from '../sniff.ts';
import {
  blobChunks,
  type Chunks,
  isWorthOneRead,
  type Member,
  peek,
  type Peeked,
  readAhead,
  toBlob,
  wholeBlob,
} from './chunks.ts';
import { gunzip } from './gzip.ts';

/** A file that is not an archive. Read `chunks` before asking for the next entry, or not at all. */
export interface Entry {
  readonly path: string;
  /** The archives around it. It orders entries whose paths are equal. */
  readonly origin: string;
  readonly format: Exclude<Format, 'tar' | 'zip'>;
  readonly chunks: Chunks;
}

interface Place {
  readonly path: string;
  readonly origin: string;
  readonly depth: number;
  /** True for the only thing dropped. Once files are added to it, a leading `./` says that it was. */
  readonly alone: boolean;
  /** Told of bytes read from the dropped files themselves. */
  readonly onRead?: (bytes: number) => void;
}

const CLUTTER = /(^|\/)(__MACOSX|\.git|\._[^/]*|\.DS_Store|Thumbs\.db|desktop\.ini)(\/|$)/i;
const PICTURE_NAME = /\.(jpe?g|png|gif|bmp|webp|avif|hei[cf]|tiff?|p[gpbn]m)$/i;
/** Every Office and OpenDocument file is a zip that holds one of these. */
const DOCUMENT_MARKS = ['[Content_Types].xml', 'META-INF/manifest.xml'];
/** PyTorch saves a zip, with the values of each tensor in a numbered file. */
const PYTORCH_MARK = /^[^/]+\/data\/0$/;

/** Walks dropped files and the archives among them. One bad file never stops the rest. */
export class Walk {
  /** Files that could not be opened. */
  readonly unreadable: Skipped[] = [];
  /** A sentence for each archive that could be read in part only. */
  readonly damage: string[] = [];
  private bytesRead = 0;
  private bytesUnpacked = 0;
  private readonly totalBytes: number;

  constructor(private readonly files: readonly SourceFile[]) {
    this.totalBytes = files.reduce((total, { blob }) => total + blob.size, 0);
  }

  /** Roughly how much of the input lies behind, from 0 to 1. */
  get fraction(): number {
    return Math.min(1, this.bytesRead / (this.totalBytes || 1));
  }

  async *entries(): AsyncGenerator<Entry, void> {
    const onRead = (bytes: number): void => void (this.bytesRead += bytes);
    const members = this.files.map(({ path, blob }): Member => ({
      path,
      size: blob.size,
      blob,
      open: () => blobChunks(blob),
    }));
    for (const member of readAhead(checkListing(members))) {
      const before = this.bytesRead;
      yield* this.visit(member, {
        path: cleanPath(member.path),
        origin: '',
        depth: 0,
        alone: members.length === 1 || member.path.startsWith('./'),
        onRead,
      });
      this.bytesRead = before + member.size;
    }
  }

  private async *visit(member: Member, place: Place): AsyncGenerator<Entry, void> {
    if (CLUTTER.test(place.path)) return;
    let content: Peeked | undefined;
    try {
      content = await peek(member.open(), HEAD_BYTES);
      let format = sniff(content.head);
      let { blob } = member;
      // Twice, for a .tgz that a server compressed once more on its way.
      for (let layer = 0; format === 'gzip' && layer < 2; layer++) {
        blob ??= await toBlob(content.chunks);
        content = await peek(this.metered(gunzip(blob, place.onRead)), HEAD_BYTES);
        format = sniff(content.head);
        blob = undefined;
      }
      if (format === 'tar') {
        const { tarMembers } = await import('./tar.ts');
        const chunks = blob ? blobChunks(blob, place.onRead) : content.chunks;
        yield* this.visitArchive(tarMembers(chunks), place);
      } else if (format === 'zip') {
        yield* this.visitZip(blob ?? (await toBlob(content.chunks)), place);
      } else {
        const chunks = blob && isWorthOneRead(blob) ? wholeBlob(blob) : content.chunks;
        yield { path: place.path, origin: place.origin, format, chunks };
      }
    } catch (error) {
      this.skip(place.path, error);
    } finally {
      await content?.close();
    }
  }

  /** Records why a file is left out. A limit, or a failed allocation, still ends the walk. */
  skip(name: string, error: unknown): void {
    if (codeOf(error) === 'over-limit' || codeOf(error) === 'out-of-memory') throw error;
    const reason = isInputFault(error)
      ? messageOf(error)
      : `It could not be read: ${clauseOf(error)}. Download or copy it again.`;
    this.unreadable.push({ name, reason });
  }

  private async *visitZip(blob: Blob, place: Place): AsyncGenerator<Entry, void> {
    const { zipMembers, salvageZip } = await import('./zip.ts');
    const members = await zipMembers(blob, place.onRead);
    if (members?.some(({ path }) => DOCUMENT_MARKS.includes(path))) {
      const format = members.some(({ path }) => path === 'xl/workbook.xml') ? 'xlsx' : 'document';
      yield { path: place.path, origin: place.origin, format, chunks: blobChunks(blob) };
    } else if (members?.some(({ path }) => PYTORCH_MARK.test(path))) {
      yield { path: place.path, origin: place.origin, format: 'PyTorch', chunks: blobChunks(blob) };
    } else {
      yield* this.visitArchive(
        members ? readAhead(checkListing(members)) : salvageZip(blob),
        place,
      );
    }
  }

  private async *visitArchive(
    members: AsyncIterable<Member> | Iterable<Member>,
    archive: Place,
  ): AsyncGenerator<Entry, void> {
    if (archive.depth >= LIMITS.archiveDepth) {
      throw badInput(
        `It is an archive nested ${archive.depth + 1} deep, and the limit is ${LIMITS.archiveDepth}. Unpack the outer archive first.`,
      );
    }
    const origin = `${archive.origin}/${archive.path}`;
    let unpacked = 0;
    try {
      for await (const member of members) {
        checkUnpacked((unpacked += member.size));
        const path = memberPath(archive, cleanPath(member.path));
        yield* this.visit(member, { path, origin, depth: archive.depth + 1, alone: false });
      }
    } catch (error) {
      if (isInputFault(error) || codeOf(error) === 'out-of-memory') throw error;
      this.damage.push(`${archive.path} is incomplete: ${clauseOf(error)}.`);
    }
  }

  private async *metered(chunks: Chunks): Chunks {
    for await (const chunk of chunks) {
      checkUnpacked((this.bytesUnpacked += chunk.length));
      yield chunk;
    }
  }
}

/** Slashes, no leading `./`, and accents composed, whichever system wrote the name. */
function cleanPath(path: string): string {
  return path
    .normalize('NFC')
    .replaceAll('\\', '/')
    .replace(/^(\.?\/)+/, '');
}

/** A member's path as if its archive were unpacked where it lies. Loose files get the archive's name as their folder, which then labels them. */
function memberPath(archive: Place, path: string): string {
  if (archive.alone) return path;
  if (path.includes('/')) return archive.path.slice(0, archive.path.lastIndexOf('/') + 1) + path;
  return `${archive.path.replace(/(\.tar)?\.[^./]+$/i, '')}/${path}`;
}

function checkUnpacked(bytes: number): void {
  if (bytes <= LIMITS.unpackedBytes) return;
  throw overLimit(
    `This unpacks to more than the limit of ${LIMITS.unpackedBytes / 2 ** 30} GB. Open a part of it, or smaller copies of the pictures.`,
  );
}

export function tooManyPictures(count: string): CodedError {
  return overLimit(
    `There are ${count} pictures, and the limit is ${grouped(LIMITS.pictures)}. Open a part of the set.`,
  );
}

/** A listing can be refused by its names and sizes, before anything in it is read. */
function checkListing(members: readonly Member[]): Member[] {
  const kept = members.filter(({ path }) => !CLUTTER.test(cleanPath(path)));
  checkUnpacked(kept.reduce((total, { size }) => total + size, 0));
  const pictures = kept.filter(({ path }) => PICTURE_NAME.test(path)).length;
  if (pictures > LIMITS.pictures) throw tooManyPictures(grouped(pictures));
  return kept;
}

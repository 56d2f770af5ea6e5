import { takeTurns } from '../../base/turns.ts';
import type { SourceFile } from '../../dataset/dataset.ts';
import { parseAddress } from '../address-format.ts';
import { currentLink } from '../address.ts';
import { useFocus } from '../focus.ts';
import { useSetReview } from '../review.ts';
import { isSavedOrigin } from '../saved-page.ts';
import { notify, type Origin, useSession } from '../session.ts';
import { editsToStore, keepEditsInTab, offerEarlierEdits } from './kept-edits.ts';
import { loadDatabase, openKept, refreshKept, storedIds, useKept } from './kept.ts';
import type { KeptSet } from './records.ts';
import { setToken, tokenBeforeReload } from './tab.ts';

/** Dragging k changes the view many times a second. */
const VIEW_DELAY_MS = 200;
/** A tab that is out of sight draws no frames. */
const LONGEST_WAIT_FOR_FRAME_MS = 500;

const currentSearch = (): string => new URL(currentLink()).search;

/** Resolves once the present state has been painted, and the page has no more to draw. */
function painted(): Promise<void> {
  return new Promise((resolve) => {
    // Safari has no idle callbacks.
    const whenIdle = (): unknown =>
      'requestIdleCallback' in window ? requestIdleCallback(() => resolve()) : resolve();
    requestAnimationFrame(() => requestAnimationFrame(whenIdle));
    setTimeout(resolve, LONGEST_WAIT_FOR_FRAME_MS);
  });
}

/** Null for data that comes back by itself: a sample, a download, or a saved page's own. */
function ownFiles(origin: Origin): readonly SourceFile[] | null {
  const { link, source } = origin;
  return link === null && 'files' in source && !isSavedOrigin(origin) ? source.files : null;
}

/** The part of a stored set that follows the work. */
function currentWork(): Omit<KeptSet, 'version' | 'id' | 'title' | 'bytes'> {
  const contents = useSession.getState().analysis?.contents;
  const pictures = contents?.kind === 'pictures' && {
    pictures: contents.searched.length || contents.cuts.length,
  };
  return { search: currentSearch(), usedAt: Date.now(), ...pictures, ...editsToStore() };
}

/** The stored sets that `origin` grew from. It holds all their pictures, and Forget must miss none. */
function forerunners({ grewFrom }: Origin): string[] {
  if (!grewFrom) return [];
  const id = storedIds.get(grewFrom);
  return id ? [id] : forerunners(grewFrom);
}

/** One at a time, so that a set knows the id of the one that it replaces. */
const inTurn = takeTurns();

async function storeFiles(
  origin: Origin,
  files: readonly SourceFile[],
  signal: AbortSignal,
): Promise<string | null> {
  const { title } = origin;
  const [writer] = await Promise.all([import('./store.ts').catch(() => null), painted()]);
  const outcome = writer
    ? await writer.store({ title, ...currentWork() }, files, forerunners(origin), signal)
    : { cause: 'A part of this page could not be fetched.' };
  if ('id' in outcome) storedIds.set(origin, outcome.id);
  if (signal.aborted) return null;
  if ('id' in outcome) {
    offerEarlierEdits(outcome.earlier);
    return outcome.id;
  }
  setToken({ title, id: null });
  notify(
    `${title} is not stored on this device. ${outcome.cause} You can work on, but after a reload you will need to open it again.`,
  );
  return null;
}

/** Makes `origin` what a reload of this tab brings back. `signal` aborts once other data is open. */
async function adopt(origin: Origin, signal: AbortSignal): Promise<void> {
  const files = ownFiles(origin);
  const knownId = storedIds.get(origin) ?? null;
  setToken(files && { title: origin.title, id: knownId });
  useKept.setState({ openId: null });
  if (!files) return;
  const openId = knownId ?? (await inTurn(() => storeFiles(origin, files, signal)));
  if (!signal.aborted) useKept.setState({ openId });
  await Promise.all([storeView(), refreshKept()]);
}

async function storeView(): Promise<void> {
  const { openId } = useKept.getState();
  if (!openId) return;
  const change = currentWork();
  await loadDatabase()
    .then(({ updateSet }) => updateSet(openId, change))
    // A reload takes its view from the address, so at worst Reopen shows an earlier one.
    .catch(() => undefined);
}

function resumeAfterReload(): void {
  const token = tokenBeforeReload();
  const { data, file } = parseAddress(location.search);
  // The address has no name in it where the page may not change it.
  if (token && !data && (file ?? token.title) === token.title) openKept(token, location.search);
  else setToken(null);
}

/** Brings back this tab's data after a reload, and from then on stores what the user opens. */
export function keepWork(): void {
  let adoption: AbortController | undefined;
  let timer = 0;
  const storeViewSoon = (): void => {
    clearTimeout(timer);
    timer = window.setTimeout(() => void storeView(), VIEW_DELAY_MS);
  };
  // Only a finished analysis counts, so a load that fails or is cancelled changes nothing here.
  useSession.subscribe(({ analysis }, before) => {
    if (!analysis || analysis === before.analysis) return;
    if (analysis.origin === before.analysis?.origin) return storeViewSoon();
    adoption?.abort();
    adoption = new AbortController();
    void adopt(analysis.origin, adoption.signal);
  });
  useFocus.subscribe(storeViewSoon);
  useSetReview.subscribe(storeViewSoon);
  keepEditsInTab();
  document.addEventListener('visibilitychange', () => void storeView());
  resumeAfterReload();
}

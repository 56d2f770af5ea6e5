import { hasEdits } from '../../dataset/pictures/edits.ts';
import { applyEdits } from '../pipeline.ts';
import { applyChange, pendingEdits, useSetReview } from '../review.ts';
import { type Origin, showConfirmation, useSession } from '../session.ts';
import type { KeptEdits } from './records.ts';
import { editsBeforeReload, setTabEdits } from './tab.ts';

const keyOf = ({ link, title }: Origin): string => link ?? title;
const broughtBack = new WeakMap<Origin, KeptEdits>();

/** The origin with its edits from before a reload, or failing those with `stored`. */
export function withEdits(origin: Origin, stored: KeptEdits): Origin {
  const isFirst = !useSession.getState().analysis;
  const kept = (isFirst ? editsBeforeReload(keyOf(origin)) : null) ?? stored;
  const edited = { ...origin, edits: kept.edits };
  broughtBack.set(edited, kept);
  return edited;
}

function currentEdits(): KeptEdits {
  return { edits: useSession.getState().analysis?.edits, draft: pendingEdits() ?? undefined };
}

/** Nothing until the user has made a change, so that files dropped again keep their stored edits. */
export function editsToStore(): KeptEdits {
  const kept = currentEdits();
  return useSetReview.getState().draft || hasEdits(kept.edits) ? kept : {};
}

/** Offers the edits that were stored with the same files before. */
export function offerEarlierEdits({ edits, draft }: KeptEdits): void {
  const earlier = draft ?? edits;
  if (!hasEdits(earlier) || editsToStore().edits) return;
  showConfirmation({
    message: 'These pictures were named or corrected on this device before.',
    action: { label: 'Bring back those changes', run: () => applyChange(() => earlier, '') },
  });
}

/** Keeps the edits of any open pictures in the tab, whether or not their files are stored. */
export function keepEditsInTab(): void {
  const write = (): void => {
    const { analysis } = useSession.getState();
    if (!analysis) return;
    const kept = currentEdits();
    const isEdited = [kept.edits, kept.draft].some(hasEdits);
    setTabEdits(isEdited ? { of: keyOf(analysis.origin), ...kept } : null);
  };
  useSetReview.subscribe(({ draft }, before) => draft !== before.draft && write());
  useSession.subscribe(({ analysis }, before) => {
    if (!analysis || analysis === before.analysis) return;
    const draft = broughtBack.get(analysis.origin)?.draft;
    broughtBack.delete(analysis.origin);
    if (draft) {
      // A draft may prove unusable, so it is applied only once the pictures are safely open.
      useSetReview.setState({ draft });
      queueMicrotask(() => void applyEdits(draft));
    }
    write();
  });
}

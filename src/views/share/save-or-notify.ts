import { notify } from '../../state/session.ts';
import { type Download, save } from '../../ui/downloads.ts';

export async function saveOrNotify(download: Omit<Download, 'description'>): Promise<void> {
  const failure = await save(download);
  if (failure) notify(failure);
}

import { type ReactElement, useEffect } from 'react';
import { showConfirmation } from '../../state/session.ts';
import { forget, refreshKept, useKept } from '../../state/storage/kept.ts';
import type { KeptSet } from '../../state/storage/records.ts';
import { counted } from '../../ui/format.ts';
import { MenuItem, MenuRule } from '../../ui/Menu.tsx';

async function forgetAndSay(which: KeptSet | 'all'): Promise<void> {
  if (!(await forget(which))) return;
  const gone = which === 'all' ? 'No data is stored' : `${which.title} is no longer stored`;
  showConfirmation({
    message: `${gone} on this device. What is on screen stays until you close or reload this tab.`,
  });
}

export function ForgetItems(): ReactElement | null {
  const { sets, openId } = useKept();
  useEffect(() => void refreshKept(), []);
  if (sets.length === 0) return null;
  const open = sets.find(({ id }) => id === openId);
  return (
    <>
      <MenuRule />
      {open && (
        <MenuItem hint="Deletes the browser’s copy" onSelect={() => void forgetAndSay(open)}>
          Forget this data
        </MenuItem>
      )}
      {sets.some((set) => set !== open) && (
        <MenuItem
          hint={`${counted(sets.length, 'data set')} on this device`}
          onSelect={() => void forgetAndSay('all')}
        >
          Forget all stored data
        </MenuItem>
      )}
    </>
  );
}

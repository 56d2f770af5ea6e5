import type { ChangeEvent, ReactElement } from 'react';
import { openPicked } from '../../state/sources.ts';
import { expectData } from './intent.ts';

export function pick(what: 'files' | 'folder'): void {
  document.getElementById(`open-${what}`)?.click();
  expectData();
}

function onChange({ target }: ChangeEvent<HTMLInputElement>): void {
  openPicked([...(target.files ?? [])]);
  // Otherwise picking the same file again would be no change.
  target.value = '';
}

/** Always in the document, for scripts. People reach them through the buttons that call `pick`. */
export function FileInputs(): ReactElement {
  return (
    <div hidden>
      <input id="open-files" type="file" aria-label="Open files" multiple onChange={onChange} />
      <input
        id="open-folder"
        type="file"
        aria-label="Open folder"
        {...{ webkitdirectory: '' }}
        onChange={onChange}
      />
    </div>
  );
}

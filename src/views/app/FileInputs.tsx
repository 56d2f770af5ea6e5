import type { ChangeEvent, ReactElement } from 'react';
import { openPicked } from '../../state/sources.ts';
import { expectData } from './intent.ts';

export function pick(what: 'files' | 'folder'): void {
  document.getElementById(`open-${what}`)?.click();
  expectData();
}

function onChange({ target }: ChangeEvent<HTMLInputElement>): void {
  openPicked([...(target.files ?? [])]);
  // Clearing the input makes it fire again if the same file is picked twice.
  target.value = '';
}

/** The two file inputs. They stay in the document for scripts; buttons open them through `pick`. */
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

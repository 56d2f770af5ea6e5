/** Safari loses the change event if the input is garbage-collected. */
const held: { input?: HTMLInputElement } = {};

/** Asks for files. The input is never attached, since scripts expect exactly two in the document. */
export function chooseFiles(onPick: (files: File[]) => void, multiple: boolean): void {
  const input = (held.input = Object.assign(document.createElement('input'), {
    type: 'file',
    multiple,
  }));
  input.onchange = () => input.files?.length && onPick([...input.files]);
  input.click();
}

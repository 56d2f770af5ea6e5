import { isAssembled } from '../../base/assembled.ts';

/** What to ask of somebody whose link was made with the local data called `title`. */
export function awaitedWords(title: string): { heading: string; note: string } {
  if (isAssembled(title))
    return {
      heading: 'This link needs its pictures',
      note: `It was made with “${title}”, a set that was put together in this page. Reopen that set if it is stored on this device, or drop the faces.zip that was exported from it.`,
    };
  const [files, them] = / and \d+ more$/.test(title)
    ? ['those local files', 'them']
    : ['that local file', 'it'];
  return {
    heading: `Drop ${title} here`,
    note: `This link was made with ${files}. Open ${them} to get the same view.`,
  };
}

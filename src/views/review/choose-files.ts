import { addFiles } from '../../state/add-pictures.ts';
import { notify, useSession } from '../../state/session.ts';
import { chooseFiles } from '../../ui/choose-files.ts';

export function chooseFilesToAdd(): void {
  const { analysis } = useSession.getState();
  if (analysis && 'sample' in analysis.origin.source)
    return notify(
      'The sample is drawn by this page, so it has no files to add to. Export it as faces.zip, open that, and add yours to it.',
    );
  chooseFiles(addFiles, true);
}

import type { ReactElement } from 'react';
import { setFocus, useOptions } from '../../state/focus.ts';
import { leaveLesson, startLesson, useBookmark, useInLesson } from '../../state/lesson.ts';
import { openLink } from '../../state/sources.ts';
import { Button } from '../../ui/controls.tsx';
import { Menu, MenuItem, MenuRule, MenuToggle } from '../../ui/Menu.tsx';
import { useAnalysis } from '../analysis-context.ts';
import { pick } from '../app/FileInputs.tsx';
import { useHostedSets } from '../app/HostedSets.tsx';
import { aloneOf, isInColour } from '../words.ts';
import { showCapture, showRecipe, usePanels } from '../app/panels.ts';
import { chooseFilesToAdd } from '../review/choose-files.ts';
import { ExportItems } from './ExportItems.tsx';
import { ForgetItems } from './ForgetItems.tsx';

export function Actions(): ReactElement {
  const analysis = useAnalysis();
  const { contents, dataset } = analysis;
  const inColour = isInColour(dataset);
  const hosted = useHostedSets();
  const inLesson = useInLesson();
  const bookmarked = useBookmark(({ step }) => step !== null) && !inLesson;
  const { showsRecipe } = usePanels();
  const { diverging, crisp, presenting } = useOptions('diverging', 'crisp', 'presenting');
  return (
    <div className="actions">
      {!aloneOf(analysis) && (
        <Button aria-pressed={inLesson} onClick={() => (inLesson ? leaveLesson() : startLesson())}>
          {bookmarked ? 'Back to the lesson' : 'Lesson'}
        </Button>
      )}
      <Menu name="Open">
        <MenuItem hint="Or drop them anywhere" onSelect={() => pick('files')}>
          Files…
        </MenuItem>
        <MenuItem onSelect={() => pick('folder')}>Folder…</MenuItem>
        {contents.kind === 'pictures' && (
          <MenuItem hint="To the pictures that are open" onSelect={chooseFilesToAdd}>
            Add files…
          </MenuItem>
        )}
        <MenuItem hint="With the camera" onSelect={() => showCapture(true)}>
          Take pictures…
        </MenuItem>
        <MenuRule />
        <MenuItem hint="400 synthetic faces" onSelect={() => openLink('sample')}>
          Sample portraits
        </MenuItem>
        <MenuItem hint="A table of 150 flowers" onSelect={() => openLink('iris')}>
          Iris
        </MenuItem>
        {hosted.map(({ file, title }) => (
          <MenuItem key={file} hint="On this site" onSelect={() => openLink(file, title)}>
            {title}
          </MenuItem>
        ))}
        <ForgetItems />
      </Menu>
      <Button aria-expanded={showsRecipe} onClick={() => showRecipe(!showsRecipe)}>
        Recipe
      </Button>
      <Menu name="Display">
        <MenuToggle value={presenting} onChange={(value) => setFocus({ presenting: value })}>
          Presenter mode
        </MenuToggle>
        <MenuToggle value={diverging} onChange={(value) => setFocus({ diverging: value })}>
          {`Blue and red for − and +${inColour ? ' (RGB mean)' : ''}`}
        </MenuToggle>
        <MenuToggle value={crisp} onChange={(value) => setFocus({ crisp: value })}>
          Square pixels
        </MenuToggle>
      </Menu>
      <Menu name="Export" primary>
        <ExportItems />
      </Menu>
    </div>
  );
}

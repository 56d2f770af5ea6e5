import type { ReactElement } from 'react';
import { openLink } from '../../state/sources.ts';
import { Button } from '../../ui/controls.tsx';
import { useDisplay } from '../../ui/display.ts';
import { Menu, MenuItem, MenuRule, MenuToggle } from '../../ui/Menu.tsx';
import { pick } from '../app/FileInputs.tsx';
import { showRecipe, usePanels } from '../app/panels.ts';
import { ExportItems } from './ExportItems.tsx';

export function Actions(): ReactElement {
  const { recipe } = usePanels();
  const { diverging, crisp } = useDisplay();
  return (
    <div className="actions">
      <Menu name="Open">
        <MenuItem hint="Or drop them anywhere" onSelect={() => pick('files')}>
          Files…
        </MenuItem>
        <MenuItem onSelect={() => pick('folder')}>Folder…</MenuItem>
        <MenuRule />
        <MenuItem hint="400 synthetic faces" onSelect={() => openLink('sample')}>
          Sample portraits
        </MenuItem>
        <MenuItem hint="A table of 150 flowers" onSelect={() => openLink('iris')}>
          Iris
        </MenuItem>
      </Menu>
      <Button aria-expanded={recipe} onClick={() => showRecipe(!recipe)}>
        Recipe
      </Button>
      <Menu name="Display">
        <MenuToggle
          value={diverging}
          onChange={(value) => useDisplay.setState({ diverging: value })}
        >
          Blue and red for − and +
        </MenuToggle>
        <MenuToggle value={crisp} onChange={(value) => useDisplay.setState({ crisp: value })}>
          Square pixels
        </MenuToggle>
      </Menu>
      <Menu name="Export" primary>
        <ExportItems />
      </Menu>
    </div>
  );
}

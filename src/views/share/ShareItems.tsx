import type { ReactElement } from 'react';
import { currentLink } from '../../state/address.ts';
import { type Analysis, notify, showConfirmation } from '../../state/session.ts';
import { MenuItem } from '../../ui/Menu.tsx';
import { useAnalysis } from '../analysis-context.ts';
import type { Handout } from './HandoutDialog.tsx';
import { copyText, limitsOf, pageName, saveAsPage } from './sharing.ts';

async function copyLink(analysis: Analysis): Promise<void> {
  const link = currentLink();
  const limits = limitsOf(analysis);
  if (await copyText(link))
    showConfirmation({
      message: ['The link is copied.', ...limits].join(' '),
      stays: limits.length > 0,
    });
  else
    notify(
      [...limits, `The browser would not copy the link, so copy it from here: ${link}`].join(' '),
    );
}

export function ShareItems({ onShow }: { onShow: (handout: Handout) => void }): ReactElement {
  const analysis = useAnalysis();
  const data = analysis.contents.kind === 'pictures' ? 'pictures' : 'whole table';
  return (
    <>
      <MenuItem hint="Opens this view with your settings" onSelect={() => void copyLink(analysis)}>
        Copy link
      </MenuItem>
      <MenuItem hint="The same link, for a room to scan" onSelect={() => onShow('qr')}>
        Show QR code
      </MenuItem>
      <MenuItem hint="This view alone, inside a web page" onSelect={() => onShow('embed')}>
        Embed in your notes
      </MenuItem>
      <MenuItem
        hint={`${pageName(analysis)}, which contains the ${data}`}
        onSelect={() => void saveAsPage(analysis)}
      >
        Save as a page
      </MenuItem>
    </>
  );
}

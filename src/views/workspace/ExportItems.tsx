import type { ReactElement } from 'react';
import { varianceRatios } from '../../analysis/variance.ts';
import { componentsCsv, rowValuesCsv, singularValuesCsv } from '../../export/results.ts';
import { summaryJson } from '../../export/summary.ts';
import { currentLink } from '../../state/address.ts';
import { useFocus } from '../../state/focus.ts';
import { pageTemplate, savedSearch } from '../../state/saved-page.ts';
import { countLabels } from '../../base/tally.ts';
import { notify, type Analysis } from '../../state/session.ts';
import { type Download, save, useDownloads } from '../../ui/downloads.ts';
import { counted } from '../../ui/format.ts';
import { MenuItem, MenuRule } from '../../ui/Menu.tsx';
import { useAnalysis } from '../analysis-context.ts';

function numbers(analysis: Analysis, k: number): Download[] {
  const { dataset, model } = analysis;
  return [
    {
      fileName: 's.csv',
      description: counted(model.singularValues.length, 'singular value'),
      make: () => singularValuesCsv(model),
    },
    {
      fileName: 'pc.csv',
      description: counted(k, 'component'),
      make: () => componentsCsv(model, k),
    },
    {
      fileName: 'projected.csv',
      description: `${counted(k, 'score')} a row`,
      make: () => rowValuesCsv(dataset, model.scores, 'PC', k),
    },
    {
      fileName: 'summary.json',
      description: 'Recipe, counts and timings',
      make: () => summaryJson(analysis, k, varianceRatios(model), countLabels(dataset.labels)),
    },
  ];
}

function pictureFiles({ contents, dataset }: Analysis): Download[] {
  if (contents.kind !== 'pictures' || contents.alone) return [];
  const { shape } = contents;
  return [
    {
      fileName: 'faces.zip',
      description: `As analysed, at ${shape.width} × ${shape.height}, a folder a person`,
      make: async () => (await import('../../export/faces-zip.ts')).facesZip(dataset, shape),
    },
  ];
}

function Sharing({ analysis }: { analysis: Analysis }): ReactElement {
  const page = async (): Promise<Blob> =>
    (await import('../../export/page.ts')).savedPage(
      await pageTemplate(),
      analysis,
      savedSearch(analysis),
    );
  const script = async (): Promise<Blob> =>
    (await import('../../export/python.ts')).pythonScript(analysis);
  const pageName = `${analysis.origin.title.replace(/[^\p{L}\p{N}]+/gu, '-').replace(/^-|-$/g, '') || 'eigenfaces'}.html`;
  return (
    <>
      <MenuItem
        hint="The recipe and every choice on screen"
        onSelect={() => void copyLink(analysis)}
      >
        Copy link
      </MenuItem>
      <MenuItem
        hint={`${pageName}, which contains the ${analysis.contents.kind === 'pictures' ? 'pictures' : 'whole table'}`}
        onSelect={() => void saveOrNotify({ fileName: pageName, make: page })}
      >
        Save as a page
      </MenuItem>
      <MenuItem
        hint="reproduce.py"
        onSelect={() => void saveOrNotify({ fileName: 'reproduce.py', make: script })}
      >
        Reproduce in Python
      </MenuItem>
    </>
  );
}

async function copyLink({ origin }: Analysis): Promise<void> {
  const needs = origin.link === null ? ` It holds no data, and will ask for ${origin.title}.` : '';
  try {
    await navigator.clipboard.writeText(currentLink());
    notify(`The link is copied.${needs}`);
  } catch {
    notify(`The browser would not copy, so here is the link: ${currentLink()}${needs}`);
  }
}

async function saveOrNotify(download: Omit<Download, 'description'>): Promise<void> {
  const failure = await save(download);
  if (failure) notify(failure);
}

function Items({ downloads }: { downloads: readonly Download[] }): ReactElement[] {
  return downloads.map((download) => (
    <MenuItem
      key={download.fileName}
      hint={download.description}
      onSelect={() => void saveOrNotify(download)}
    >
      {download.fileName}
    </MenuItem>
  ));
}

export function ExportItems(): ReactElement {
  const analysis = useAnalysis();
  const k = useFocus((focus) => focus.k);
  const onScreen = useDownloads(({ offers }) => offers).flatMap((offer) => offer());
  return (
    <>
      <Items downloads={[...numbers(analysis, k), ...pictureFiles(analysis)]} />
      <MenuRule />
      <Sharing analysis={analysis} />
      {onScreen.length > 0 && <MenuRule />}
      <Items downloads={onScreen} />
    </>
  );
}

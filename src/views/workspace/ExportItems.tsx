import type { ReactElement } from 'react';
import { varianceRatios } from '../../analysis/variance.ts';
import { componentsCsv, rowValuesCsv, singularValuesCsv } from '../../export/results.ts';
import { saveFile } from '../../export/save.ts';
import { summaryJson } from '../../export/summary.ts';
import { useFocus } from '../../state/focus.ts';
import { countLabels } from '../../state/select-rows.ts';
import { notify, type Work } from '../../state/session.ts';
import { type Download, useDownloads } from '../../ui/downloads.ts';
import { counted } from '../../ui/format.ts';
import { MenuItem, MenuRule } from '../../ui/Menu.tsx';
import { useWork } from '../shared/work-context.ts';

function numbers(work: Work, k: number): Download[] {
  const { dataset, model } = work;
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
      make: () => summaryJson(work, k, varianceRatios(model), countLabels(dataset.labels)),
    },
  ];
}

async function save(download: Download): Promise<void> {
  try {
    saveFile(download.fileName, await download.make());
  } catch (error) {
    notify(
      `${download.fileName} could not be made. ${error instanceof Error ? error.message : String(error)}`,
    );
  }
}

function Items({ downloads }: { downloads: readonly Download[] }): ReactElement[] {
  return downloads.map((download) => (
    <MenuItem
      key={download.fileName}
      hint={download.description}
      onSelect={() => void save(download)}
    >
      {download.fileName}
    </MenuItem>
  ));
}

export function ExportItems(): ReactElement {
  const work = useWork();
  const k = useFocus((focus) => focus.k);
  const onScreen = useDownloads(({ offers }) => offers).flatMap((offer) => offer());
  return (
    <>
      <Items downloads={numbers(work, k)} />
      {onScreen.length > 0 && <MenuRule />}
      <Items downloads={onScreen} />
    </>
  );
}

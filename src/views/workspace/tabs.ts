import type { ComponentType } from 'react';
import type { Dataset } from '../../dataset/dataset.ts';
import type { View } from '../../state/focus.ts';
import { Cluster } from '../cluster/Cluster.tsx';
import { Maths } from '../maths/Maths.tsx';
import { Overview } from '../overview/Overview.tsx';
import { Rebuild } from '../rebuild/Rebuild.tsx';
import { Recognise } from '../recognise/Recognise.tsx';
import { wordsFor } from '../words.ts';
import { Space } from '../space/Space.tsx';

export interface Tab {
  readonly view: View;
  readonly name: (dataset: Dataset) => string;
  readonly Content: ComponentType;
}

export const TABS: readonly Tab[] = [
  { view: 'overview', name: () => 'Overview', Content: Overview },
  { view: 'rebuild', name: () => 'Rebuild', Content: Rebuild },
  { view: 'space', name: (dataset) => wordsFor(dataset).space, Content: Space },
  { view: 'recognise', name: (dataset) => wordsFor(dataset).recognise, Content: Recognise },
  { view: 'cluster', name: () => 'Cluster', Content: Cluster },
  { view: 'maths', name: () => 'Maths', Content: Maths },
];

import type { ComponentType } from 'react';
import type { Dataset } from '../../dataset/dataset.ts';
import type { View } from '../../state/focus.ts';
import { Overview } from '../overview/Overview.tsx';

export interface Tab {
  readonly view: View;
  readonly name: (dataset: Dataset) => string;
  readonly Content: ComponentType;
}

export const TABS: readonly Tab[] = [
  { view: 'overview', name: () => 'Overview', Content: Overview },
];

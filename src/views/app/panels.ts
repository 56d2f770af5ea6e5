import { create } from 'zustand';

/** The panels that can be open over any view. */
export const usePanels = create(() => ({ showsRecipe: false }));

export function showRecipe(showsRecipe: boolean): void {
  usePanels.setState({ showsRecipe });
}

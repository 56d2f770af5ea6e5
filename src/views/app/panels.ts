import { create } from 'zustand';

/** The panels that can be open over any view. */
export const usePanels = create(() => ({ recipe: false }));

export function showRecipe(recipe: boolean): void {
  usePanels.setState({ recipe });
}

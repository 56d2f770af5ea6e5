import { create } from 'zustand';

/** The contact sheet of the open pictures. A table is reviewed in table-review.ts. */
export const useSetReview = create(() => ({ isOpen: false }));

export function openReview(): void {
  useSetReview.setState({ isOpen: true });
}

import { createContext } from 'react';

/** The name of the plot whose table is open, and the way to change it. The app keeps it in the address. */
export const OpenedTable = createContext<readonly [string | null, (name: string | null) => void]>([
  null,
  () => undefined,
]);

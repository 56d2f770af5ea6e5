export interface Progress {
  readonly stage: string;
  readonly done: number;
  readonly total: number;
}

export type Report = (progress: Progress) => void;

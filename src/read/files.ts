/** A file as the user gave it. `path` starts at the dropped item. */
export interface SourceFile {
  readonly path: string;
  readonly blob: Blob;
}

/** A file or a row that takes no part in the analysis. */
export interface Skipped {
  readonly name: string;
  readonly reason: string;
}

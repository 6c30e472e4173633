const MiB = 1024 * 1024;

/** What one run of an example may use. */
export interface Limits {
  seconds: number;
  outputBytes: number;
  heapMiB: number;
}

export const DEFAULT_LIMITS: Limits = {
  seconds: 10,
  outputBytes: MiB,
  heapMiB: 512,
};

/** Each page lists every chapter, so a site grows with the square of their number. */
export const MAX_CHAPTERS = 1000;

export const MAX_CHAPTER_BYTES = MiB;

/** Applies to each embedded or imported file. */
export const MAX_EXAMPLE_BYTES = MiB / 4;

/**
 * Replaces `MAX_EXAMPLE_BYTES` for the files of a library that an example
 * imports.
 */
export const MAX_LIBRARY_BYTES = 16 * MiB;

export function formatBytes(bytes: number): string {
  return bytes >= MiB
    ? `${Number((bytes / MiB).toFixed(1))} MiB`
    : `${Math.ceil(bytes / 1024)} KiB`;
}

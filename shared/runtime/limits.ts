/** What one run may use. The server reads each from a setting. */
export interface Limits {
  /** A request or reply body, after decompression. */
  readonly bodyBytes: number;
  /** Levels of data, or of a script's source. */
  readonly nesting: number;
  readonly cards: number;
  readonly childFlowDepth: number;
  readonly scriptCallDepth: number;
  readonly listItems: number;
  /** The process that holds a run. */
  readonly memoryBytes: number;
}

export const MEGABYTE = 1024 * 1024;

export const DEFAULT_LIMITS: Limits = {
  bodyBytes: 100 * MEGABYTE,
  nesting: 200,
  cards: 5_000,
  childFlowDepth: 250,
  scriptCallDepth: 1_000,
  listItems: 10_000_000,
  memoryBytes: 1024 * MEGABYTE,
};

export const DEFAULT_TIMEOUT_SECONDS = 300;

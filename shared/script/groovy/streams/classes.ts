/** By name: the package, then the classes that it extends. */
export const STREAM_CLASSES = {} as const;

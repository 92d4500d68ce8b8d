/** By name: the package, then the classes that it extends. */
export const TIME_CLASSES = {} as const;

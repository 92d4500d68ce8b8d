// Values of these classes, with which library.test.ts calls every row.
export const UTILITY_SAMPLES = { receivers: {}, arguments: {} };

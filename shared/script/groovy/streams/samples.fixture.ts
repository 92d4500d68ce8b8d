// Values of these classes, with which library.test.ts calls every row.
export const STREAM_SAMPLES = { receivers: {}, arguments: {} };

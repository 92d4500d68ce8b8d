// Values of these classes, with which library.test.ts calls every row.
export const TIME_SAMPLES = { receivers: {}, arguments: {} };

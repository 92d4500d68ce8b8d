// The job of flights.flow.json, in plain JavaScript. As a program, it takes the file of flights as its argument.
import { readFileSync } from 'node:fs';

/**
 * @param {string} json
 * @returns {Record<string, { count: number, delay: number }>}
 */
export function delaysByDistance(json) {
  /** @type {{ delay: number, distance: number }[]} */
  const flights = JSON.parse(json);
  /** @type {Record<string, { count: number, delay: number }>} */
  const bands = {};
  for (const { delay, distance } of flights) {
    if (delay <= 0) continue;
    const band = Math.floor(distance / 500) * 500;
    bands[band] ??= { count: 0, delay: 0 };
    bands[band].count++;
    bands[band].delay += delay;
  }
  return bands;
}

const [, program = '', file = ''] = process.argv;
if (program.endsWith('flights-by-hand.mjs')) console.log(JSON.stringify(delaysByDistance(readFileSync(file, 'utf8'))));

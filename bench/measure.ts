// Times ways of doing one job side by side. Only ratios within one run mean anything.
import { deepStrictEqual } from 'node:assert';

export interface Contender {
  readonly work: () => unknown;
  /** What `work` must give, every time. */
  readonly expected: unknown;
}

export interface Comparison {
  readonly what: string;
  readonly figure: number;
  readonly against: string;
  readonly base: number;
  /** Milliseconds, if left out. */
  readonly unit?: 'MB' | '/s';
  /** The highest or the lowest ratio that meets the target, where there is one. */
  readonly most?: number;
  readonly least?: number;
}

/** Of gzipped script. */
export interface Weight {
  readonly what: string;
  readonly kB: number;
  readonly most?: number;
}

/**
 * Ten times the work takes 10 times as long if the code is linear, and 100 times if it is quadratic. Linear code comes
 * out above 10, since small data is garbage before the collector has to move it, and large data is not.
 */
export const LINEAR = 20;

const WARM_UPS = 2;
const ROUNDS = 15;

/** The median milliseconds of each. They take turns, so that a busy moment of the machine falls on all alike. */
export async function race<Name extends string>(
  contenders: Record<Name, Contender>,
  rounds = ROUNDS,
): Promise<(name: Name) => number> {
  const times = new Map<string, number[]>();
  for (let round = -WARM_UPS; round < rounds; round++) {
    for (const [name, contender] of Object.entries<Contender>(contenders)) {
      const ms = await time(name, contender);
      if (round >= 0) times.set(name, [...(times.get(name) ?? []), ms]);
    }
  }
  return (name) => median(times.get(name) ?? []);
}

export function median(numbers: readonly number[]): number {
  return numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)] ?? Number.NaN;
}

async function time(name: string, { work, expected }: Contender): Promise<number> {
  const start = performance.now();
  const result = await work();
  const ms = performance.now() - start;
  deepStrictEqual(result, expected, `"${name}" gave a wrong result.`);
  return ms;
}

/**
 * The same function, `count` times. The server's build writes each call of this out as a list of that many function
 * literals (`scripts/write-out-copies.ts`), so that V8 optimises each by itself. They behave alike either way.
 */
export function copies<F extends (...args: never[]) => unknown>(count: number, original: F): readonly F[] {
  return new Array<F>(count).fill(original);
}

// Gives one type some of the methods of another, as an iterator has those of a list.
import { after } from '../../../runtime/step.ts';
import type { Row } from '../operations/method.ts';
import type { GroovyValue } from '../values/value.ts';

/** Another kind of result than the lender's, such as an array in the place of a list. */
export interface Recast<Self> {
  /** As a signature spells it. */
  readonly type: string;
  readonly make: (result: GroovyValue, self: Self) => GroovyValue;
}

/** @param names Parted by spaces. A row with several names goes by its first. */
export function borrowed<Lender, Self>(
  rows: readonly Row<Lender>[],
  names: string,
  asLender: (self: Self) => Lender,
  recast?: Recast<Self>,
): Row<Self>[] {
  const wanted = new Set(names.split(' '));
  return rows
    .filter(([signature]) => wanted.has(signature.replace(/\W.*/, '')))
    .map(([signature, help, run]) => [
      recast ? signature.replace(/-> [^;]+/, `-> ${recast.type}`) : signature,
      help,
      (self, call) => after(run(asLender(self), call), (result) => (recast ? recast.make(result, self) : result)),
    ]);
}

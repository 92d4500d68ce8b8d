// What the two Zip cards ask of their lists, in a run and ahead of it.
import { RunError } from '../../runtime/errors.ts';
import { counted } from '../../values/text.ts';
import { isList } from '../../values/value.ts';
import type { CardCheck, Foreseen } from '../definition.ts';

type Pair<T> = readonly [T, T];

export function requireEqualLengths(names: Pair<string>, lengths: Pair<number>): void {
  if (lengths[0] !== lengths[1]) throw new RunError(complaint(names, lengths));
}

export function checkEqualLengths(
  names: Pair<string>,
  lists: Pair<Foreseen<readonly unknown[]>>,
  card: CardCheck,
): void {
  const [first, second] = lists.map(({ value, written }) => (value ?? (isList(written) ? written : undefined))?.length);
  if (first === undefined || second === undefined || first === second) return;
  card.error(names[1], complaint(names, [first, second]));
}

function complaint([first, second]: Pair<string>, [firstLength, secondLength]: Pair<number>): string {
  const found = `"${first}" has ${counted(firstLength, 'item')} and "${second}" has ${counted(secondLength, 'item')}`;
  return `The lists must have the same length, but ${found}.`;
}

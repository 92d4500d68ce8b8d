// Which of a run's values the panel shows.
import type { Selection } from '../../designer/state/designer-store.ts';
import { isUnderWay, type RunView } from '../run-view.ts';

export type Subject = { readonly kind: 'input' | 'result' | 'log' } | { readonly kind: 'card'; readonly key: string };

/** What matters most when the user has picked nothing: the result, the card that failed, or the newest value. */
export function defaultSubject(run: RunView): Subject {
  if (run.status === 'succeeded') return { kind: 'result' };
  const failed = run.error?.key;
  if (failed !== undefined && run.cards.has(failed)) return { kind: 'card', key: failed };
  const candidates = [...run.cards].filter(
    ([, { item, outputs }]) => item.length === 0 && (outputs || !isUnderWay(run)),
  );
  const [key] = candidates.at(-1) ?? [...run.cards].at(0) ?? [];
  return key === undefined ? { kind: 'input' } : { kind: 'card', key };
}

export function subjectOfSelection(selection: Selection): Subject | undefined {
  if (selection.kind === 'card') return { kind: 'card', key: selection.key };
  if (selection.kind === 'input') return { kind: 'input' };
  return selection.kind === 'output' ? { kind: 'result' } : undefined;
}

export function idOfSubject(subject: Subject): string {
  return subject.kind === 'card' ? `card ${subject.key}` : subject.kind;
}

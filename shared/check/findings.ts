import type { PlacedCard } from '../flow/outline.ts';
import { locatedMessage, type Position, RunError } from '../runtime/errors.ts';
import type { Fix, Problem } from './problem.ts';

export interface Finding {
  readonly field: string | null;
  readonly message: string;
  /** An error, if left out. */
  readonly severity?: Problem['severity'];
  readonly position?: Position;
  readonly reference?: Problem['reference'];
  readonly fix?: Fix;
}

/** Collects the problems of one card. */
export class CardFindings {
  readonly problems: Problem[] = [];

  constructor(readonly placed: PlacedCard) {}

  add({ field, message, severity = 'error', position, reference, fix }: Finding): void {
    const { card, key } = this.placed;
    const located = locatedMessage({ message, position });
    const details = { ...position, ...(reference && { reference }), ...(fix && { fix }) };
    this.problems.push({ severity, card: card.id, key, field, message: located, ...details });
  }

  /** Runs a part of the engine ahead of time, and reports what it would fail with. */
  rehearse<T>(field: string, work: () => T, mend?: () => Fix | undefined): T | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof RunError)) throw error;
      this.add({ field, message: error.message, position: error.position, fix: mend?.() });
      return undefined;
    }
  }
}

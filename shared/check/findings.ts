import type { PlacedCard } from '../flow/outline.ts';
import { locatedMessage, type Position, RunError } from '../runtime/errors.ts';
import type { Problem } from './problem.ts';

/** Collects the problems of one card. */
export class CardFindings {
  constructor(
    readonly placed: PlacedCard,
    private readonly problems: Problem[],
  ) {}

  error(field: string | null, message: string, position?: Position): void {
    const { card, key } = this.placed;
    const located = locatedMessage({ message, position });
    this.problems.push({ severity: 'error', card: card.id, key, field, message: located, ...position });
  }

  /** Runs a part of the engine ahead of time, and reports what it would fail with. */
  rehearse(field: string, work: () => void): void {
    try {
      work();
    } catch (error) {
      if (!(error instanceof RunError)) throw error;
      this.error(field, error.message, error.position);
    }
  }
}

// A question that the user answers from a searchable list: which card, which output, which frame.

import type { LucideIcon } from 'lucide-react';
import { create } from 'zustand';
import type { Point } from '#shared/flow/layout.ts';
import { matching } from '../../../ui/matching.ts';
import type { CardIndex } from '../../palette/search.ts';

export interface Choice {
  readonly id: string;
  readonly title: string;
  readonly detail?: string;
  /** Stands at the right, and says how it would be wired. */
  readonly tag?: string;
  /** A card's brick, for its icon, or an icon of its own. */
  readonly icon?: string | LucideIcon;
  pick(): void;
}

export interface Question {
  readonly title: string;
  /** In the window. Without it, the list opens at the top of the canvas. */
  readonly at?: Point;
  choices(query: string, index: CardIndex): readonly Choice[];
}

export const MOST_CHOICES = 60;

export const useQuestion = create<{ readonly question: Question | null }>(() => ({ question: null }));

export function ask(question: Question): void {
  useQuestion.setState({ question });
}

/** Those with every word of the query, and first those that have the words in their title. */
export function choicesMatching<T extends Pick<Choice, 'title' | 'detail'>>(choices: readonly T[], query: string): T[] {
  const byTitle = matching(choices, query, ({ title }) => [title]);
  return [...new Set([...byTitle, ...matching(choices, query, ({ title, detail }) => [title, detail])])];
}

// How errors and warnings look, wherever they are shown.
import { CircleAlert, type LucideIcon, TriangleAlert } from 'lucide-react';
import type { Problem } from '#shared/check/problem.ts';

interface Look {
  readonly word: string;
  readonly icon: LucideIcon;
  readonly colour: string;
  /** These three are classes. */
  readonly text: string;
  readonly solid: string;
  readonly soft: string;
}

export const SEVERITIES: Readonly<Record<Problem['severity'], Look>> = {
  error: {
    word: 'Error',
    icon: CircleAlert,
    colour: 'var(--color-bad)',
    text: 'text-bad',
    solid: 'bg-bad',
    soft: 'bg-bad-soft',
  },
  warning: {
    word: 'Warning',
    icon: TriangleAlert,
    colour: 'var(--color-warn-line)',
    text: 'text-warn',
    solid: 'bg-warn-line text-on-warn!',
    soft: 'bg-warn-soft',
  },
};

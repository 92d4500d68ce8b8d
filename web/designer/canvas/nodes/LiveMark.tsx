// What live values say of a card, where they have no outputs of its own to show.
import { CircleDashed, History, type LucideIcon, TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Mishap } from '../../../live/mishap.ts';
import { ANSWER_NOTES, type ShownCard } from '../../../live/shown.ts';

interface Mark {
  readonly icon: LucideIcon;
  readonly label: string;
  readonly title: string;
  readonly colour: string;
}

export function liveMarkOf(answer: ShownCard['answer'], mishap: Mishap | undefined): Mark | undefined {
  if (answer === 'missing')
    return { icon: CircleDashed, label: 'needs a run', title: ANSWER_NOTES.missing, colour: 'text-muted' };
  if (mishap?.isForeseen)
    return { icon: TriangleAlert, label: 'would fail', title: mishap.message, colour: 'text-warn' };
  return answer && { icon: History, label: 'old answer', title: ANSWER_NOTES.other, colour: 'text-muted' };
}

export function LiveMark({ icon: Icon, label, title, colour }: Mark): ReactElement {
  return (
    <span title={title} className={`flex shrink-0 items-center gap-0.5 text-2xs font-medium ${colour}`}>
      <Icon size={11} strokeWidth={2.5} aria-hidden />
      {label}
    </span>
  );
}

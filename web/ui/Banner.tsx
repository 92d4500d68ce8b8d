import { clsx } from 'clsx';
import { CircleAlert, Info, TriangleAlert } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';

const TONES = {
  info: { icon: Info, colours: 'border-accent-line/50 bg-accent-soft', iconColour: 'text-accent' },
  warn: { icon: TriangleAlert, colours: 'border-warn/25 bg-warn-soft', iconColour: 'text-warn' },
  bad: { icon: CircleAlert, colours: 'border-bad/20 bg-bad-soft', iconColour: 'text-bad' },
};

interface BannerProps {
  readonly tone: keyof typeof TONES;
  readonly actions?: ReactNode;
  readonly children: ReactNode;
}

/** A strip across a panel, for something that holds until it is dealt with. */
export function Banner({ tone, actions, children }: BannerProps): ReactElement {
  const { icon: Icon, colours, iconColour } = TONES[tone];
  return (
    <div role="alert" className={clsx('flex shrink-0 items-center gap-2.5 border-b px-4 py-1.5', colours)}>
      <Icon size={15} className={clsx('shrink-0', iconColour)} aria-hidden />
      <div className="max-h-20 min-w-0 flex-1 overflow-y-auto py-1 wrap-anywhere">{children}</div>
      {actions}
    </div>
  );
}

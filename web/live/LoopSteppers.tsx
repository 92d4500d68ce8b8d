// The steppers that decide what a card shows, where no frame is in sight to carry them.
import type { ReactElement } from 'react';
import type { Frame } from '#shared/flow/outline.ts';
import { counted } from '#shared/values/text.ts';
import { Stepper, useItemCount } from './Stepper.tsx';

export function LoopSteppers({ loops }: { readonly loops: readonly Frame[] }): ReactElement[] {
  return loops.map((loop) => <NamedStepper key={loop.key} loop={loop} />);
}

function NamedStepper({ loop }: { readonly loop: Frame }): ReactElement | null {
  const count = useItemCount(loop.key);
  const owner = loop.owner?.card.card.id ?? '';
  if (count === 0) return null;
  return (
    <div className="flex min-w-0 items-center gap-1.5 text-xs text-muted">
      <span className="mr-auto truncate">
        {counted(count, 'item')} in <span className="font-medium text-ink-soft">{owner}</span>
      </span>
      <Stepper frameKey={loop.key} owner={owner} />
    </div>
  );
}

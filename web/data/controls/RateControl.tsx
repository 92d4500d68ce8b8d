// A rate as stars, to set or to read.
import { Star } from 'lucide-react';
import { RadioGroup } from 'radix-ui';
import type { ReactElement } from 'react';
import { counted, toText } from '#shared/values/text.ts';
import type { Value } from '#shared/values/value.ts';
import { ClearButton } from './ChoiceControls.tsx';
import type { ControlProps } from './control.ts';

const STARS = [1, 2, 3, 4, 5];

export function RateControl({ field, value, onChange }: ControlProps): ReactElement {
  return (
    <div className="flex items-center gap-3">
      <RadioGroup.Root
        aria-label={field.name}
        className="flex"
        value={toText(value)}
        onValueChange={(stars) => onChange(Number(stars))}
      >
        {STARS.map((stars) => (
          <RadioGroup.Item
            key={stars}
            value={String(stars)}
            aria-label={counted(stars, 'star')}
            className="rounded p-0.5"
          >
            <OneStar size={18} isLit={stars <= Number(value)} />
          </RadioGroup.Item>
        ))}
      </RadioGroup.Root>
      <Exact value={value} />
      {value !== null && <ClearButton onChange={onChange} />}
    </div>
  );
}

export function Stars({ value }: { readonly value: Value }): ReactElement {
  return (
    <span role="img" aria-label={`${toText(value)} of ${STARS.length} stars`} className="flex items-center gap-0.5">
      {STARS.map((stars) => (
        <OneStar key={stars} size={13} isLit={stars <= Number(value)} />
      ))}
      <Exact value={value} />
    </span>
  );
}

/** A flow or a file may store any number, and stars tell only some. */
function Exact({ value }: { readonly value: Value }): ReactElement {
  const isTold = value === null || STARS.includes(Number(value));
  return <span className="pl-1 text-xs text-muted empty:hidden">{!isTold && toText(value)}</span>;
}

function OneStar({ size, isLit }: { readonly size: number; readonly isLit: boolean }): ReactElement {
  return <Star size={size} className={isLit ? 'fill-warn-line text-warn-line' : 'text-line-strong'} aria-hidden />;
}

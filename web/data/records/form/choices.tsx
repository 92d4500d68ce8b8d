// The controls that are pressed. A stored value that is not among the options is offered too, so it is not lost.
import { Switch } from 'radix-ui';
import { type ReactElement, useId, useState } from 'react';
import { counted, toText } from '#shared/values/text.ts';
import type { ValueList } from '#shared/values/value.ts';
import { Checkbox } from '../../../ui/Checkbox.tsx';
import { itemsIn } from '../items.ts';
import { fitsStars, STARS, Star } from '../Star.tsx';
import type { ControlProps } from './control.ts';

const ROW = 'flex flex-wrap gap-x-4 gap-y-1.5';

function useChoices({ field: { options = [] }, value }: ControlProps): ValueList {
  const [stored] = useState(value);
  const all = [...options, ...itemsIn(stored), ...itemsIn(value)];
  return [...new Map(all.map((choice) => [toText(choice), choice])).values()];
}

export function RadioControl(props: ControlProps): ReactElement {
  const { field, value, onChange } = props;
  const group = useId();
  return (
    <div role="radiogroup" aria-label={field.name} className={ROW}>
      {useChoices(props).map((choice) => (
        <Checkbox
          key={toText(choice)}
          type="radio"
          name={group}
          checked={choice === value}
          onChange={() => onChange(choice)}
        >
          {toText(choice)}
        </Checkbox>
      ))}
    </div>
  );
}

export function CheckBoxControl(props: ControlProps): ReactElement {
  const { field, value, onChange } = props;
  const choices = useChoices(props);
  const ticked = itemsIn(value);
  if (choices.every((choice) => typeof choice === 'boolean')) {
    return (
      <Checkbox aria-label={field.name} checked={value === true} onChange={onChange}>
        Yes
      </Checkbox>
    );
  }
  return (
    <fieldset aria-label={field.name} className={ROW}>
      {choices.map((choice) => (
        <Checkbox
          key={toText(choice)}
          checked={ticked.includes(choice)}
          onChange={(isOn) => onChange(choices.filter((each) => (each === choice ? isOn : ticked.includes(each))))}
        >
          {toText(choice)}
        </Checkbox>
      ))}
    </fieldset>
  );
}

export function SwitchControl({ field, value, onChange }: ControlProps): ReactElement {
  return (
    <Switch.Root
      aria-label={field.name}
      checked={value === true}
      onCheckedChange={onChange}
      className="block h-5 w-9 rounded-full bg-line-strong p-0.5 transition-colors aria-checked:bg-accent"
    >
      <Switch.Thumb className="block size-4 rounded-full bg-surface shadow-xs transition-transform data-[state=checked]:translate-x-4" />
    </Switch.Root>
  );
}

export function RateControl({ field, value, onChange }: ControlProps): ReactElement {
  const group = useId();
  return (
    <div role="radiogroup" aria-label={field.name} className="flex items-center">
      {STARS.map((count) => (
        <span key={count} className="relative p-0.5">
          <input
            type="radio"
            name={group}
            aria-label={counted(count, 'star')}
            checked={count === value}
            onChange={() => onChange(count)}
            className="absolute inset-0 size-full cursor-pointer appearance-none rounded"
          />
          <Star size={20} isLit={count <= Number(value)} />
        </span>
      ))}
      {value !== null && !fitsStars(value) && <span className="ml-2 text-muted">{toText(value)}</span>}
    </div>
  );
}

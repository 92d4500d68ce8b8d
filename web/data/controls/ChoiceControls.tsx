// The controls that offer a field's options: one of them, or any number.
import { type ReactElement, useId, useState } from 'react';
import { toText } from '#shared/values/text.ts';
import type { Value } from '#shared/values/value.ts';
import { Checkbox } from '../../ui/Checkbox.tsx';
import { TextButton } from '../../ui/Note.tsx';
import { type ControlProps, itemsOf } from './control.ts';

const GROUP = 'flex min-w-0 flex-wrap items-center gap-x-4 gap-y-1.5';

/** A stored value that is no option is offered too, so that it is neither hidden nor lost. */
function useChoices({ field: { options = [] }, value }: ControlProps): readonly Value[] {
  const [stored] = useState(itemsOf(value));
  return [...new Map([...options, ...stored].map((choice) => [toText(choice), choice])).values()];
}

export function RadioControl(props: ControlProps): ReactElement {
  const { field, value, onChange } = props;
  const choices = useChoices(props);
  const group = useId();
  return (
    <fieldset aria-label={field.name} className={GROUP}>
      {choices.map((choice) => (
        <label key={toText(choice)} className="flex cursor-pointer items-center gap-2 wrap-anywhere">
          <input
            type="radio"
            name={group}
            className="size-3.5 shrink-0 accent-accent"
            checked={toText(choice) === toText(value)}
            onChange={() => onChange(choice)}
          />
          {toText(choice)}
        </label>
      ))}
      {value !== null && <ClearButton onChange={onChange} />}
    </fieldset>
  );
}

/** Without options it is one box, for yes or no. */
export function CheckBoxControl(props: ControlProps): ReactElement {
  const { field, value, onChange } = props;
  const choices = useChoices(props);
  if (!field.options?.length && choices.every((choice) => typeof choice === 'boolean')) {
    return (
      <Checkbox aria-label={field.name} checked={value === true} onChange={onChange}>
        Yes
      </Checkbox>
    );
  }
  const ticked = itemsOf(value);
  const without = (choice: Value): readonly Value[] => ticked.filter((each) => toText(each) !== toText(choice));
  return (
    <fieldset aria-label={field.name} className={GROUP}>
      {choices.map((choice) => (
        <Checkbox
          key={toText(choice)}
          checked={without(choice).length < ticked.length}
          onChange={(isOn) => onChange(isOn ? [...ticked, choice] : without(choice))}
        >
          {toText(choice)}
        </Checkbox>
      ))}
    </fieldset>
  );
}

export function ClearButton({ onChange }: Pick<ControlProps, 'onChange'>): ReactElement {
  return (
    <span className="text-xs">
      <TextButton onClick={() => onChange(null)}>Clear</TextButton>
    </span>
  );
}

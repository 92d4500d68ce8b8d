// The control for a field that holds a value of its own.
import { Switch } from 'radix-ui';
import { type ReactElement, useState } from 'react';
import { isDate } from '#shared/types/dates.ts';
import { toText } from '#shared/values/text.ts';
import { CheckBoxControl, RadioControl } from './ChoiceControls.tsx';
import type { ControlProps } from './control.ts';
import { RateControl } from './RateControl.tsx';
import { UploadControl } from './UploadControl.tsx';

const TIME_OF_DAY = /^\d\d:\d\d(?::\d\d)?$/;

export function BasicControl(props: ControlProps): ReactElement {
  const { field, value, isInvalid, onChange } = props;
  const text = toText(value);
  // A one-line box would drop the line breaks that an import or a flow has stored.
  const [hasLines] = useState(field.control === 'input' && text.includes('\n'));
  const box = {
    'aria-label': field.name,
    'aria-invalid': isInvalid,
    className: 'text-box block w-full',
    value: text,
    onChange: ({ target }: { readonly target: { readonly value: string } }): void => onChange(target.value || null),
  };
  switch (hasLines ? 'textArea' : field.control) {
    case 'textArea':
      return (
        <textarea {...box} className="text-box block field-sizing-content h-auto max-h-60 min-h-16 w-full py-1.5" />
      );
    // As text, since a number input rounds long numbers.
    case 'number':
      return <input {...box} inputMode="decimal" />;
    // A flow may have stored a whole timestamp, which the browser's pickers would show as empty.
    case 'date':
      return <input {...box} type={text === '' || isDate(text) ? 'date' : 'text'} max="9999-12-31" />;
    case 'time':
      return <input {...box} type={text === '' || TIME_OF_DAY.test(text) ? 'time' : 'text'} step="any" />;
    case 'switch':
      return <SwitchControl {...props} />;
    case 'checkBox':
      return <CheckBoxControl {...props} />;
    case 'radio':
      return field.options?.length ? <RadioControl {...props} /> : <input {...box} />;
    case 'rate':
      return <RateControl {...props} />;
    case 'upload':
      return <UploadControl {...props} />;
    default:
      return <input {...box} />;
  }
}

function SwitchControl({ field, value, onChange }: ControlProps): ReactElement {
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

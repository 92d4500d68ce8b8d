// The controls that are typed into: texts, passwords, numbers and dates.

import { clsx } from 'clsx';
import type { ReactElement } from 'react';
import { controlOf, typeOfParameter } from '#shared/connectors/parameters.ts';
import { isDate, isDateTime } from '#shared/types/dates.ts';
import type { TypeName } from '#shared/types/field-type.ts';
import { single } from '#shared/types/field-type.ts';
import { toText } from '#shared/values/text.ts';
import { takesText } from '../../editor/typed-value.ts';
import { spellerOf } from '../../runs/input/form-value.ts';
import { type Speller, useSpelling } from '../../ui/use-spelling.ts';
import type { ControlProps } from './control.ts';

const HINTS: Partial<Record<TypeName, string>> = { object: '{ "key": "value" }', '*': 'Text or JSON' };

const PLAIN: Speller<string> = { write: (value) => toText(value ?? null), read: (text) => text || undefined };

/** The browser's control has no time zone, so it shows the user's own time, and the value is in UTC. */
const LOCAL_TIME: Speller<string> = {
  write(value): string {
    const moment = new Date(toText(value ?? null));
    if (Number.isNaN(moment.getTime())) return '';
    return new Date(moment.getTime() - moment.getTimezoneOffset() * 60_000).toISOString().slice(0, 19);
  },
  read: (text) => (text === '' ? undefined : new Date(text).toISOString()),
};

export function TextControl({ parameter, value, onChange, attributes }: ControlProps): ReactElement {
  const control = controlOf(parameter);
  const type = typeOfParameter(parameter).name;
  // A value that a date picker could not show stays in a text box, where it can be seen and mended.
  const isDay = control === 'date' && (!value || isDate(value));
  const isMoment = control === 'date_time' && (!value || isDateTime(value));
  const speller = takesText(single(type)) ? PLAIN : spellerOf(type);
  const [text, enter] = useSpelling(value, onChange, isMoment ? LOCAL_TIME : speller);
  const box = {
    ...attributes,
    value: text,
    placeholder: parameter.default === undefined ? HINTS[type] : toText(parameter.default),
    spellCheck: false,
    onChange: ({ target }: { readonly target: { readonly value: string } }) => enter(target.value),
  };

  if (control === 'password') {
    return <input {...box} type="password" autoComplete="new-password" className="text-box w-full" />;
  }
  if (isDay) return <input {...box} type="date" max="9999-12-31" className="text-box block w-56 max-w-full" />;
  if (isMoment) {
    return (
      <input
        {...box}
        type="datetime-local"
        step={1}
        max="9999-12-30T23:59:59"
        title="In your time zone"
        className="text-box block w-56 max-w-full"
      />
    );
  }
  if (control === 'text_area' || type in HINTS) {
    return (
      <textarea
        {...box}
        rows={1}
        className={clsx(
          'text-box block h-auto! max-h-64 w-full resize-none py-1.5 leading-4.5 field-sizing-content',
          control === 'text_area' && 'min-h-18',
          type in HINTS && 'font-mono text-xs!',
        )}
      />
    );
  }
  // Not a number box, which rounds long whole numbers and changes under the mouse wheel.
  return (
    <input
      {...box}
      autoComplete="off"
      inputMode={control === 'number' ? 'decimal' : undefined}
      className={clsx('text-box block', control === 'number' ? 'w-56 max-w-full' : 'w-full')}
    />
  );
}

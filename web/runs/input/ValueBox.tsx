// The control for one value of the test input.

import type { ReactElement } from 'react';
import { isDate } from '#shared/types/dates.ts';
import type { TypeName } from '#shared/types/field-type.ts';
import type { Value } from '#shared/values/value.ts';
import { FileBox } from '../../files/FileBox.tsx';
import { fileIn } from '../../files/file-in.ts';
import { Select } from '../../ui/Select.tsx';
import { useSpelling } from '../../ui/use-spelling.ts';
import { spellerOf } from './form-value.ts';

const PLACEHOLDERS: Partial<Record<TypeName, string>> = {
  date_time: '2025-01-31T09:30:00Z',
  object: '{ "key": "value" }',
  '*': 'Text or JSON',
};

interface ValueBoxProps {
  readonly label: string;
  readonly type: TypeName;
  readonly value: Value | undefined;
  readonly isFaulty: boolean;
  readonly onChange: (value: Value | undefined) => void;
}

export function ValueBox({ label, type, value, isFaulty, onChange }: ValueBoxProps): ReactElement {
  const [text, write] = useSpelling(value, onChange, spellerOf(type));
  const box = { 'aria-label': label, 'aria-invalid': isFaulty, value: text, spellCheck: false };

  const file = fileIn(value);
  if (type === 'file' && (file || text === '')) return <FileBox label={label} file={file} onChange={onChange} />;
  if (type === 'boolean' && ['', 'true', 'false'].includes(text)) {
    return (
      <Select label={label} value={text} onChange={write} className="w-40 *:first:h-7">
        <option value="">No value</option>
        <option>true</option>
        <option>false</option>
      </Select>
    );
  }
  if (type === 'date' && (text === '' || isDate(text))) {
    return (
      <input
        {...box}
        type="date"
        max="9999-12-31"
        onChange={({ target }) => write(target.value)}
        className="text-box h-7! w-40"
      />
    );
  }
  return (
    <textarea
      {...box}
      rows={1}
      placeholder={PLACEHOLDERS[type]}
      onChange={({ target }) => write(target.value)}
      className="text-box block h-auto! max-h-32 w-full resize-none py-1 leading-4.5 field-sizing-content"
    />
  );
}

// A field of the record form: its name, the control that suits it, and what is wrong with its value.
import { type ReactElement, useState } from 'react';
import { type Form, type Forms, isMultiple, isReference, sourceOf } from '#shared/records/form.ts';
import { toText } from '#shared/values/text.ts';
import { Labelled } from '../../../connectors/Labelled.tsx';
import { Note } from '../../../designer/inspector/controls/Note.tsx';
import { CheckBoxControl, RadioControl, RateControl, SwitchControl } from './choices.tsx';
import type { ControlProps } from './control.ts';
import { ReferenceControl } from './ReferenceControl.tsx';
import { TextControl } from './TextControl.tsx';
import { UploadControl } from './UploadControl.tsx';

interface FieldRowProps extends ControlProps {
  readonly form: Form;
  readonly forms: Forms;
  readonly labels: Readonly<Record<string, string>>;
  readonly fault: string | undefined;
}

export function FieldRow(props: FieldRowProps): ReactElement {
  const { field, value, fault, onChange } = props;
  const holdsOneChoice =
    field.control === 'radio' || field.control === 'rate' || (isReference(field) && !isMultiple(field));
  const clear = holdsOneChoice && value !== null && (
    <button
      type="button"
      aria-label={`Clear ${field.name}`}
      className="rounded-xs text-xs text-muted hover:text-accent hover:underline"
      onClick={() => onChange(null)}
    >
      Clear
    </button>
  );
  return (
    <div data-faulty={fault !== undefined}>
      <Labelled label={field.name} beside={clear}>
        <Control {...props} />
        {fault && <Note tone="error">{fault}</Note>}
      </Labelled>
    </div>
  );
}

function Control({ form, forms, labels, fault, ...props }: FieldRowProps): ReactElement {
  const { field, value, onChange } = props;
  const { name, control } = field;
  const text = value === null ? '' : toText(value);
  // A one-line box would drop the line breaks that an import has brought.
  const [hasLines] = useState(text.includes('\n'));
  const isInvalid = fault !== undefined;
  const enter = (entered: string): void => onChange(entered === '' ? null : entered);

  if (isReference(field)) return <ReferenceControl {...props} source={sourceOf(forms, form, field)} labels={labels} />;
  if (control === 'switch') return <SwitchControl {...props} />;
  if (control === 'checkBox') return <CheckBoxControl {...props} />;
  if (control === 'rate') return <RateControl {...props} />;
  if (control === 'upload') return <UploadControl {...props} />;
  if (control === 'radio' && field.options?.length) return <RadioControl {...props} />;
  if (control !== 'textArea' && !hasLines) {
    return <TextControl label={name} control={control} text={text} isInvalid={isInvalid} onChange={enter} />;
  }
  return (
    <textarea
      aria-label={name}
      aria-invalid={isInvalid}
      className="text-box block field-sizing-content h-auto! max-h-64 min-h-16 w-full py-1.5"
      value={text}
      onChange={({ target }) => enter(target.value)}
    />
  );
}

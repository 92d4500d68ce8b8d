import { ListFilter } from 'lucide-react';
import { Popover } from 'radix-ui';
import { type ReactElement, type SyntheticEvent, useState } from 'react';
import { fitField } from '#shared/records/fit.ts';
import {
  type Form,
  type FormField,
  type Forms,
  findField,
  ID_FIELD,
  isReference,
  sourceOf,
} from '#shared/records/form.ts';
import { messageOf } from '#shared/runtime/errors.ts';
import { Note } from '../../../designer/inspector/controls/Note.tsx';
import { Select } from '../../../designer/inspector/controls/Select.tsx';
import { Button } from '../../../ui/Button.tsx';
import { TextControl } from '../form/TextControl.tsx';
import { RecordPicker } from '../RecordPicker.tsx';
import { type Filter, testsFor } from './filters.ts';

interface AddFilterProps {
  readonly form: Form;
  readonly forms: Forms;
  readonly onAdd: (filter: Filter) => void;
}

/** A value as it was entered, and as it is told. They differ for a reference. */
interface Operand {
  readonly text: string;
  readonly label: string;
}

export function AddFilter({ form, forms, onAdd }: AddFilterProps): ReactElement {
  const [isOpen, setOpen] = useState(false);
  const [token, setToken] = useState(form.fields[0]?.token ?? ID_FIELD.token);
  const field = findField(form, token) ?? ID_FIELD;

  function add(filter: Filter): void {
    onAdd(filter);
    setOpen(false);
  }

  return (
    <Popover.Root open={isOpen} onOpenChange={setOpen}>
      <Popover.Trigger asChild>
        <Button icon={ListFilter}>Filter</Button>
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          aria-label="New filter"
          align="start"
          sideOffset={4}
          className="z-40 w-72 space-y-2 rounded-lg border border-line bg-surface p-3 shadow-lg outline-none"
        >
          <Select label="Field" value={field.token} onChange={setToken}>
            {[...form.fields, ID_FIELD].map((each) => (
              <option key={each.token} value={each.token}>
                {each.name}
              </option>
            ))}
          </Select>
          <Condition key={field.token} form={form} forms={forms} field={field} onAdd={add} />
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}

function Condition({ onAdd, ...place }: AddFilterProps & { readonly field: FormField }): ReactElement {
  const { field } = place;
  const tests = testsFor(field);
  const [test, setTest] = useState(tests[0]);
  const [operand, setOperand] = useState<Operand>({ text: '', label: '' });
  const [fault, setFault] = useState('');
  const needsValue = test?.value === undefined;

  function submit(event: SyntheticEvent): void {
    event.preventDefault();
    if (!test) return;
    try {
      if (needsValue) fitField(field, operand.text);
    } catch (error) {
      setFault(messageOf(error));
      return;
    }
    const words = `${field.name} ${test.words}${needsValue ? ` ${operand.label}` : ''}`;
    onAdd({ field, test: test.test, value: test.value === undefined ? operand.text : test.value, words });
  }

  return (
    <form className="flex flex-col gap-2" onSubmit={submit} onChange={() => setFault('')}>
      <Select
        label="Test"
        value={test?.words}
        onChange={(words) => setTest(tests.find((each) => each.words === words))}
      >
        {tests.map(({ words }) => (
          <option key={words}>{words}</option>
        ))}
      </Select>
      {needsValue && <OperandBox {...place} operand={operand} onChange={setOperand} />}
      {fault && <Note tone="error">{fault}</Note>}
      <Button type="submit" variant="primary" disabled={needsValue && operand.text === ''}>
        Add filter
      </Button>
    </form>
  );
}

interface OperandBoxProps extends Omit<AddFilterProps, 'onAdd'> {
  readonly field: FormField;
  readonly operand: Operand;
  readonly onChange: (operand: Operand) => void;
}

function OperandBox({ form, forms, field, operand, onChange }: OperandBoxProps): ReactElement {
  const enter = (text: string): void => onChange({ text, label: text });
  if (isReference(field)) {
    return (
      <RecordPicker
        label="Value"
        source={sourceOf(forms, form, field)}
        mapping={field.mapping}
        chosen={[]}
        text={operand.label || undefined}
        onPick={({ id, label }) => onChange({ text: String(id), label })}
      />
    );
  }
  if (!field.options?.length)
    return <TextControl label="Value" control={field.control} text={operand.text} onChange={enter} />;
  return (
    <Select label="Value" value={operand.text} onChange={enter}>
      <option value="">Choose…</option>
      {field.options.map((option) => (
        <option key={option} value={option}>
          {option}
        </option>
      ))}
    </Select>
  );
}

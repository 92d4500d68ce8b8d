// The control for a select, an acl or an editable: one record of its source, or several in an order.
import { ArrowUpRight, X } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { Link } from 'wouter';
import { navigate } from 'wouter/use-browser-location';
import { idsIn } from '#shared/records/fit.ts';
import { type Form, isMultiple, type RecordId } from '#shared/records/form.ts';
import { IconButton } from '../../ui/Button.tsx';
import { OrderButtons } from '../../ui/OrderButtons.tsx';
import { recordPath } from '../addresses.ts';
import { type ControlProps, type Labels, labelOf } from './control.ts';
import { type Picked, RecordPicker } from './RecordPicker.tsx';

interface ReferenceControlProps extends ControlProps {
  readonly source: Form;
  /** Of the records that it starts with. */
  readonly storedLabels: Labels;
}

export function ReferenceControl(props: ReferenceControlProps): ReactElement {
  const { field, value, isInvalid, onChange, source, storedLabels } = props;
  const [labels, setLabels] = useState(storedLabels);
  const ids = idsIn(value);
  const nameOf = (id: RecordId): string => labelOf(id, labels[String(id)]);

  function pick({ id, label }: Picked): void {
    setLabels({ ...labels, [String(id)]: label });
    if (!isMultiple(field)) onChange(id);
    else onChange(ids.includes(id) ? ids.filter((each) => each !== id) : [...ids, id]);
  }

  const picker = { label: field.name, source, mapping: field.mapping, pickedIds: ids, isInvalid, onPick: pick };
  if (!isMultiple(field)) {
    const [id] = ids;
    return (
      <div className="flex items-center gap-0.5">
        <RecordPicker {...picker} placeholder={`Choose from ${source.name}…`}>
          {id !== undefined && nameOf(id)}
        </RecordPicker>
        {id !== undefined && (
          <>
            <IconButton
              icon={ArrowUpRight}
              label={`Open ${nameOf(id)}`}
              onClick={() => navigate(recordPath(source, id))}
            />
            <IconButton icon={X} label={`Clear ${field.name}`} onClick={() => onChange(null)} />
          </>
        )}
      </div>
    );
  }
  // The picker stands first, so that its open list stays in place while the records below it change.
  return (
    <div className="space-y-1.5">
      <RecordPicker {...picker} staysOpen placeholder={`Add from ${source.name}…`} />
      <ol
        aria-label={`Picked for ${field.name}`}
        className="max-h-64 divide-y divide-line overflow-y-auto rounded-md border border-line bg-canvas empty:hidden"
      >
        {ids.map((id, index) => (
          <li key={id} className="flex h-8 items-center justify-between gap-2 pl-2.5">
            <Link href={recordPath(source, id)} className="truncate text-accent hover:underline">
              {nameOf(id)}
            </Link>
            <OrderButtons name={nameOf(id)} items={ids} index={index} onChange={onChange} />
          </li>
        ))}
      </ol>
    </div>
  );
}

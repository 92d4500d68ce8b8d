// One record of another form, or several in their order.
import { ArrowDown, ArrowUp, X } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { Link } from 'wouter';
import { idsIn } from '#shared/records/fit.ts';
import { type Form, isMultiple, type RecordId } from '#shared/records/form.ts';
import { recordPath } from '../../../api/records.ts';
import { IconButton } from '../../../ui/Button.tsx';
import { type Named, named } from '../queries.ts';
import { RecordPicker } from '../RecordPicker.tsx';
import type { ControlProps } from './control.ts';

interface ReferenceControlProps extends ControlProps {
  readonly source: Form;
  /** Of the records that are stored in it, by id. */
  readonly labels: Readonly<Record<string, string>>;
}

export function ReferenceControl({ field, value, source, labels, onChange }: ReferenceControlProps): ReactElement {
  const [picked, setPicked] = useState<ReadonlyMap<RecordId, string>>(new Map());
  const ids = idsIn(value);
  const records = ids.map((id) => named(id, picked.get(id) ?? labels[String(id)]));
  const picker = { label: field.name, source, mapping: field.mapping, chosen: ids, className: 'w-full', onPick: pick };
  const without = (id: RecordId): readonly RecordId[] => ids.filter((each) => each !== id);
  const move = (id: RecordId, place: number): void => onChange(without(id).toSpliced(place, 0, id));

  function pick({ id, label }: Named): void {
    setPicked(new Map(picked).set(id, label));
    if (isMultiple(field)) onChange(ids.includes(id) ? without(id) : [...ids, id]);
    else onChange(id);
  }

  if (!isMultiple(field)) return <RecordPicker {...picker} text={records[0]?.label} />;
  return (
    <>
      {records.length > 0 && (
        <ol
          aria-label={field.name}
          className="max-h-64 divide-y divide-line overflow-y-auto rounded-md border border-line bg-canvas"
        >
          {records.map(({ id, label }, place) => (
            <li key={id} className="flex h-8 items-center pr-0.5 pl-2.5">
              <Link
                href={recordPath(source, id)}
                className="mr-auto truncate rounded-xs hover:text-accent hover:underline"
              >
                {label}
              </Link>
              <IconButton
                icon={ArrowUp}
                label={`Move ${label} up`}
                disabled={place === 0}
                onClick={() => move(id, place - 1)}
              />
              <IconButton
                icon={ArrowDown}
                label={`Move ${label} down`}
                disabled={place === ids.length - 1}
                onClick={() => move(id, place + 1)}
              />
              <IconButton icon={X} label={`Remove ${label}`} onClick={() => onChange(without(id))} />
            </li>
          ))}
        </ol>
      )}
      <RecordPicker {...picker} staysOpen text={undefined} placeholder={`Add from ${source.name}…`} />
    </>
  );
}

// A value of a record on one line, as suits its control.
import { Check, Minus } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { Link } from 'wouter';
import { idsIn } from '#shared/records/fit.ts';
import { type Form, type FormField, isReference } from '#shared/records/form.ts';
import { counted, shorten, toText } from '#shared/values/text.ts';
import type { Value } from '#shared/values/value.ts';
import { recordPath } from '../../../api/records.ts';
import { Attachment } from '../Attachment.tsx';
import { itemsIn } from '../items.ts';
import { named } from '../queries.ts';
import { fitsStars, STARS, Star } from '../Star.tsx';

const LONGEST_TEXT = 500;
const CHIP = 'truncate rounded px-1.5 py-0.5 text-xs';

interface CellProps {
  readonly form: Form;
  readonly field: FormField;
  readonly value: Value;
  /** Of the records that it refers to, by id. */
  readonly labels: Readonly<Record<string, string>>;
}

export function Cell({ form, field, value, labels }: CellProps): ReactNode {
  const { control, source = '' } = field;
  if (isReference(field)) {
    return few(idsIn(value), 2, (id) => {
      const { label } = named(id, labels[String(id)]);
      return (
        <Link
          key={id}
          href={recordPath({ ...form, token: source }, id)}
          title={label}
          className={`${CHIP} bg-accent-soft text-accent-strong hover:underline`}
        >
          {label}
        </Link>
      );
    });
  }
  if (control === 'switch' || typeof value === 'boolean') return <OnOff isOn={value === true} />;
  if (control === 'upload') return few(itemsIn(value), 2, (item, place) => <Attachment key={place} value={item} />);
  if (control === 'radio' || control === 'checkBox') {
    return few(itemsIn(value), 3, (choice, place) => (
      <span key={place} className={`${CHIP} bg-sunken text-ink-soft`}>
        {toText(choice)}
      </span>
    ));
  }
  if (control === 'rate' && fitsStars(value)) {
    return (
      <span role="img" aria-label={counted(value, 'star')} className="flex gap-px">
        {STARS.map((count) => (
          <Star key={count} size={13} isLit={count <= value} />
        ))}
      </span>
    );
  }
  if (value === null) return null;
  const text = shorten(toText(value), LONGEST_TEXT);
  return (
    <span title={text} className={control === 'input' || control === 'textArea' ? 'truncate' : 'tabular-nums'}>
      {text}
    </span>
  );
}

function OnOff({ isOn }: { readonly isOn: boolean }): ReactElement {
  if (isOn) return <Check role="img" aria-label="On" size={15} className="text-good" />;
  return <Minus role="img" aria-label="Off" size={15} className="text-line-strong" />;
}

/** The first items, and how many more there are. */
function few<Item>(
  items: readonly Item[],
  most: number,
  show: (item: Item, place: number) => ReactElement,
): ReactElement {
  return (
    <>
      {items.slice(0, most).map(show)}
      {items.length > most && <span className="text-xs text-muted">+{items.length - most}</span>}
    </>
  );
}

// A field's value in the grid.

import { Check, Paperclip } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { Link } from 'wouter';
import { idsIn } from '#shared/records/fit.ts';
import { type Form, type FormField, isReference } from '#shared/records/form.ts';
import { shorten, toText } from '#shared/values/text.ts';
import type { Value } from '#shared/values/value.ts';
import { fileAddress } from '../../api/files.ts';
import { fileIn, fileNameOf } from '../../files/file-in.ts';
import { recordPath } from '../addresses.ts';
import { itemsOf, type Labels, labelOf } from '../controls/control.ts';
import { Stars } from '../controls/RateControl.tsx';

const MOST_CHIPS = 3;
const LONGEST_TEXT = 300;
const CHIP = 'max-w-44 truncate rounded px-1.5 py-0.5 text-xs';

interface CellProps {
  readonly form: Form;
  readonly field: FormField;
  readonly value: Value;
  readonly labels: Labels;
}

export function Cell({ form, field, value, labels }: CellProps): ReactNode {
  const items = itemsOf(value);
  if (items.length === 0) return null;
  if (isReference(field)) {
    const source = { pbcToken: form.pbcToken, token: field.source ?? '' };
    const links = idsIn(value).map((id) => (
      <Link
        key={id}
        href={recordPath(source, id)}
        className={`${CHIP} relative bg-accent-soft text-accent hover:underline`}
      >
        {labelOf(id, labels[String(id)])}
      </Link>
    ));
    return <Chips chips={links} />;
  }
  if (value === true) return <Check size={15} role="img" aria-label="Yes" className="text-good" />;
  if (value === false) return <span className="text-muted">No</span>;
  if (field.control === 'rate') return <Stars value={value} />;
  if (field.control === 'radio' || field.control === 'checkBox') {
    const choices = [...new Set(items.map(toText))].map((choice) => (
      <span key={choice} className={`${CHIP} bg-sunken text-ink-soft`}>
        {choice}
      </span>
    ));
    return <Chips chips={choices} />;
  }
  if (field.control === 'upload') {
    const distinct = new Map(items.map((item) => [toText(item), item]));
    return <Chips chips={[...distinct].map(([key, item]) => <Attachment key={key} item={item} />)} />;
  }
  return <span className="block max-w-80 truncate">{shorten(toText(value), LONGEST_TEXT)}</span>;
}

function Attachment({ item }: { readonly item: Value }): ReactElement {
  const file = fileIn(item);
  const name = <span className="max-w-44 truncate">{fileNameOf(item)}</span>;
  if (!file) return name;
  return (
    <a
      href={fileAddress(file)}
      download={file.name}
      className="relative flex items-center gap-1 text-accent hover:underline"
    >
      <Paperclip size={13} className="shrink-0" aria-hidden />
      {name}
    </a>
  );
}

function Chips({ chips }: { readonly chips: readonly ReactElement[] }): ReactElement {
  return (
    <span className="flex items-center gap-1">
      {chips.slice(0, MOST_CHIPS)}
      {chips.length > MOST_CHIPS && <span className="text-xs text-muted">+{chips.length - MOST_CHIPS}</span>}
    </span>
  );
}

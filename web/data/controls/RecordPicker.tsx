// A button that opens a searchable list of a form's records. The server searches, so the form may be of any size.
import { useQuery } from '@tanstack/react-query';
import { clsx } from 'clsx';
import { Command } from 'cmdk';
import { Check, ChevronsUpDown } from 'lucide-react';
import { Popover } from 'radix-ui';
import { type ReactElement, type ReactNode, useState } from 'react';
import type { Form, Mapping, RecordId } from '#shared/records/form.ts';
import { toText } from '#shared/values/text.ts';
import { useSettled } from '../../ui/use-settled.ts';
import { optionsQuery } from '../queries.ts';
import { labelOf } from './control.ts';

const MOST_OPTIONS = 50;

export interface Picked {
  readonly id: RecordId;
  readonly label: string;
}

interface OptionListProps {
  readonly source: Form;
  readonly mapping?: Mapping;
  readonly pickedIds: readonly RecordId[];
  readonly onPick: (picked: Picked) => void;
}

interface RecordPickerProps extends OptionListProps {
  readonly label: string;
  readonly placeholder: string;
  readonly isInvalid?: boolean;
  readonly staysOpen?: boolean;
  /** What the button says of the record that is picked. */
  readonly children?: ReactNode;
}

export function RecordPicker(props: RecordPickerProps): ReactElement {
  const { label, placeholder, isInvalid, staysOpen = false, onPick, children, ...list } = props;
  const [isOpen, setOpen] = useState(false);

  function pick(picked: Picked): void {
    onPick(picked);
    setOpen(staysOpen);
  }

  return (
    <Popover.Root open={isOpen} onOpenChange={setOpen}>
      <Popover.Trigger
        role="combobox"
        aria-label={label}
        aria-invalid={isInvalid}
        className="text-box flex w-full items-center gap-2 text-left"
      >
        <span className={clsx('flex-1 truncate', !children && 'text-muted')}>{children || placeholder}</span>
        <ChevronsUpDown size={13} className="shrink-0 text-muted" aria-hidden />
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          aria-label={`Records of ${list.source.name}`}
          align="start"
          sideOffset={4}
          collisionPadding={8}
          className="z-50 flex max-h-[min(20rem,var(--radix-popover-content-available-height))] w-(--radix-popover-trigger-width) min-w-72 rounded-lg border border-line bg-surface shadow-lg"
        >
          <OptionList {...list} onPick={pick} />
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}

function OptionList({ source, mapping, pickedIds, onPick }: OptionListProps): ReactElement {
  const [typed, setTyped] = useState('');
  const [pointedAt, setPointedAt] = useState('');
  const search = useSettled(typed);
  const { data, error, isPlaceholderData } = useQuery(optionsQuery(source, { mapping, search, limit: MOST_OPTIONS }));
  const options = data?.options ?? [];
  const current = options.find(({ id }) => String(id) === pointedAt) ?? options[0];
  const isBehind = typed !== search || isPlaceholderData;

  function remark(): string | undefined {
    if (error) return error.message;
    if (!data) return 'Loading…';
    if (data.total === 0)
      return search === '' ? `${source.name} has no records yet.` : `No record matches "${search}".`;
    if (data.total === options.length) return undefined;
    return `The first ${options.length} of ${data.total.toLocaleString('en')}. Type to find others.`;
  }

  return (
    <Command
      label={`Search ${source.name}`}
      shouldFilter={false}
      value={String(current?.id)}
      onValueChange={setPointedAt}
      className="flex min-w-0 flex-1 flex-col"
    >
      <Command.Input
        placeholder={`Search ${source.name}`}
        className="h-9 shrink-0 border-b border-line px-3 outline-none! placeholder:text-muted"
        value={typed}
        onValueChange={setTyped}
        // Enter must not take an option of the search before.
        onKeyDown={(event) => event.key === 'Enter' && isBehind && event.preventDefault()}
      />
      <Command.List className="overflow-y-auto p-1">
        {options.map(({ id, option: { value: _value, label, ...others } }) => (
          <Command.Item
            key={id}
            value={String(id)}
            onSelect={() => onPick({ id, label: labelOf(id, label) })}
            className="flex h-8 cursor-pointer items-center gap-2 rounded-md px-2 aria-selected:bg-sunken"
          >
            <Check
              size={13}
              className={clsx('shrink-0 text-accent', !pickedIds.includes(id) && 'invisible')}
              aria-hidden
            />
            <span className="truncate">{labelOf(id, label)}</span>
            <span className="min-w-0 flex-1 truncate text-xs text-muted">
              {Object.values(others).map(toText).filter(Boolean).join(' · ')}
            </span>
            <code className="shrink-0 text-2xs text-muted">#{String(id)}</code>
          </Command.Item>
        ))}
      </Command.List>
      <output className="shrink-0 px-3 py-2 text-xs text-muted wrap-anywhere empty:hidden">{remark()}</output>
    </Command>
  );
}

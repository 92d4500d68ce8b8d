// A button that opens a searchable list of a form's records.
import { clsx } from 'clsx';
import { Command } from 'cmdk';
import { Check, ChevronDown } from 'lucide-react';
import { Popover } from 'radix-ui';
import { type ReactElement, useState } from 'react';
import type { Form, Mapping, RecordId } from '#shared/records/form.ts';
import { toText } from '#shared/values/text.ts';
import type { ValueObject } from '#shared/values/value.ts';
import { type Named, namedOption, useOptions } from './queries.ts';

interface ListProps {
  readonly label: string;
  readonly source: Form;
  readonly mapping?: Mapping;
  readonly chosen: readonly RecordId[];
  readonly onPick: (record: Named) => void;
}

interface RecordPickerProps extends ListProps {
  /** What the button shows. */
  readonly text: string | undefined;
  readonly placeholder?: string;
  /** For choosing several. */
  readonly staysOpen?: boolean;
  readonly className?: string;
}

export function RecordPicker(props: RecordPickerProps): ReactElement {
  const { text, placeholder = 'Choose…', staysOpen = false, className, onPick, ...list } = props;
  const [isOpen, setOpen] = useState(false);

  function pick(record: Named): void {
    onPick(record);
    setOpen(staysOpen);
  }

  return (
    <Popover.Root open={isOpen} onOpenChange={setOpen}>
      <Popover.Trigger
        role="combobox"
        aria-label={list.label}
        className={clsx('text-box flex items-center gap-2 pr-2 text-left', className)}
      >
        <span className={clsx('flex-1 truncate', text === undefined && 'text-muted')}>{text ?? placeholder}</span>
        <ChevronDown size={14} className="shrink-0 text-muted" aria-hidden />
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          aria-label={`Choose ${list.label}`}
          align="start"
          sideOffset={4}
          collisionPadding={8}
          className="z-50 w-(--radix-popover-trigger-width) min-w-72 rounded-lg border border-line bg-surface shadow-lg outline-none"
        >
          <RecordList {...list} onPick={pick} />
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}

function RecordList({ source, mapping, chosen, onPick }: ListProps): ReactElement {
  const [search, setSearch] = useState('');
  const [pointed, setPointed] = useState('');
  const { data, error, isPlaceholderData } = useOptions(source, mapping, search);
  const options = data?.options ?? [];
  const ids = options.map(({ id }) => String(id));

  function status(): string {
    if (!data) return error?.message ?? 'Loading records…';
    if (data.total === 0) return search ? 'No record matches.' : `${source.name} has no records yet.`;
    return data.total > options.length ? `The first ${options.length} of ${data.total}. Type to find others.` : '';
  }

  return (
    <Command
      label={`Search ${source.name}`}
      shouldFilter={false}
      value={ids.includes(pointed) ? pointed : (ids[0] ?? '')}
      onValueChange={setPointed}
      onKeyDown={(event) => {
        // The list is still that of an earlier search.
        if (event.key === 'Enter' && isPlaceholderData) event.preventDefault();
      }}
    >
      <Command.Input
        value={search}
        onValueChange={setSearch}
        placeholder={`Search ${source.name} by text or id`}
        className="h-9 w-full border-b border-line px-3 outline-none placeholder:text-muted"
      />
      <Command.List label={source.name} aria-busy={isPlaceholderData} className="max-h-56 overflow-y-auto p-1">
        {options.map((each) => (
          <Command.Item
            key={each.id}
            value={String(each.id)}
            aria-checked={chosen.includes(each.id)}
            onSelect={() => onPick(namedOption(each))}
            className="flex h-8 cursor-pointer items-center gap-2 rounded-md px-2 aria-selected:bg-sunken"
          >
            <Check
              size={13}
              className={clsx('shrink-0 text-accent', !chosen.includes(each.id) && 'invisible')}
              aria-hidden
            />
            <span className="truncate">{namedOption(each).label}</span>
            <span className="flex-1 truncate text-xs text-muted">{detailsOf(each.option)}</span>
            <span className="text-xs text-muted tabular-nums">#{each.id}</span>
          </Command.Item>
        ))}
      </Command.List>
      <output className="block px-3 pb-2.5 text-xs text-muted empty:hidden">{status()}</output>
    </Command>
  );
}

/** What a mapping adds to an option. */
function detailsOf(option: ValueObject): string {
  return Object.entries(option)
    .filter(([key, value]) => key !== 'value' && key !== 'label' && value !== null)
    .map(([, value]) => toText(value))
    .join(' · ');
}

import { clsx } from 'clsx';
import { Check, type LucideIcon } from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';

const ITEM =
  'flex h-8 cursor-pointer items-center gap-2 rounded-md px-2 outline-none data-disabled:cursor-default data-disabled:opacity-45';

interface MenuProps {
  /** The button that opens it. */
  readonly trigger: ReactElement;
  readonly children: ReactNode;
}

export function Menu({ trigger, children }: MenuProps): ReactElement {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>{trigger}</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          align="end"
          sideOffset={4}
          className="z-50 min-w-40 rounded-lg border border-line bg-surface p-1 shadow-lg outline-none"
        >
          {children}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

interface MenuItemProps {
  readonly icon?: LucideIcon;
  readonly danger?: boolean;
  readonly disabled?: boolean;
  readonly onSelect: () => void;
  readonly children: ReactNode;
}

export function MenuItem({ icon: Icon, danger = false, disabled, onSelect, children }: MenuItemProps): ReactElement {
  return (
    <DropdownMenu.Item
      disabled={disabled}
      onSelect={onSelect}
      className={clsx(ITEM, danger ? 'text-bad data-highlighted:bg-bad-soft' : 'data-highlighted:bg-sunken')}
    >
      {Icon && <Icon size={14} aria-hidden />}
      {children}
    </DropdownMenu.Item>
  );
}

interface MenuChoicesProps<Choice extends string> {
  readonly choices: readonly Choice[];
  readonly looks: Readonly<Record<Choice, { readonly title: string; readonly icon: LucideIcon }>>;
  readonly value: Choice;
  readonly onChange: (choice: Choice) => void;
}

/** Items of which one is on. */
export function MenuChoices<Choice extends string>(props: MenuChoicesProps<Choice>): ReactElement {
  const { choices, looks, value, onChange } = props;
  return (
    <DropdownMenu.RadioGroup value={value}>
      {choices.map((choice) => {
        const { title, icon: Icon } = looks[choice];
        return (
          <DropdownMenu.RadioItem
            key={choice}
            value={choice}
            className={clsx(ITEM, 'data-highlighted:bg-sunken')}
            onSelect={() => onChange(choice)}
          >
            <Icon size={14} aria-hidden />
            {title}
            <DropdownMenu.ItemIndicator className="ml-auto text-accent">
              <Check size={14} aria-hidden />
            </DropdownMenu.ItemIndicator>
          </DropdownMenu.RadioItem>
        );
      })}
    </DropdownMenu.RadioGroup>
  );
}

import { clsx } from 'clsx';
import type { ReactElement, ReactNode } from 'react';

interface OptionProps<Choice extends string> {
  readonly value: Choice;
  readonly chosen: Choice;
  readonly onChoose: (choice: Choice) => void;
  readonly title: string;
  readonly help: string;
  /** Shown while it is the chosen one. */
  readonly children?: ReactNode;
}

/** One of the answers to a dialog's question. */
export function Option<Choice extends string>(props: OptionProps<Choice>): ReactElement {
  const { value, chosen, onChoose, title, help, children } = props;
  const isChosen = value === chosen;
  return (
    <div className={clsx('rounded-lg border', isChosen ? 'border-accent bg-accent-soft/50' : 'border-line')}>
      <label className="flex cursor-pointer items-start gap-2.5 px-3 py-2.5">
        <input
          type="radio"
          name="option"
          checked={isChosen}
          onChange={() => onChoose(value)}
          className="mt-0.5 size-3.5 shrink-0 accent-accent"
        />
        <span>
          <span className="block font-medium">{title}</span>
          <span className="block text-xs text-muted">{help}</span>
        </span>
      </label>
      {isChosen && children && <div className="space-y-1.5 pr-3 pb-3 pl-9">{children}</div>}
    </div>
  );
}

import { RadioGroup } from 'radix-ui';
import type { ReactElement } from 'react';

interface SegmentedProps<Choice extends string> {
  readonly label: string;
  readonly choices: readonly Choice[];
  readonly value: Choice;
  readonly onChange: (choice: Choice) => void;
}

/** A row of choices, one of which is on. */
export function Segmented<Choice extends string>(props: SegmentedProps<Choice>): ReactElement {
  const { label, choices, value, onChange } = props;
  return (
    <RadioGroup.Root
      aria-label={label}
      orientation="horizontal"
      value={value}
      onValueChange={(picked) => onChange(choices.find((choice) => choice === picked) ?? value)}
      className="inline-flex shrink-0 rounded-md bg-sunken p-0.5"
    >
      {choices.map((choice) => (
        <RadioGroup.Item
          key={choice}
          value={choice}
          className="rounded px-2 py-0.5 text-xs text-muted hover:text-ink aria-checked:bg-surface aria-checked:font-medium aria-checked:text-ink aria-checked:shadow-xs"
        >
          {choice}
        </RadioGroup.Item>
      ))}
    </RadioGroup.Root>
  );
}

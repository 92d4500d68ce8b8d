import { X } from 'lucide-react';
import { type ReactElement, useState } from 'react';

interface OptionsInputProps {
  readonly options: readonly string[];

  readonly onChange: (options: readonly string[]) => void;
}

/** The options of a radio or a check box. What is typed becomes one at Enter, or when the box is left. */
export function OptionsInput({ options, onChange }: OptionsInputProps): ReactElement {
  const [typed, setTyped] = useState('');

  function add(): void {
    const option = typed.trim();
    if (option !== '' && !options.includes(option)) onChange([...options, option]);
    setTyped('');
  }

  return (
    <div className="flex min-h-8 min-w-0 flex-1 flex-wrap items-center gap-1 rounded-md border border-line-strong p-1 ring-accent focus-within:border-accent focus-within:ring-1">
      {options.map((option) => (
        <span key={option} className="flex items-center gap-1 rounded bg-sunken py-0.5 pr-1 pl-2 text-xs wrap-anywhere">
          {option}
          <button
            type="button"
            aria-label={`Remove the option ${option}`}
            className="rounded text-muted hover:text-ink"
            onClick={() => onChange(options.filter((each) => each !== option))}
          >
            <X size={12} aria-hidden />
          </button>
        </span>
      ))}
      <input
        aria-label="New option"
        className="min-w-48 flex-1 px-1.5 outline-none! placeholder:text-muted"
        placeholder="Type an option, and press Enter"
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
        onKeyDown={({ key, nativeEvent }) => key === 'Enter' && !nativeEvent.isComposing && add()}
        onBlur={add}
      />
    </div>
  );
}

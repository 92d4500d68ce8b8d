import type { ReactElement } from 'react';

export interface Offer {
  readonly text: string;
  readonly hint: string;
}

interface OffersProps {
  readonly label: string;
  readonly offers: readonly Offer[];
  readonly onPick: (text: string) => void;
}

/** Texts that a field could hold, as buttons. */
export function Offers({ label, offers, onPick }: OffersProps): ReactElement | null {
  if (offers.length === 0) return null;
  return (
    <ul aria-label={label} className="flex flex-wrap gap-1 py-0.5">
      {offers.map(({ text, hint }) => (
        <li key={text} className="max-w-full">
          <button
            type="button"
            title={hint}
            onClick={() => onPick(text)}
            className="block max-w-full truncate rounded border border-line px-1.5 py-px font-mono text-2xs text-ink-soft enabled:hover:border-accent-line enabled:hover:bg-accent-soft"
          >
            {text}
          </button>
        </li>
      ))}
    </ul>
  );
}

import { type ReactElement, useState } from 'react';
import type { Note as ImportNote } from '#shared/connectors/openapi/document.ts';
import { Note, TextButton } from '../../ui/Note.tsx';

const NOTES_A_PAGE = 50;

interface NoteListProps {
  readonly notes: readonly ImportNote[];
  /** False while more may be found. */
  readonly isComplete: boolean;
}

/** What an import leaves out or simplifies, and why. */
export function NoteList({ notes, isComplete }: NoteListProps): ReactElement {
  const [most, setMost] = useState(NOTES_A_PAGE);
  return (
    <section aria-label="Left out" aria-busy={!isComplete} className="space-y-2">
      <h3 className="eyebrow">Left out or simplified{notes.length > 0 && ` · ${notes.length.toLocaleString('en')}`}</h3>
      <ul className="divide-y divide-line rounded-lg border border-line bg-surface text-xs wrap-anywhere empty:hidden">
        {notes.slice(0, most).map(({ place, message }) => (
          <li key={`${place} ${message}`} className="px-3 py-2">
            <p className="font-mono font-medium">{place}</p>
            <p className="text-muted">{message}</p>
          </li>
        ))}
      </ul>
      {notes.length > most && <TextButton onClick={() => setMost(most + NOTES_A_PAGE)}>Show more</TextButton>}
      {!isComplete && <Note>Checking the chosen operations…</Note>}
      {isComplete && notes.length === 0 && <Note>Nothing.</Note>}
    </section>
  );
}

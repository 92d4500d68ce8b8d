import { Lock } from 'lucide-react';
import { type ReactElement, type ReactNode, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { isSavedPassword, type SavedPassword } from '#shared/connectors/passwords.ts';
import { Button } from '../../ui/Button.tsx';
import { Note, TextButton } from '../../ui/Note.tsx';
import type { ControlProps } from './control.ts';

/** Says that a password is saved, and shows the control for another only once the user asks to replace it. */
export function SavedPasswordGate(props: ControlProps & { readonly children: ReactNode }): ReactElement {
  const { value, onChange, attributes, children } = props;
  const holder = useRef<HTMLDivElement>(null);
  const [replaced, setReplaced] = useState<SavedPassword>();

  function replace(saved: SavedPassword): void {
    // Flushed, so that the box is there to take the focus.
    flushSync(() => {
      setReplaced(saved);
      onChange(undefined);
    });
    holder.current?.querySelector('input')?.focus();
  }

  return (
    <div ref={holder} className="space-y-1.5">
      {isSavedPassword(value) ? (
        <div className="flex h-8 items-center gap-2 rounded-md border border-line bg-canvas pl-2.5 text-muted">
          <Lock size={13} aria-hidden />
          <span className="flex-1">Saved</span>
          <Button
            small
            variant="link"
            aria-label={`Replace ${attributes['aria-label']}`}
            onClick={() => replace(value)}
          >
            Replace
          </Button>
        </div>
      ) : (
        children
      )}
      {replaced && !isSavedPassword(value) && (
        <Note>
          <TextButton onClick={() => onChange(replaced)}>Keep the saved one</TextButton>
        </Note>
      )}
    </div>
  );
}

// A text box whose change counts only when it is finished, by Enter or by leaving. Escape takes it back.
import { type ComponentProps, type KeyboardEvent, type ReactElement, useEffect, useRef, useState } from 'react';
import { flushSync } from 'react-dom';

interface CommitBoxProps extends Omit<ComponentProps<'input'>, 'value'> {
  readonly label: string;
  readonly value: string;
  /** Gives false when the change is refused. */
  readonly onCommit: (text: string) => boolean;
  /** Called after Enter, unless the change was refused. */
  readonly onDone?: () => void;
  /** For something just made, whose name is to be typed over. */
  readonly startsSelected?: boolean;
}

/** For a name that reads as plain text until it is pointed at. */
export const IN_PLACE =
  'min-w-6 field-sizing-content truncate rounded border border-transparent px-1 outline-none ' +
  'enabled:hover:border-line-strong focus:border-accent! aria-invalid:border-bad!';

export function CommitBox({ label, value, onCommit, onDone, startsSelected, ...rest }: CommitBoxProps): ReactElement {
  const box = useRef<HTMLInputElement>(null);
  const [typed, setTyped] = useState<{ over: string; text: string; isRefused?: boolean }>();
  const draft = typed?.over === value ? typed : undefined;

  useEffect(() => {
    if (!startsSelected) return;
    box.current?.focus();
    box.current?.select();
  }, [startsSelected]);

  function commit(): boolean {
    return !draft || draft.text.trim() === value || (!draft.isRefused && onCommit(draft.text.trim()));
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key, nativeEvent } = event;
    if (nativeEvent.isComposing) return;
    if (key === 'Escape') setTyped(undefined);
    if (key !== 'Enter') return;
    event.preventDefault();
    const isAccepted = commit();
    // Flushed, so that the blur which `onDone` may cause does not commit a second time.
    flushSync(() => setTyped(draft && !isAccepted ? { ...draft, isRefused: true } : undefined));
    if (isAccepted) onDone?.();
  }

  function onBlur(): void {
    commit();
    setTyped(undefined);
  }

  return (
    <input
      ref={box}
      aria-label={label}
      aria-invalid={draft?.isRefused}
      value={draft?.text ?? value}
      spellCheck={false}
      autoComplete="off"
      onChange={(event) => setTyped({ over: value, text: event.target.value })}
      onKeyDown={onKeyDown}
      onBlur={onBlur}
      {...rest}
    />
  );
}

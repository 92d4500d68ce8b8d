// An editor that is there at once. It starts as a plain box, and Monaco takes over its text and cursor when it is
// first focused, so a card with thirty fields does not pay for thirty Monacos.

import { clsx } from 'clsx';
import { type ReactElement, type Ref, useImperativeHandle, useRef, useState } from 'react';
import type { Problem } from '#shared/check/problem.ts';
import { useMonacoSurface } from './load-monaco.ts';
import type { LiveSurface } from './monaco/MonacoSurface.tsx';
import { PlainSurface, plainSurface } from './PlainSurface.tsx';
import { METRICS, type Surface, type SurfaceProps } from './surface.ts';

interface CodeEditorProps extends SurfaceProps {
  readonly ref?: Ref<Surface>;
  readonly placeholder?: string;
  /** Of the worst problem in it. */
  readonly severity?: Problem['severity'];
}

const BORDERS = {
  error: 'border-bad ring-bad',
  warning: 'border-warn-line ring-warn-line',
  sound: 'border-line-strong ring-accent focus-within:border-accent',
};

export function CodeEditor({ ref, placeholder, severity, ...props }: CodeEditorProps): ReactElement {
  const { value, onChange, size, readOnly, marks = [] } = props;
  const MonacoSurface = useMonacoSurface();
  const box = useRef<HTMLTextAreaElement>(null);
  const holder = useRef<HTMLDivElement>(null);
  const monaco = useRef<Surface>(null);
  const hasTyped = useRef(false);
  const wantedPlace = useRef<number>(null);
  const [wasFocused, setWasFocused] = useState(false);
  const [isBusy, setBusy] = useState(false);
  const [isLive, setLive] = useState(false);
  const isPage = size === 'page';
  const wantsMonaco = isLive || isPage || marks.length > 0 || (wasFocused && !isBusy);

  useImperativeHandle(ref, () => {
    const current = (): Surface | null => monaco.current ?? (box.current && plainSurface(box.current, typePlainly));
    return { focus: (selection) => current()?.focus(selection), insert: (text) => current()?.insert(text), reveal };
  });

  function reveal(offset: number): void {
    wantedPlace.current = offset;
    monaco.current?.reveal?.(offset);
  }

  function handOver(surface: LiveSurface): void {
    const plain = box.current;
    // Ahead of the next render, so that the focus is never inside something that is hidden from screen readers.
    holder.current?.removeAttribute('aria-hidden');
    if (plain && plain === document.activeElement) {
      surface.focus({ start: plain.selectionStart, end: plain.selectionEnd });
      if (hasTyped.current) surface.suggest();
    } else if (wantedPlace.current !== null) {
      surface.reveal?.(wantedPlace.current);
    }
    if (plain) plain.hidden = true;
    monaco.current = surface;
    setLive(true);
  }

  function typePlainly(text: string): void {
    hasTyped.current = true;
    onChange(text);
  }

  return (
    <div
      data-editor={isLive ? 'monaco' : 'plain'}
      data-size={size}
      onFocusCapture={() => setWasFocused(true)}
      className={clsx(
        'relative min-w-0',
        isPage ? 'h-full w-full' : 'rounded-md border focus-within:ring-1',
        BORDERS[severity ?? 'sound'],
        readOnly && !isPage ? 'bg-canvas' : 'bg-surface',
      )}
    >
      {!isLive && <PlainSurface {...props} onChange={typePlainly} box={box} onBusy={setBusy} />}
      {MonacoSurface && wantsMonaco && (
        <div
          ref={holder}
          aria-hidden={!isLive}
          className={clsx(!isLive && 'pointer-events-none opacity-0', (isPage || !isLive) && 'absolute inset-0')}
        >
          <MonacoSurface {...props} onReady={handOver} />
        </div>
      )}
      {value === '' && placeholder && (
        <span
          aria-hidden
          className={clsx(
            'pointer-events-none absolute right-2 font-mono text-xs leading-4.5 text-muted',
            isPage ? 'whitespace-pre-wrap' : 'truncate',
          )}
          style={{ top: METRICS.padding, left: isPage ? METRICS.gutter : METRICS.margin }}
        >
          {placeholder}
        </span>
      )}
    </div>
  );
}

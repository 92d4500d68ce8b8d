// A text box that looks like Monaco and costs next to nothing: a see-through textarea over its coloured text.
import { clsx } from 'clsx';
import { type FocusEvent, type KeyboardEvent, type ReactElement, type RefObject, useEffect } from 'react';
import { Highlighted, LONGEST_COLOURED } from './Highlighted.tsx';
import { leastHeight, METRICS, type Surface, type SurfaceProps } from './surface.ts';

interface PlainSurfaceProps extends SurfaceProps {
  readonly box: RefObject<HTMLTextAreaElement | null>;
  /** True during a drag or a composition, which a change of surface would break off. */
  readonly onBusy: (busy: boolean) => void;
}

export function PlainSurface(props: PlainSurfaceProps): ReactElement {
  const { label, value, onChange, syntax, size, breaksLines, readOnly, box, onBusy } = props;
  const { fontSize, lineHeight, padding, margin, gutter, tallest } = METRICS;
  const isPage = size === 'page';
  // A page need not grow with its text, so a text that is too long for colours is not laid out a second time.
  const isBare = isPage && value.length > LONGEST_COLOURED;
  const spacing = { padding: `${padding}px ${margin}px`, paddingLeft: isPage ? gutter : margin };

  useEffect(() => {
    const release = (): void => onBusy(false);
    window.addEventListener('pointerup', release);
    return () => window.removeEventListener('pointerup', release);
  }, [onBusy]);

  function holdBackEnter(event: KeyboardEvent): void {
    if (size === 'line' && !breaksLines && event.key === 'Enter' && !event.shiftKey) event.preventDefault();
  }

  function startAtEnd({ target }: FocusEvent<HTMLTextAreaElement>): void {
    if (!isPage && target.selectionEnd === 0) target.setSelectionRange(value.length, value.length);
  }

  return (
    <div
      className="overflow-y-auto font-mono"
      style={{ fontSize, lineHeight: `${lineHeight}px`, ...(isPage ? { height: '100%' } : { maxHeight: tallest }) }}
    >
      <div className="relative" style={{ minHeight: isPage ? '100%' : leastHeight(size) }}>
        {!isBare && (
          <div aria-hidden className="whitespace-pre-wrap wrap-anywhere" style={spacing}>
            <Highlighted text={`${value}\n`} syntax={syntax} />
          </div>
        )}
        <textarea
          ref={box}
          aria-label={label}
          value={value}
          readOnly={readOnly}
          spellCheck={false}
          autoCapitalize="off"
          onChange={(event) => onChange(event.target.value)}
          onFocus={startAtEnd}
          onKeyDown={holdBackEnter}
          onPointerDown={() => onBusy(true)}
          onCompositionStart={() => onBusy(true)}
          onCompositionEnd={() => onBusy(false)}
          className={clsx(
            'absolute inset-0 size-full resize-none caret-ink outline-none selection:bg-accent/20',
            isBare ? 'whitespace-pre' : 'overflow-hidden text-transparent wrap-anywhere',
          )}
          style={spacing}
        />
      </div>
    </div>
  );
}

export function plainSurface(box: HTMLTextAreaElement, onChange: SurfaceProps['onChange']): Surface {
  return {
    focus(selection): void {
      box.focus();
      if (selection) box.setSelectionRange(selection.start, selection.end);
    },
    insert(text): void {
      box.setRangeText(text, box.selectionStart, box.selectionEnd, 'end');
      onChange(box.value);
    },
  };
}

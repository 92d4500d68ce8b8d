// Lets the plain text boxes of a parameter's control take a name from the available data, as an editor does.
import { type DOMAttributes, type SyntheticEvent, useRef } from 'react';
import { templateFor } from '#shared/script/template.ts';
import { useInsertTarget } from '../data/insertion.ts';

const TEXT_BOX = 'textarea:enabled, input:enabled:not([type])';

/** Handlers for the element around the boxes. */
export function useBoxInsertion(): DOMAttributes<HTMLElement> {
  const box = useRef<HTMLElement>(null);
  const target = useInsertTarget((path) => {
    if (!box.current?.isConnected) return;
    box.current.focus();
    // The one way to type into a box that React hears of, and that the box's own undo can take back.
    document.execCommand('insertText', false, templateFor(path));
  });
  const inBox =
    <E extends SyntheticEvent>(handle: (event: E) => void) =>
    (event: E): void => {
      if (!(event.target instanceof HTMLElement && event.target.matches(TEXT_BOX))) return;
      box.current = event.target;
      handle(event);
    };
  return {
    onFocusCapture: inBox(target.onFocusCapture),
    onDragOverCapture: inBox(target.onDragOverCapture),
    onDropCapture: inBox(target.onDropCapture),
  };
}

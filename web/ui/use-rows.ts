// The rows of a long list that are in view. The list may be taller than a browser lets an element be, so beyond a
// height the scroll bar stands for the list in proportion. That, and a million rows without a record for each,
// is what a general virtualiser does not give.
import { type RefObject, useLayoutEffect, useRef, useState } from 'react';

export interface Rows {
  readonly scroller: RefObject<HTMLDivElement | null>;
  /** Of the element that holds the rows. */
  readonly height: number;
  readonly first: number;
  readonly last: number;
  readonly rows: readonly { readonly index: number; readonly top: number }[];
}

export interface Viewport {
  readonly top: number;
  readonly height: number;
}

/** Firefox stops at about 17 million. */
const TALLEST_PX = 8_000_000;
const EXTRA_ROWS = 10;

function rowsInView(count: number, rowHeight: number, view: Viewport): Omit<Rows, 'scroller'> {
  const fullHeight = count * rowHeight;
  const height = Math.min(fullHeight, TALLEST_PX);
  const skipped = fullHeight > height ? Math.min(view.top / (height - view.height), 1) * (fullHeight - height) : 0;
  const last = Math.min(count - 1, Math.ceil((view.top + skipped + view.height) / rowHeight) + EXTRA_ROWS);
  const first = Math.max(0, Math.min(last, Math.floor((view.top + skipped) / rowHeight) - EXTRA_ROWS));
  const rows = Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
  return { height, first, last, rows: rows.map((index) => ({ index, top: Math.round(index * rowHeight - skipped) })) };
}

/** The scroll position that puts a row in the middle of the view. */
function topShowing(index: number, count: number, rowHeight: number, viewHeight: number): number {
  const fullHeight = count * rowHeight;
  const top = (index + 0.5) * rowHeight - viewHeight / 2;
  return fullHeight > TALLEST_PX ? (top * (TALLEST_PX - viewHeight)) / (fullHeight - viewHeight) : top;
}

/** @param shownRow A row to scroll to, at first and whenever it changes. */
export function useRows(count: number, rowHeight: number, shownRow?: number): Rows {
  const scroller = useRef<HTMLDivElement>(null);
  const [view, setView] = useState<Viewport>({ top: 0, height: 0 });
  useLayoutEffect(() => {
    const element = scroller.current;
    if (element && shownRow !== undefined)
      element.scrollTop = topShowing(shownRow, count, rowHeight, element.clientHeight);
  }, [shownRow, count, rowHeight]);
  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element) return undefined;
    const measure = (): void => setView({ top: element.scrollTop, height: element.clientHeight });
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    element.addEventListener('scroll', measure, { passive: true });
    measure();
    return () => {
      observer.disconnect();
      element.removeEventListener('scroll', measure);
    };
  }, []);
  return { scroller, ...rowsInView(count, rowHeight, view) };
}

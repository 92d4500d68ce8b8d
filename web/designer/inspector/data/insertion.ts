// The way from the tree of available data into a field: by a click, to the one focused last, or by a drag.
import { createContext, type DragEvent, type RefObject, useContext, useLayoutEffect, useRef } from 'react';
import { z } from 'zod';
import type { Path } from '#shared/values/path.ts';

export type Insert = (path: Path) => void;

/** Holds the field that had the focus last. */
export const LastField = createContext<RefObject<RefObject<Insert | null> | null>>({ current: null });

const DRAG_TYPE = 'application/x-flowdeck-reference';
const pathSchema = z.array(z.string());

export function startDrag(event: DragEvent, path: Path): void {
  event.dataTransfer.setData(DRAG_TYPE, JSON.stringify(path));
  event.dataTransfer.effectAllowed = 'copy';
}

interface TargetHandlers {
  onFocusCapture(): void;
  onDragOverCapture(event: DragEvent): void;
  onDropCapture(event: DragEvent): void;
}

/** Handlers for the element around a field's editor. */
export function useInsertTarget(insert: Insert): TargetHandlers {
  const lastField = useContext(LastField);
  const latest = useRef<Insert>(null);
  useLayoutEffect(() => {
    latest.current = insert;
    return () => {
      latest.current = null;
    };
  });

  const isOurs = (event: DragEvent): boolean => event.dataTransfer.types.includes(DRAG_TYPE);
  return {
    onFocusCapture(): void {
      lastField.current = latest;
    },
    onDragOverCapture(event): void {
      if (isOurs(event)) event.preventDefault();
    },
    onDropCapture(event): void {
      if (!isOurs(event)) return;
      event.preventDefault();
      insert(pathSchema.parse(JSON.parse(event.dataTransfer.getData(DRAG_TYPE))));
    },
  };
}

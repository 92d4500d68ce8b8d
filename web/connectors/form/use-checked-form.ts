import { type RefObject, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import type { Parameter } from '#shared/connectors/model.ts';
import type { ValueObject } from '#shared/values/value.ts';
import { judgeValues } from './use-judged-form.ts';

export interface CheckedForm {
  /** For the element around the fields. */
  readonly ref: RefObject<HTMLFormElement | null>;
  readonly showsAllFaults: boolean;
  /** Whether the values can be sent. If not, every fault is shown, and the first one gets the focus. */
  check(parameters: readonly Parameter[], values: ValueObject): Promise<boolean>;
}

export function useCheckedForm(): CheckedForm {
  const ref = useRef<HTMLFormElement>(null);
  const [showsAllFaults, setShowsAllFaults] = useState(false);
  async function check(parameters: readonly Parameter[], values: ValueObject): Promise<boolean> {
    const isSound = (await judgeValues(parameters, values)).faults.length === 0;
    flushSync(() => setShowsAllFaults(!isSound));
    const first = isSound ? null : ref.current?.querySelector('[data-faulty]');
    first?.querySelector<HTMLElement>('input, select, textarea, button')?.focus({ preventScroll: true });
    first?.scrollIntoView({ block: 'center' });
    return isSound;
  }
  return { ref, showsAllFaults, check };
}

import { useEffect, useState } from 'react';
import { type JudgedForm, judgeForm, quietStage } from '#shared/connectors/form.ts';
import type { Parameter } from '#shared/connectors/model.ts';
import { messageOf } from '#shared/runtime/errors.ts';
import type { ValueObject } from '#shared/values/value.ts';

const letPagePaint = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

/** Never fails: what stops the rules altogether is a fault of the form as a whole. */
export async function judgeValues(parameters: readonly Parameter[], values: ValueObject): Promise<JudgedForm> {
  try {
    return await judgeForm(parameters, values, quietStage(letPagePaint));
  } catch (error) {
    return { fields: new Map(), faults: [{ path: [], message: messageOf(error) }], values };
  }
}

/**
 * The latest verdict, which stands until the next is ready; `undefined` before the first.
 * Both arguments must keep their identity from one render to the next while they are unchanged.
 */
export function useJudgedForm(parameters: readonly Parameter[], values: ValueObject): JudgedForm | undefined {
  const [judged, setJudged] = useState<JudgedForm>();
  useEffect(() => {
    let isCurrent = true;
    void judgeValues(parameters, values).then((verdict) => isCurrent && setJudged(verdict));
    return () => {
      isCurrent = false;
    };
  }, [parameters, values]);
  return judged;
}

// Replays the flow's tests whenever it has changed, once the editing pauses.
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useMemo } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { errorsIn } from '#shared/check/problem.ts';
import type { TestOutcome } from '#shared/testing/replay-test.ts';
import { useMay } from '../../accounts/identity.ts';
import { runTests } from '../../api/tests.ts';
import { useDesigner } from '../../designer/state/designer-store.ts';
import { useSettled } from '../../ui/use-settled.ts';

export interface Outcomes {
  readonly byName: ReadonlyMap<string, TestOutcome>;
  /** They are of the flow as it was before the last edit. */
  readonly isBehind: boolean;
  readonly hasErrors: boolean;
  readonly error: Error | null;
  readonly replay: () => void;
}

let versions = 0;

export function useOutcomes(): Outcomes {
  const tested = useDesigner(
    useShallow(({ flow: { format, name, cards, input, output, flows, tests, timeoutSeconds } }) => ({
      format,
      name,
      cards,
      input,
      output,
      flows,
      tests,
      timeoutSeconds,
    })),
  );
  const hasErrors = useDesigner(({ problems }) => errorsIn(problems).length > 0);
  const isEditor = useMay('editor');
  const settled = useSettled(tested);
  // The flow itself would be too large a key.
  const version = useMemo(() => ({ flow: settled, number: ++versions }), [settled]);
  const { data, error, isFetching, refetch } = useQuery({
    queryKey: ['tests', version.number],
    queryFn: ({ signal }) => runTests(version.flow, signal),
    enabled: isEditor && !hasErrors && settled === tested && (settled.tests ?? []).length > 0,
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  const byName = new Map(hasErrors ? [] : data?.outcomes.map((outcome) => [outcome.name, outcome]));
  return { byName, isBehind: !hasErrors && (isFetching || settled !== tested), hasErrors, error, replay: refetch };
}

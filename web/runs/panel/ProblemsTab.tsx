import { clsx } from 'clsx';
import { CircleCheck } from 'lucide-react';
import type { ReactElement } from 'react';
import { errorsIn, type Problem } from '#shared/check/problem.ts';
import { helperOfKey } from '#shared/flow/open-helper.ts';
import { counted } from '#shared/values/text.ts';
import { FixButton } from '../../designer/FixButton.tsx';
import { goTo, useDesigner } from '../../designer/state/designer-store.ts';
import { Notice } from '../../ui/Notice.tsx';
import { SEVERITIES } from '../../ui/severity.ts';

export function ProblemsTab(): ReactElement {
  const problems = useDesigner((state) => state.problems);
  if (problems.length === 0) {
    return (
      <Notice icon={CircleCheck} title="No problems">
        The flow is checked as you edit it.
      </Notice>
    );
  }
  const errorsFirst = [...errorsIn(problems), ...problems.filter(({ severity }) => severity !== 'error')];
  return (
    <ul aria-label="Problems" className="overflow-y-auto p-1.5">
      {errorsFirst.map((problem) => (
        <ProblemRow key={JSON.stringify([problem.key, problem.field, problem.message])} problem={problem} />
      ))}
    </ul>
  );
}

function ProblemRow({ problem }: { readonly problem: Problem }): ReactElement {
  const { severity, key, card, field, message } = problem;
  const { icon: Icon, word, text } = SEVERITIES[severity];
  const helper = useDesigner(({ flow }) => helperOfKey(flow, key));
  return (
    <li className="flex items-start gap-2 rounded-md pr-1.5 hover:bg-sunken">
      <button
        type="button"
        className="flex min-w-0 flex-1 items-start gap-2.5 rounded-md px-2.5 py-1.5 text-left"
        onClick={() => goTo(problem)}
      >
        <Icon size={14} className={clsx('mt-0.5 shrink-0', text)} aria-label={word} />
        <span className="w-40 shrink-0 truncate font-medium">
          {helper !== undefined && <span className="font-normal text-muted">{helper} › </span>}
          {card}
          {field !== null && <span className="font-normal text-muted"> · {field}</span>}
        </span>
        <span className="wrap-anywhere">{message}</span>
      </button>
      <FixButton problem={problem} className="mt-1 max-w-[30%]" />
    </li>
  );
}

/** For the tab's title. */
export function ProblemCounts(): ReactElement {
  const errors = useDesigner(({ problems }) => errorsIn(problems).length);
  const warnings = useDesigner(({ problems }) => problems.length) - errors;
  return (
    <>
      <Count severity="error" count={errors} />
      <Count severity="warning" count={warnings} />
    </>
  );
}

function Count({ severity, count }: Pick<Problem, 'severity'> & { readonly count: number }): ReactElement | null {
  const { icon: Icon, text, soft } = SEVERITIES[severity];
  if (count === 0) return null;
  return (
    <span
      title={counted(count, severity)}
      className={clsx('flex items-center gap-0.5 rounded-full px-1.5 text-2xs', text, soft)}
    >
      <Icon size={11} aria-hidden />
      {count}
    </span>
  );
}

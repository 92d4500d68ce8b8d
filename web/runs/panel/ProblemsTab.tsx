import { CircleAlert, CircleCheck, TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import { goTo, useDesigner } from '../../designer/state/designer-store.ts';
import { Notice } from '../../ui/Notice.tsx';

export function ProblemsTab(): ReactElement {
  const problems = useDesigner((state) => state.problems);
  if (problems.length === 0) {
    return (
      <Notice icon={CircleCheck} title="No problems">
        The flow is checked as you edit it.
      </Notice>
    );
  }
  // One mistake can be made twice in a field, and is listed once.
  const distinct = new Map(problems.map((problem) => [JSON.stringify(problem), problem]));
  return (
    <ul aria-label="Problems" className="overflow-y-auto p-1.5">
      {[...distinct].map(([id, problem]) => (
        <li key={id}>
          <button
            type="button"
            className="flex w-full items-start gap-2.5 rounded-md px-2.5 py-1.5 text-left hover:bg-sunken"
            onClick={() => goTo(problem)}
          >
            {problem.severity === 'error' ? (
              <CircleAlert size={14} className="mt-0.5 shrink-0 text-bad" aria-label="Error" />
            ) : (
              <TriangleAlert size={14} className="mt-0.5 shrink-0 text-warn" aria-label="Warning" />
            )}
            <span className="w-44 shrink-0 truncate font-medium">
              {problem.card}
              {problem.field !== null && <span className="font-normal text-muted"> · {problem.field}</span>}
            </span>
            <span className="wrap-anywhere">{problem.message}</span>
          </button>
        </li>
      ))}
    </ul>
  );
}

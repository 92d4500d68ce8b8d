import { clsx } from 'clsx';
import { WandSparkles } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Fix, Problem } from '#shared/check/problem.ts';
import { applyFix } from '#shared/flow/edits/fix.ts';
import { findPlaced, helperOfKey, inHelper } from '#shared/flow/open-helper.ts';
import { editFile, useDesigner } from './state/designer-store.ts';

interface FixButtonProps {
  readonly problem: Pick<Problem, 'key' | 'field' | 'fix'>;
  readonly className?: string;
}

/** In one step of undo. */
export function mend(problem: Pick<Problem, 'key' | 'field'>, fix: Fix): void {
  editFile((flow) => inHelper(flow, helperOfKey(flow, problem.key), (home) => applyFix(home, problem, fix)));
}

/** A problem in a stored flow is mended where that flow is open. */
export function FixButton({ problem, className }: FixButtonProps): ReactElement | null {
  const { key, fix } = problem;
  const isEditable = useDesigner(({ flow, readOnly }) => !readOnly && findPlaced(flow, key) !== undefined);
  if (!fix || !isEditable) return null;
  return (
    <button
      type="button"
      aria-label={`Fix: ${fix.title}`}
      title={fix.title}
      onClick={() => mend(problem, fix)}
      className={clsx(
        'flex h-6 shrink-0 items-center gap-1.5 rounded-md border border-accent-line bg-accent-soft px-2',
        'text-xs font-medium text-accent-strong hover:border-accent',
        className,
      )}
    >
      <WandSparkles size={12} className="shrink-0" aria-hidden />
      <span className="truncate">{fix.title}</span>
    </button>
  );
}

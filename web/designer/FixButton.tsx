import { clsx } from 'clsx';
import { WandSparkles } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Problem } from '#shared/check/problem.ts';
import { applyFix } from '#shared/flow/edits/fix.ts';
import { findPlaced, helperOfKey, inHelper } from '#shared/flow/open-helper.ts';
import { editFile, useDesigner } from './state/designer-store.ts';

interface FixButtonProps {
  readonly problem: Pick<Problem, 'key' | 'field' | 'fix'>;
  readonly className?: string;
}

/** Mends a problem in one step of undo. One in a stored flow is mended where that flow is open. */
export function FixButton({ problem, className }: FixButtonProps): ReactElement | null {
  const { key, fix } = problem;
  const isEditable = useDesigner(({ flow, readOnly }) => !readOnly && findPlaced(flow, key) !== undefined);
  if (!fix || !isEditable) return null;
  return (
    <button
      type="button"
      aria-label={`Fix: ${fix.title}`}
      title={fix.title}
      onClick={() => editFile((flow) => inHelper(flow, helperOfKey(flow, key), (home) => applyFix(home, problem, fix)))}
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

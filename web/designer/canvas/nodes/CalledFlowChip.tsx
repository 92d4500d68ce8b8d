import { Workflow } from 'lucide-react';
import type { ReactElement } from 'react';
import { useOpenCalled } from '../../helper-flows/use-open-called.ts';

/** The name of a flow that a card calls, which leads to that flow. */
export function CalledFlowChip({ name }: { readonly name: string }): ReactElement {
  const open = useOpenCalled(name);
  return (
    <button
      type="button"
      aria-label={`Open ${name}`}
      title={open && `Open "${name}"`}
      disabled={!open}
      className="chip nodrag flex items-center gap-1 enabled:hover:underline"
      onClick={(event) => {
        event.stopPropagation();
        open?.();
      }}
    >
      <Workflow size={11} className="shrink-0" aria-hidden />
      <span className="truncate">{name}</span>
    </button>
  );
}

import { Workflow } from 'lucide-react';
import type { ReactElement } from 'react';
import { Link } from 'wouter';
import { flowPath } from '../api/flows.ts';

export function FlowLinks({ names }: { readonly names: readonly string[] }): ReactElement {
  return (
    <ul aria-label="Flows that use it" className="max-h-48 space-y-1.5 overflow-y-auto">
      {names.map((name) => (
        <li key={name} className="flex items-center gap-2">
          <Workflow size={14} className="shrink-0 text-muted" aria-hidden />
          <Link href={flowPath(name)} className="truncate font-medium text-accent hover:underline">
            {name}
          </Link>
        </li>
      ))}
    </ul>
  );
}

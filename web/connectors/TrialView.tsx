// How a test went: the verdict, each request, the log and the result.
import { clsx } from 'clsx';
import { CircleAlert, CircleCheck } from 'lucide-react';
import { type ReactElement, type ReactNode, useEffect, useRef } from 'react';
import type { Trial } from '#shared/connectors/trial.ts';
import { stringifyJson } from '#shared/values/json.ts';
import { Highlighted } from '../editor/Highlighted.tsx';
import { Note } from '../ui/Note.tsx';
import { ExchangeList } from './ExchangeList.tsx';

const TEXT_BLOCK =
  'max-h-80 overflow-y-auto rounded-lg border border-line bg-surface p-2.5 font-mono text-xs whitespace-pre-wrap wrap-anywhere';

export function TrialView({ trial }: { readonly trial: Trial }): ReactElement {
  const { succeeded, message, exchanges, log, result } = trial;
  const Icon = succeeded ? CircleCheck : CircleAlert;
  const view = useRef<HTMLDivElement>(null);
  // It may appear below a long form.
  useEffect(() => void view.current?.scrollIntoView({ block: 'nearest' }), []);
  return (
    <div ref={view} className="scroll-m-4 space-y-4">
      <output
        aria-label="Test outcome"
        className={clsx(
          'flex gap-2 rounded-lg border p-3',
          succeeded ? 'border-good/20 bg-good-soft' : 'border-bad/20 bg-bad-soft',
        )}
      >
        <Icon size={15} className={clsx('mt-0.5 shrink-0', succeeded ? 'text-good' : 'text-bad')} aria-hidden />
        <span className="min-w-0 space-y-0.5">
          <strong className="block font-semibold">{succeeded ? 'Succeeded' : 'Failed'}</strong>
          <span className={clsx('text-xs wrap-anywhere', succeeded ? 'line-clamp-3' : 'block')}>{message}</span>
        </span>
      </output>
      {exchanges.length > 0 && (
        <Part title="Requests">
          <ExchangeList exchanges={exchanges} />
        </Part>
      )}
      {log.length > 0 && (
        <Part title="Log">
          <pre className={TEXT_BLOCK}>{log.join('\n')}</pre>
        </Part>
      )}
      {result && (
        <Part title="Result">
          <pre className={TEXT_BLOCK}>
            <Highlighted text={stringifyJson(result.value, 2)} syntax="json" />
          </pre>
          {Object.keys(result.sizes).length > 0 && (
            <Note>Long lists and texts are cut short here. A flow gets all.</Note>
          )}
        </Part>
      )}
    </div>
  );
}

function Part({ title, children }: { readonly title: string; readonly children: ReactNode }): ReactElement {
  return (
    <section aria-label={title} className="space-y-2">
      <h3 className="eyebrow">{title}</h3>
      {children}
    </section>
  );
}

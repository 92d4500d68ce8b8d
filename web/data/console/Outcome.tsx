// What a walk gave: its result or its error, and its log.
import { type ReactElement, useId } from 'react';
import type { WalkReply } from '#shared/api/records.ts';
import { type Preview, sizeAt, sizeOf } from '#shared/values/preview.ts';
import { ValueViewer } from '../../runs/values/ValueViewer.tsx';
import { Banner } from '../../ui/Banner.tsx';

export function Outcome({ reply: { result, error, log } }: { readonly reply: WalkReply }): ReactElement {
  const id = useId();
  return (
    <>
      {error && <Banner tone="bad">{error.message}</Banner>}
      {result && (
        <div className="flex min-h-0 flex-1">
          <ValueViewer title="result" note={noteOnCuts(result)} source={{ id, value: result.value }} />
        </div>
      )}
      {log.length > 0 && (
        <section
          aria-label="Log"
          className="mt-auto max-h-32 shrink-0 space-y-1 overflow-y-auto border-t border-line px-3 py-2"
        >
          <h2 className="eyebrow">Log</h2>
          <pre className="font-mono text-xs whitespace-pre-wrap wrap-anywhere">{log.join('\n')}</pre>
        </section>
      )}
    </>
  );
}

function noteOnCuts(result: Preview): string | undefined {
  const size = sizeAt(result);
  if (size > sizeOf(result.value)) return `cut short here, from ${size.toLocaleString('en')}`;
  return Object.keys(result.sizes).length > 0 ? 'long parts are cut short here' : undefined;
}

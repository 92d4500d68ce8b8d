// What test runs know as `trigger`.
import { type ReactElement, useState } from 'react';
import type { Flow } from '#shared/flow/flow.ts';
import { sampleTriggerOf } from '#shared/triggers/sample.ts';
import { sameContent } from '#shared/values/compare.ts';
import { stringifyJson } from '#shared/values/json.ts';
import { JsonError } from '#shared/values/json-error.ts';
import type { Value } from '#shared/values/value.ts';
import { readTypedInput } from '../runs/typed-input.ts';
import { Note } from '../ui/Note.tsx';
import { Row, setPart } from './Row.tsx';

const EXAMPLE = '{ "method": "POST", "headers": {}, "query": { "lang": "fr" } }';

export function SampleRow({ flow }: { readonly flow: Flow }): ReactElement {
  const sample = sampleTriggerOf(flow);
  const [typed, setTyped] = useState<{ readonly text: string; readonly over: Value }>();
  const text = typed && sameContent(typed.over, sample) ? typed.text : sample === null ? '' : stringifyJson(sample, 2);
  const read = readTypedInput(text);

  function type(next: string): void {
    const value = readTypedInput(next);
    setTyped({ text: next, over: value instanceof JsonError ? sample : value });
    if (!(value instanceof JsonError)) setPart('sample', value ?? undefined);
  }

  return (
    <Row label="Sample">
      <details className="space-y-1.5">
        <summary className="cursor-pointer text-muted">
          What test runs know as <code>trigger</code>
        </summary>
        <textarea
          aria-label="Sample of the trigger"
          rows={6}
          spellCheck={false}
          placeholder={EXAMPLE}
          value={text}
          className="text-box block h-auto! w-full py-1.5 font-mono text-xs!"
          onChange={({ target }) => type(target.value)}
        />
        {read instanceof JsonError && <Note tone="error">This is not JSON yet. {read.message}.</Note>}
      </details>
    </Row>
  );
}

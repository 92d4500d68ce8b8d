import { Fragment, type ReactElement } from 'react';
import type { CardDefinition } from '#shared/cards/definition.ts';
import { readInput } from '#shared/flow/input.ts';
import type { Value } from '#shared/values/value.ts';
import { Highlighted } from '../../../editor/Highlighted.tsx';
import { formatJson } from '../../../editor/typed-value.ts';

export function CardExample({ example }: Pick<CardDefinition, 'example'>): ReactElement {
  return (
    <figure aria-label="Example" className="rounded-lg border border-line bg-canvas p-2.5">
      <dl className="grid grid-cols-[auto_1fr] gap-x-3 gap-y-1 text-xs">
        {Object.entries(example.inputs).map(([name, raw]) => (
          <Fragment key={name}>
            <dt className="text-muted">{name}</dt>
            <Shown raw={raw} />
          </Fragment>
        ))}
        {example.outputs && (
          <>
            <dt className="text-muted">outputs</dt>
            <dd className="font-mono text-2xs">{Object.keys(example.outputs).join(', ')}</dd>
          </>
        )}
        <div className="col-span-2 my-0.5 border-t border-line" />
        <dt className="font-medium">{'gives' in example ? 'gives' : 'fails with'}</dt>
        <Shown raw={'gives' in example ? example.gives : example.fails} />
      </dl>
    </figure>
  );
}

function Shown({ raw }: { readonly raw: Value }): ReactElement {
  const input = readInput(raw);
  return (
    <dd className="min-w-0 font-mono text-2xs whitespace-pre-wrap wrap-anywhere">
      {input.form === 'script' ? (
        <Highlighted text={input.source} syntax="groovy" />
      ) : (
        <Highlighted text={formatJson(input.value)} syntax="jsonTemplate" />
      )}
    </dd>
  );
}

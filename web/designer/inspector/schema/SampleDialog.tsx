// Makes a header schema from pasted data, from the test input or from the last result.

import { type ReactElement, useDeferredValue, useMemo, useState } from 'react';
import { type SchemaKey, setSchema } from '#shared/flow/edits/schema.ts';
import { type Attribute, isHeader, typeOfAttribute } from '#shared/types/header-schema.ts';
import { shapeOfSample } from '#shared/types/sampled-shape.ts';
import { stringifyJson } from '#shared/values/json.ts';
import { useRun } from '../../../runs/run-store.ts';
import { Button } from '../../../ui/Button.tsx';
import { Checkbox } from '../../../ui/Checkbox.tsx';
import { Dialog, DialogActions } from '../../../ui/Dialog.tsx';
import { Note } from '../../../ui/Note.tsx';
import { Segmented } from '../../../ui/Segmented.tsx';
import { TypeBadge } from '../../../ui/TypeBadge.tsx';
import { edit, useDesigner } from '../../state/designer-store.ts';
import { readSample, suggestSchema } from './read-sample.ts';

interface SampleDialogProps {
  readonly side: SchemaKey;
  readonly onClose: () => void;
}

const KNOWN = { input: 'The test input', output: 'The last result' } as const;
const PASTED = 'Pasted data';

export function SampleDialog({ side, onClose }: SampleDialogProps): ReactElement {
  const isHelper = useDesigner(({ helper }) => helper !== undefined);
  const hasSchema = useDesigner(({ sheet }) => sheet[side] !== undefined);
  const known = useDesigner(({ seen }) => (side === 'input' ? seen.testInput : undefined));
  const result = useRun(({ run }) => run?.result);
  const atHand = isHelper ? undefined : side === 'input' ? known : result;
  const [source, setSource] = useState<string>(PASTED);
  const [text, setText] = useState('');
  const [listAs, setListAs] = useState<'One item' | 'The whole list'>('One item');
  const [setsInput, setSetsInput] = useState(known === undefined);

  const settled = useDeferredValue(text);
  const pasted = useMemo(() => (settled.trim() === '' ? undefined : readSample(settled)), [settled]);
  const sample = source === PASTED ? pasted : atHand && { shape: shapeOfSample(atHand) };
  const suggested = sample && ('fault' in sample ? sample : suggestSchema(sample, listAs === 'The whole list'));
  const found = suggested && 'schema' in suggested ? suggested : undefined;
  const offersInput = side === 'input' && !isHelper && source === PASTED;

  function use(): void {
    if (!found || !edit((flow) => setSchema(flow, side, { ...flow[side], attributes: found.schema.attributes })))
      return;
    if (offersInput && setsInput) {
      useRun.setState({ testInput: { kind: 'text', text: stringifyJson(found.value ?? null, 2) }, tab: 'input' });
    }
    onClose();
  }

  return (
    <Dialog
      wide
      title="Schema from a sample"
      description={`Its keys or columns become fields, with the types of their values.${hasSchema ? ' They replace those of the present schema.' : ''}`}
      onClose={onClose}
    >
      {atHand && (
        <div>
          <Segmented label="Sample" choices={[PASTED, KNOWN[side]]} value={source} onChange={setSource} />
        </div>
      )}
      <div className="flex h-64 min-h-32 gap-3">
        {source === PASTED && (
          <textarea
            aria-label="Sample data"
            placeholder={'Paste JSON or CSV:\n\n{ "name": "Lamp", "price": 19.5 }'}
            spellCheck={false}
            value={text}
            onChange={({ target }) => setText(target.value)}
            className="text-box h-full! flex-1 resize-none py-2 font-mono text-xs!"
          />
        )}
        <section
          aria-label="Fields found"
          className="min-w-0 flex-1 overflow-y-auto rounded-md border border-line bg-canvas px-3 py-2"
        >
          {found && <Fields attributes={found.schema.attributes} />}
          {suggested && 'fault' in suggested && <Note tone="error">{suggested.fault}</Note>}
          {!suggested && <Note>The fields appear here.</Note>}
        </section>
      </div>
      {sample && 'shape' in sample && sample.shape.kind === 'list' && (
        <div className="flex items-center gap-2">
          The sample is a list. The schema is for
          <Segmented
            label="The schema is for"
            choices={['One item', 'The whole list']}
            value={listAs}
            onChange={setListAs}
          />
        </div>
      )}
      <DialogActions>
        {offersInput && (
          <Checkbox className="mr-auto" checked={setsInput} onChange={setSetsInput}>
            Make it the test input too
          </Checkbox>
        )}
        <Button onClick={onClose}>Cancel</Button>
        <Button variant="primary" disabled={!found} onClick={use}>
          Use these fields
        </Button>
      </DialogActions>
    </Dialog>
  );
}

function Fields({ attributes }: { readonly attributes: readonly Attribute[] }): ReactElement {
  return (
    <ul className="space-y-1">
      {attributes.map((attribute) => (
        <li key={attribute.name} className="space-y-1">
          <p className="flex items-center gap-1.5">
            <span className="truncate font-medium">{attribute.name}</span>{' '}
            {isHeader(attribute) ? (
              <span className="text-2xs text-muted">header</span>
            ) : (
              <TypeBadge type={typeOfAttribute(attribute)} />
            )}
          </p>
          {attribute.attributes && (
            <div className="ml-1 border-l border-line-strong pl-3">
              <Fields attributes={attribute.attributes} />
            </div>
          )}
        </li>
      ))}
    </ul>
  );
}

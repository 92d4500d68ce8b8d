// Rows of a name and a value, with an empty one always waiting at the end.
import { X } from 'lucide-react';
import { type ReactElement, useRef, useState } from 'react';
import { templateFor } from '#shared/script/template.ts';
import { stringifyJson } from '#shared/values/json.ts';
import type { ValueObject } from '#shared/values/value.ts';
import { CodeEditor } from '../../../editor/CodeEditor.tsx';
import type { Mark, Surface } from '../../../editor/surface.ts';
import { formatJson } from '../../../editor/typed-value.ts';
import { IconButton } from '../../../ui/Button.tsx';
import { Note } from '../../../ui/Note.tsx';
import { useDesigner } from '../../state/designer-store.ts';
import { assistantFor } from '../data/assistants.ts';
import { useInsertTarget } from '../data/insertion.ts';
import type { FieldModel } from './field-model.ts';
import { BLANK_PAIR, fromPairs, type Pair, pairFault, toPairs, withPairText } from './pairs.ts';
import { type Faults, marksOf } from './use-faults.ts';

interface PairsEditorProps {
  readonly model: FieldModel;
  readonly object: ValueObject;
  readonly faults: Faults;
}

export function PairsEditor({ model, object, faults }: PairsEditorProps): ReactElement {
  const readOnly = useDesigner((state) => state.readOnly);
  const [typed, setTyped] = useState<readonly Pair[]>();
  const pairs = typed && stringifyJson(fromPairs(typed)) === stringifyJson(object) ? typed : toPairs(object);
  const last = pairs.at(-1);
  const rows = last && (readOnly || (last.name === '' && last.text === '')) ? pairs : [...pairs, BLANK_PAIR];

  // Any other fault is about the whole, and not about one row.
  const ofReferences = faults.all.filter(({ reference }) => reference);

  function write(next: readonly Pair[]): void {
    const written = fromPairs(next);
    setTyped(next);
    model.type(Object.keys(written).length > 0 ? formatJson(written) : '');
  }

  return (
    <div className="space-y-1">
      {rows.map((pair, index) => (
        <PairRow
          key={index}
          model={model}
          number={index + 1}
          pair={pair}
          fault={pairFault(rows, index)}
          marks={marksOf(ofReferences, pair.text, true)}
          readOnly={readOnly}
          onChange={(changed) => write(rows.with(index, changed))}
          onRemove={index < rows.length - 1 && !readOnly ? () => write(rows.toSpliced(index, 1)) : undefined}
        />
      ))}
    </div>
  );
}

/** @param number Of the row, from 1. */
export function focusPairValue(field: string, number: number): void {
  document.querySelector<HTMLElement>(`[aria-label="${CSS.escape(valueLabelOf(field, number))}"]`)?.focus();
}

function valueLabelOf(field: string, number: number): string {
  return `${field} value ${number}`;
}

interface PairRowProps {
  readonly model: FieldModel;
  readonly number: number;
  readonly pair: Pair;
  readonly fault: string | undefined;
  readonly marks: readonly Mark[];
  readonly readOnly: boolean;
  readonly onChange: (pair: Pair) => void;
  readonly onRemove: (() => void) | undefined;
}

function PairRow({ model, number, pair, fault, marks, readOnly, onChange, onRemove }: PairRowProps): ReactElement {
  const { analysis, placed, name } = model;
  const editor = useRef<Surface>(null);
  const target = useInsertTarget((path) => {
    if (readOnly) return;
    editor.current?.focus();
    editor.current?.insert(templateFor(path));
  });

  return (
    <>
      <div className="flex items-start gap-1">
        <input
          aria-label={`${name} name ${number}`}
          placeholder="name"
          value={pair.name}
          disabled={readOnly}
          spellCheck={false}
          onChange={(event) => onChange({ ...pair, name: event.target.value })}
          className="text-box w-28 shrink-0 px-2! font-mono text-xs! placeholder:text-muted/80! disabled:bg-canvas"
        />
        <div className="min-w-0 flex-1" {...target}>
          <CodeEditor
            ref={editor}
            label={valueLabelOf(name, number)}
            placeholder="value"
            value={pair.text}
            onChange={(text) => onChange(withPairText(pair, text))}
            syntax="template"
            size="line"
            readOnly={readOnly}
            marks={marks}
            assistant={() => assistantFor(analysis, placed, name)}
          />
        </div>
        {onRemove ? (
          <IconButton
            icon={X}
            label={`Remove ${name} row ${number}`}
            onClick={onRemove}
            className="-mr-1.5 h-8! w-5!"
          />
        ) : (
          <span className="w-3.5 shrink-0" />
        )}
      </div>
      {fault && <Note tone="warning">{fault}</Note>}
    </>
  );
}

// The mapping of a reference, beside the options that it gives.

import { type ReactElement, useEffect, useRef } from 'react';
import type { Form, Forms } from '#shared/records/form.ts';
import { mappingOf } from '#shared/records/options.ts';
import { CodeEditor } from '../../editor/CodeEditor.tsx';
import { positionAt } from '../../editor/text-places.ts';
import { Note } from '../../ui/Note.tsx';
import { Segmented } from '../../ui/Segmented.tsx';
import { useSettled } from '../../ui/use-settled.ts';
import { mappingAssistant } from './assistant.ts';
import { NOTATIONS, readMapping, type Written, writeMapping } from './notation.ts';
import { OptionsPreview } from './OptionsPreview.tsx';

interface MappingEditorProps {
  readonly written: Written;
  readonly source: Form;
  /** With the changes that are not saved yet. */
  readonly forms: Forms;
  readonly savedForms: Forms;
  readonly onChange: (written: Written) => void;
}

export function MappingEditor({ written, source, forms, savedForms, onChange }: MappingEditorProps): ReactElement {
  const { notation, text } = written;
  const { mapping, faults } = readMapping(written, forms, source);
  const settled = useSettled(written);
  const marks = faults.map(({ start, end, message }) => ({ ...positionAt(text, start), length: end - start, message }));
  const defaults = mappingOf({}, source);
  const section = useRef<HTMLElement>(null);
  // It may open below the edge of the window.
  useEffect(() => void section.current?.scrollIntoView({ block: 'nearest' }), []);
  return (
    <section
      ref={section}
      aria-label="Mapping"
      className="grid min-h-62 scroll-m-4 grid-cols-2 gap-4 rounded-lg bg-canvas p-3 ring-1 ring-line"
    >
      <div className="min-w-0 space-y-2">
        <fieldset
          className="flex h-6 items-center justify-between disabled:*:last:opacity-50"
          disabled={faults.length > 0}
          title={faults.length > 0 ? 'Mend the mapping to write it the other way.' : undefined}
        >
          <h3 className="eyebrow">Mapping</h3>
          <Segmented
            label="Written as"
            choices={NOTATIONS}
            value={notation}
            onChange={(other) => onChange(writeMapping(mapping, other))}
          />
        </fieldset>
        <CodeEditor
          key={notation}
          label="Mapping"
          size="block"
          syntax={notation === 'JSON' ? 'json' : 'template'}
          placeholder={`label: ${defaults.label}`}
          value={text}
          marks={marks}
          severity={faults.length > 0 ? 'error' : undefined}
          assistant={() => mappingAssistant(notation, forms, source)}
          onChange={(typed) => onChange({ notation, text: typed })}
        />
        {marks.map(({ line, column, message }) => (
          <Note key={`${line}:${column}`} tone="error">
            Line {line}: {message}
          </Note>
        ))}
        <Note>
          Each key of an option has a path from {source.name}, with a dot after each reference. Unless you say
          otherwise, <code>value</code> is <code>{defaults.value}</code> and <code>label</code> is{' '}
          <code>{defaults.label}</code>.
        </Note>
      </div>
      <div className="min-w-0 space-y-2">
        <h3 className="eyebrow flex h-6 items-center">Its options</h3>
        <OptionsPreview source={source} mapping={readMapping(settled, forms, source).mapping} savedForms={savedForms} />
      </div>
    </section>
  );
}

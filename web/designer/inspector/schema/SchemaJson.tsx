// A header schema, edited as JSON. The flow keeps the last text that was a schema.
import type { ReactElement } from 'react';
import { create } from 'zustand';
import { removeSchema, type SchemaKey, setSchema } from '#shared/flow/edits/schema.ts';
import type { HeaderSchema } from '#shared/types/header-schema.ts';
import { stringifyJson } from '#shared/values/json.ts';
import { JsonEditor } from '../../../editor/JsonEditor.tsx';
import { Note } from '../../../ui/Note.tsx';
import { edit, useDesigner } from '../../state/designer-store.ts';
import { readSchemaText } from './schema-text.ts';

interface Typed {
  readonly text: string;
  /** The text stands for as long as the flow holds this. */
  readonly over: HeaderSchema | undefined;
}

/** By flow, helper and side. It outlives the editor, so that a click elsewhere loses no half-written text. */
const useTyped = create<Readonly<Record<string, Typed>>>(() => ({}));

const EXAMPLE = '{ "attributes": [\n  { "name": "city", "type": "string" }\n] }';

export function SchemaJson({ side }: { readonly side: SchemaKey }): ReactElement {
  const schema = useDesigner(({ sheet }) => sheet[side]);
  const readOnly = useDesigner((state) => state.readOnly);
  const id = useDesigner(({ flow, helper }) => JSON.stringify([flow.name, helper, side]));
  const typed = useTyped((all) => all[id]);
  const text = typed && typed.over === schema ? typed.text : schema ? stringifyJson(schema, 2) : '';
  const read = readSchemaText(text);
  const fault = 'fault' in read ? read.fault : undefined;

  function type(next: string): void {
    const understood = readSchemaText(next);
    const over = 'fault' in understood ? schema : understood.schema;
    useTyped.setState({ [id]: { text: next, over } });
    if (over !== schema) edit((flow) => (over ? setSchema(flow, side, over) : removeSchema(flow, side)), { group: id });
  }

  return (
    <section aria-label="Schema as JSON" className="space-y-2 border-t border-line">
      <div className="h-[max(12rem,100vh-21rem)] border-b border-line">
        <JsonEditor
          label="Schema"
          value={text}
          onChange={type}
          error={fault}
          readOnly={readOnly}
          placeholder={EXAMPLE}
        />
      </div>
      <div className="space-y-1 px-4">
        {fault && <Note tone="error">{fault.message}</Note>}
        <Note>
          {fault
            ? 'The flow keeps its last sound schema until this is mended.'
            : 'An attribute has a name, and may have a type, collection, required and attributes.'}
        </Note>
      </div>
    </section>
  );
}

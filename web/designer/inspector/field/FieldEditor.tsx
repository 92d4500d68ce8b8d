// The code editor of a field, in the language that its text is read in.

import type { ReactElement, RefObject } from 'react';
import { worstOf } from '#shared/check/problem.ts';
import type { Syntax } from '#shared/script/editor/grammars.ts';
import { lonePath } from '#shared/script/lone-path.ts';
import { templateFor } from '#shared/script/template.ts';
import { walkFor } from '#shared/script/walk.ts';
import type { Path } from '#shared/values/path.ts';
import { CodeEditor } from '../../../editor/CodeEditor.tsx';
import type { Surface } from '../../../editor/surface.ts';
import { useDesigner } from '../../state/designer-store.ts';
import { completerFor } from '../data/completers.ts';
import { useInsertTarget } from '../data/insertion.ts';
import { typeOf } from './draft.ts';
import type { FieldModel } from './field-model.ts';
import { formatJson, isReadAsJson, takesText } from './typed-value.ts';
import type { Faults } from './use-faults.ts';

interface FieldEditorProps {
  readonly ref: RefObject<Surface | null>;
  readonly model: FieldModel;
  readonly faults: Faults;
  readonly large?: boolean;
}

export function FieldEditor({ ref, model, faults, large = false }: FieldEditorProps): ReactElement {
  const { placed, name, input, field, analysis, draft } = model;
  const { form, text } = draft;
  const readOnly = useDesigner((state) => state.readOnly);
  const isJson = form === 'value' && isReadAsJson(text, draft.reading, typeOf(draft, field));
  const isBlock = form === 'script' || text.includes('\n');

  const target = useInsertTarget((path: Path) => {
    if (readOnly) return;
    // Two references side by side make a text, which is of no use to a field that wants a list or a number.
    const replaces = lonePath({ form: 'value', value: text }) && !takesText(typeOf(draft, field));
    ref.current?.focus(replaces ? { start: 0, end: text.length } : undefined);
    ref.current?.insert(form === 'script' ? walkFor(path) : templateFor(path));
  });

  return (
    <div className="h-full" {...target}>
      <CodeEditor
        ref={ref}
        label={name}
        value={text}
        onChange={model.type}
        syntax={syntaxOf(model, isJson)}
        size={large ? 'page' : isBlock ? 'block' : 'line'}
        breaksLines={isJson}
        readOnly={readOnly}
        placeholder={placeholderOf(model)}
        severity={worstOf(faults.all)?.severity}
        marks={faults.marks}
        complete={completerFor(analysis, placed, input, form)}
      />
    </div>
  );
}

function syntaxOf({ draft }: FieldModel, isJson: boolean): Syntax {
  if (draft.form === 'script') return 'groovy';
  // A lone { may be the start of {{, and a change of language would close the suggestions that this opens.
  return isJson && draft.text.trim() !== '{' ? 'jsonTemplate' : 'template';
}

function placeholderOf({ draft, field }: FieldModel): string {
  if (draft.form === 'script') return 'Groovy. Type $. for data';
  if (draft.blank === '') return 'empty text';
  if (draft.blank === null) return field ? 'null' : 'null. Type a value, or {{ for data';
  if (field?.kind !== 'value') return 'Type a value, or {{ for data';
  if (field.fallback === null) return 'Optional. Type a value, or {{ for data';
  if (field.fallback !== undefined)
    return typeof field.fallback === 'string' ? field.fallback : formatJson(field.fallback);
  return field.pathInto ? 'A field name' : 'Type a value, or {{ for data';
}
